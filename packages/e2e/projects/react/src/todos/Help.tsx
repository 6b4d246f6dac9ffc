import { useTracked } from 'cachedprop/react'
import { createContext, useContext, useRef, useState } from 'react'
import { Dialogs } from './dialogs.ts'

const Topic = createContext('no topic')

function Title() {
  return useContext(Topic)
}

/** Keeps an element, with a provider and a ref in it, in a tracked field. */
export function Help() {
  const [dialogs] = useState(() => new Dialogs())
  const open = useTracked(() => dialogs.open)
  const heading = useRef<HTMLHeadingElement>(null)
  const [echo, setEcho] = useState('')

  function show() {
    dialogs.show(
      <Topic key="help" value="Lists">
        <h1 ref={heading} onClick={() => setEcho(heading.current?.textContent ?? 'no ref')}>
          <Title />
        </h1>
      </Topic>,
    )
  }

  return (
    <aside>
      <button onClick={show}>Help</button>
      {open}
      <output>{echo}</output>
    </aside>
  )
}
