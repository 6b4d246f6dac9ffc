import { useTracked } from 'cachedprop/react'
import type { Cart } from './cart.ts'

export function Teas({ cart }: { cart: Cart }) {
  const inside = useTracked(() => cart.countOf('tea'))
  const outside = cart.countOf('tea')
  return <p>{`inside ${inside}, outside ${outside}`}</p>
}
