import { useCache } from "automemo/runtime";
import { useContext, useState } from 'react';
import { Theme, Watched } from 'parts';

export const Icon = ({ name }) => {
  const $ = useCache(3, Icon);
  return $[$.key(1, name)] ??= <i>{name}</i>;
};

function useStyle() {
  const $ = useCache(3, useStyle);
  let t1;
  return $[$.key(1, t1 = useContext(Theme))] ??= { color: t1 };
}

function useCounter() {
  const $ = useCache(4, 1);
  const [count, setCount] = useState(0);
  return $[$.key(2, count)] ??= [count, $[1] ??= () => setCount((last) => last + 1)];
}

export function App() {
  const $ = useCache(21);
  let t1, t2;
  const [left, addLeft] = useCounter();
  const [right, addRight] = useCounter();
  return (
    $[$.key(14, addLeft, addRight, left, t1 = useStyle(), right, t2 = left > 1 ? 'moon' : 'star')] ??= <p>
      {$[$.key(1, addLeft)] ??= <a onClick={addLeft} />}
      {$[$.key(3, addRight)] ??= <b onClick={addRight} />}
      {$[$.key(11, left, t1)] ??= <Watched name="left" value={$[$.key(5, left)] ??= [left]} style={t1} />}
      {$[$.key(7, right)] ??= <Watched name="right" value={[right]} />}
      {$[$.key(9, t2)] ??= <Icon name={t2} />}
    </p>
  );
}
