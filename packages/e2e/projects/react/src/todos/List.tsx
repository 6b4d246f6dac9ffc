import { shallowEqual } from 'cachedprop'
import { useTracked } from 'cachedprop/react'
import { memo } from 'react'
import type { Todo, Todos } from './todos.ts'

export function List({ todos }: { todos: Todos }) {
  const visible = useTracked(() => todos.visible, { deep: false, equals: shallowEqual })
  const filter = useTracked(() => todos.filter)

  return (
    <section>
      <input
        type="search"
        value={filter}
        onChange={(event) => todos.setFilter(event.target.value)}
      />
      <ul>
        {visible.map((todo) => (
          <Row key={todo.id} todos={todos} todo={todo} />
        ))}
      </ul>
    </section>
  )
}

const Row = memo(function Row({ todos, todo }: { todos: Todos; todo: Todo }) {
  const title = useTracked(() => todo.title)
  const selected = useTracked(() => todos.selected === todo)

  return (
    <li>
      {selected ? (
        <input value={title} onChange={(event) => todos.rename(todo, event.target.value)} />
      ) : (
        <span onClick={() => todos.select(todo)}>{title}</span>
      )}
      <button onClick={() => todos.remove(todo)}>Delete</button>
    </li>
  )
})
