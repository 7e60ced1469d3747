// `.value` of signals from another file follows them.
import { useSignals } from '@preact/signals-react/runtime';
import { Neighbour } from 'neighbour';
import { add, count, marks } from './state.js';

export function App() {
  useSignals();
  return (
    <div>
      <button id="add" onClick={add}>
        {count.value}
      </button>
      <p id="marks">
        {marks.value.map((mark, index) => (
          <i key={index}>{mark}</i>
        ))}
      </p>
      <Neighbour />
    </div>
  );
}
