import { useState, useSyncExternalStore } from 'react';
import { Cart } from './cart';

export default function App() {
  const [cart] = useState(() => new Cart());
  useSyncExternalStore(cart.subscribe, cart.count);
  return (
    <section>
      <h1>Fruit</h1>
      <Product name="Apple" onAdd={cart.add} />
      <Product name="Pear" onAdd={cart.add} />
      <Product name="Plum" onAdd={cart.add} />
      <Basket cart={cart} />
    </section>
  );
}

interface Props {
  name: string;
  onAdd: (name: string) => void;
}

function Product({ name, onAdd }: Props) {
  return <button onClick={() => onAdd(name)}>{name}</button>;
}

function Basket({ cart }: { cart: Cart }) {
  return <p>In the cart: {cart.describe()}</p>;
}
