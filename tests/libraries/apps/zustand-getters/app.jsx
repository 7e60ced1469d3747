// Functions of the store that read it with `get()` give current answers.
import { Neighbour } from 'neighbour';
import { useBasket } from './store.js';

export function App() {
  const { items, add, total, holds } = useBasket();
  return (
    <div>
      <button id="add" onClick={() => add(3)}>
        {items.length} items
      </button>
      <p id="total">{total()}</p>
      <p id="holds">{holds(3) ? 'In the basket' : 'Not in the basket'}</p>
      <Neighbour />
    </div>
  );
}
