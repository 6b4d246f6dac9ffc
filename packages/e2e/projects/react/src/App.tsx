import { useState } from 'react'
import { Basket } from './Basket.tsx'
import { Cart } from './cart.ts'
import { Note } from './Note.tsx'
import { Teas } from './Teas.tsx'

function App() {
  const [cart] = useState(() => new Cart())

  return (
    <>
      <Basket cart={cart} />
      <Note cart={cart} />
      <Teas cart={cart} />
    </>
  )
}

export default App
