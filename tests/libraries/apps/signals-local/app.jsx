// `.value` of useSignal and useComputed, and of a signal that is a prop, follows the signal.
import { useComputed, useSignal } from '@preact/signals-react';
import { useSignals } from '@preact/signals-react/runtime';
import { Neighbour } from 'neighbour';
import { Marks } from './marks.jsx';

export function App() {
  useSignals();
  const marks = useSignal([]);
  const count = useComputed(() => marks.value.length);
  return (
    <div>
      <button id="add" onClick={() => (marks.value = [...marks.value, 'x'])}>
        {count.value}
      </button>
      <Marks marks={marks} />
      <Neighbour />
    </div>
  );
}
