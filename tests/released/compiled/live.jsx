import { useCache, guard, live } from "automemo/runtime";
import { useState } from 'react';
import { Total } from 'total';
import { useCart, Watched } from 'parts';

const visits = { count: 0 };

export function App() {
  const $ = useCache(13);
  let t1;
  const cart = live(useCart());
  const [, refresh] = useState();
  function visit() {
    visits.count++;
    refresh({});
  }
  visit = $[1] ??= visit;
  return (
    $[$.key(10, guard(cart), guard(t1 = visits.count))] ??= <p>
      {$[$.key(4, cart)] ??= <a onClick={() => cart.add()} />}
      {$[2] ??= <b onClick={visit} />}
      {$[$.key(6, guard(cart))] ??= <Total cart={live(cart)} />}
      {$[$.key(8, guard(t1))] ??= <Watched name="visits" value={[t1]} />}
      {$[3] ??= <Watched name="neighbour" />}
    </p>
  );
}
