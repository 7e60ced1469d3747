'use client';
import { useEffect, useState } from 'react';
import { reserve } from './actions.js';
import { Price } from './Price.jsx';

const TITLE = 'Choose a seat';

// The counter is kept out of React, so that counting renders nothing.
const meter = () => document.querySelector('output');

function Seat({ seat, isChosen, onChoose }) {
  useEffect(() => void meter().value++);
  return <button aria-label={seat.id} aria-pressed={isChosen} onClick={onChoose} />;
}

// No useMemo, useCallback or memo.
export function Hall({ seats }) {
  const [chosen, choose] = useState(seats[0]);
  const [answer, setAnswer] = useState('');

  return (
    <section onClickCapture={() => (meter().value = 0)}>
      <h1>{TITLE}</h1>
      <div className="hall">
        {seats.map((seat) => (
          <Seat key={seat.id} seat={seat} isChosen={seat.id === chosen.id} onChoose={() => choose(seat)} />
        ))}
      </div>
      <footer>
        <button onClick={async () => setAnswer(await reserve(chosen.id))}>
          Reserve {chosen.id} for <Price cents={chosen.cents} />
        </button>
        <p role="status">{answer}</p>
        <label>
          <output>0</output> seats rendered by the last click
        </label>
      </footer>
    </section>
  );
}
