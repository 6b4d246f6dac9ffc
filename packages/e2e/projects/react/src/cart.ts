import { cached, tracked } from 'cachedprop'

export class Cart {
  @tracked items: { name: string; price: number }[] = []
  @tracked note = ''

  @cached get total() {
    return this.items.reduce((sum, item) => sum + item.price, 0)
  }

  add(name: string, price: number) {
    this.items.push({ name, price })
  }

  setNote(note: string) {
    this.note = note
  }

  countOf(name: string) {
    return this.items.filter((item) => item.name === name).length
  }
}
