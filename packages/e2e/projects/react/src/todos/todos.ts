import { cached, tracked } from 'cachedprop'

export type Todo = { id: number; title: string }

export class Todos {
  @tracked all: Todo[] = Array.from({ length: 5000 }, (_, id) => ({ id, title: `Task ${id}` }))
  @tracked selected: Todo | undefined
  @tracked filter = ''

  @cached get visible() {
    const { all, filter } = this
    return filter ? all.filter((todo) => todo.title.includes(filter)) : all
  }

  setFilter(filter: string) {
    this.filter = filter
  }

  select(todo: Todo) {
    this.selected = todo
  }

  rename(todo: Todo, title: string) {
    todo.title = title
  }

  remove(todo: Todo) {
    this.all.splice(this.all.indexOf(todo), 1)
  }
}
