import { Hall } from './Hall.jsx';
import { Price } from './Price.jsx';
import { loadSeats } from './seats.js';

function Switch({ isOff }) {
  return (
    <nav aria-label="automemo">
      <a href="?" aria-current={!isOff}>
        automemo on
      </a>
      <a href="?off" aria-current={isOff}>
        off
      </a>
    </nav>
  );
}

export default async function Page({ searchParams }) {
  const [seats, query] = await Promise.all([loadSeats(), searchParams]);
  return (
    <main>
      <header>
        <p>
          Tonight, from <Price cents={Math.min(...seats.map((seat) => seat.cents))} />
        </p>
        <Switch isOff={'off' in query} />
      </header>
      <Hall seats={seats} />
    </main>
  );
}
