import { useEffect, useRef, useState } from 'react';

export default function App() {
  const [count, setCount] = useState(0);
  const previous = useRef(0);
  useEffect(() => {
    previous.current = count;
  });
  const isFalling = count < previous.current;
  return (
    <section>
      <h1>Count: {count}</h1>
      <Trend isFalling={isFalling} />
      <Step label="More" onStep={() => setCount((n) => n + 1)} />
      <Step label="Less" onStep={() => setCount((n) => n - 1)} />
      <Before value={previous.current} />
    </section>
  );
}

function Trend({ isFalling }) {
  return <p>{isFalling ? 'Going down' : 'Going up'}</p>;
}

function Step({ label, onStep }) {
  return <button onClick={onStep}>{label}</button>;
}

function Before({ value }) {
  return <p>It was {value} before.</p>;
}
