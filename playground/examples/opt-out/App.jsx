import { useState } from 'react';

function Cached() {
  const [count, setCount] = useState(0);
  return (
    <section>
      <button onClick={() => setCount(count + 1)}>
        Cached: {count}
      </button>
      <Note text="Renders once." />
    </section>
  );
}

function OptedOut() {
  'use no memo';
  const [count, setCount] = useState(0);
  return (
    <section>
      <button onClick={() => setCount(count + 1)}>
        Opted out: {count}
      </button>
      <Note text="Renders with its owner." />
    </section>
  );
}

function Note({ text }) {
  return <p>{text}</p>;
}

export default function App() {
  return (
    <section>
      <h1>Counters</h1>
      <Cached />
      <OptedOut />
    </section>
  );
}
