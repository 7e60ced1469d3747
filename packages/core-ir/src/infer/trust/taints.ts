// What a component is seen to change in place is live wherever it reads it.
import { forcesUpdate } from '../../guesses/functions.ts';
import type { Value } from '../../lower/ir.ts';
import { type Inference, nameOfOrigin } from '../facts.ts';
import type { Situation } from '../state.ts';

/** Among the tainted, this says that the function forces updates to show what has changed in place. */
export const FORCED = '<forced>';

export function taintsOf(inference: Inference): Situation['tainted'] {
  const isForced = forcesUpdates(inference);
  const origins: (Value | string)[] = [...inference.mutations.values()]
    .flat()
    .flatMap(({ origin, taints, sure }) => (taints || (sure && isForced) ? nameOfOrigin(origin) : []));
  if (isForced) for (const [call, { name }] of inference.reactHooks) if (name === 'useRef') origins.push(call);
  return new Set(isForced && origins.length > 0 ? [...origins, FORCED] : origins);
}

const forcesUpdates = ({ unit, reactHooks }: Inference): boolean =>
  [...reactHooks].some(([{ id }, { name }]) => {
    const next = unit.values[id + 1];
    return next?.op === 'item' && forcesUpdate(name, next.data);
  });
