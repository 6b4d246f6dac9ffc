import { useState } from 'react'
import { Help } from './Help.tsx'
import { List } from './List.tsx'
import { Todos } from './todos.ts'

function App() {
  const [todos] = useState(() => new Todos())

  return (
    <>
      <Help />
      <List todos={todos} />
    </>
  )
}

export default App
