import { useState } from 'react';
import { Total } from 'total';
import { useCart, Watched } from 'parts';

const visits = { count: 0 };

export function App() {
  const cart = useCart();
  const [, refresh] = useState();
  function visit() {
    visits.count++;
    refresh({});
  }
  return (
    <p>
      <a onClick={() => cart.add()} />
      <b onClick={visit} />
      <Total cart={cart} />
      <Watched name="visits" value={[visits.count]} />
      <Watched name="neighbour" />
    </p>
  );
}
