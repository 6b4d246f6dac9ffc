import { useTracked } from 'cachedprop/react'
import type { Cart } from './cart.ts'

export function Note({ cart }: { cart: Cart }) {
  const note = useTracked(() => cart.note)
  return <input value={note} onChange={(event) => cart.setNote(event.target.value)} />
}
