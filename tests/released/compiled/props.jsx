import { same, useCache, fields } from "automemo/runtime";
import { useState } from 'react';
import { describe, Watched } from 'parts';

function Rest({ title, ...rest }) {
  const $ = useCache(8, Rest);
  rest = same($, 1, rest);
  return (
    $[$.key(5, title, rest)] ??= <p title={title}>
      {$[$.key(3, rest)] ??= <Watched name="rest" value={rest} />}
    </p>
  );
}

function Described({ title, ...rest }) {
  const $ = useCache(7, Described);
  let t1;
  return $[$.key(4, title, t1 = ($[$.key(1, fields($, 3, rest))] ??= [describe(rest)])[0])] ??= <p title={title}>{t1}</p>;
}

export function App() {
  const $ = useCache(8);
  const [title, setTitle] = useState(0);
  const [value, setValue] = useState(0);
  return (
    $[$.key(5, title, value)] ??= <div>
      {$[$.key(1, title)] ??= <a onClick={() => setTitle(title + 1)} />}
      {$[$.key(3, value)] ??= <b onClick={() => setValue(value + 1)} />}
      <Rest title={title} value={value} />
      <Described title={title} value={value} />
    </div>
  );
}
