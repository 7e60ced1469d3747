import { useState } from 'react';

const PLANETS = 'Mercury Venus Earth Mars Jupiter Saturn'.split(' ');

export default function App() {
  const [chosen, choose] = useState('Earth');
  return (
    <section>
      <h1>Planets</h1>
      <ul>
        {PLANETS.map((name) => (
          <Row
            key={name}
            name={name}
            isChosen={name === chosen}
            onChoose={() => choose(name)}
          />
        ))}
      </ul>
    </section>
  );
}

function Row({ name, isChosen, onChoose }) {
  return (
    <li>
      <button aria-pressed={isChosen} onClick={onChoose}>
        {name}
      </button>
    </li>
  );
}
