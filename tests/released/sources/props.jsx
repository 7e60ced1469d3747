import { useState } from 'react';
import { describe, Watched } from 'parts';

function Rest({ title, ...rest }) {
  return (
    <p title={title}>
      <Watched name="rest" value={rest} />
    </p>
  );
}

function Described({ title, ...rest }) {
  return <p title={title}>{describe(rest)}</p>;
}

export function App() {
  const [title, setTitle] = useState(0);
  const [value, setValue] = useState(0);
  return (
    <div>
      <a onClick={() => setTitle(title + 1)} />
      <b onClick={() => setValue(value + 1)} />
      <Rest title={title} value={value} />
      <Described title={title} value={value} />
    </div>
  );
}
