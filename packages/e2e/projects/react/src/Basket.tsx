import { useTracked } from 'cachedprop/react'
import type { Cart } from './cart.ts'

export function Basket({ cart }: { cart: Cart }) {
  const items = useTracked(() => cart.items)
  const total = useTracked(() => cart.total)

  return (
    <section>
      <button onClick={() => cart.add('tea', 3)}>Add tea</button>
      <ul>
        {items.map((item, index) => (
          <li key={index}>{item.name}</li>
        ))}
      </ul>
      <output>Total: {total}</output>
    </section>
  )
}
