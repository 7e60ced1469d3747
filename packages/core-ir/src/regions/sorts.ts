// An array that is sorted in place keeps its identity, so what reads it needs the keys of the sort.
import { factOf, type Inference, nameOfOrigin } from '../infer/facts.ts';
import type { Read, Value, ValueOf } from '../lower/ir.ts';
import { isInSight, startOf } from './keys.ts';
import { capturedReads, readsOf } from './paths.ts';
import type { Extent, Obstacle } from './types.ts';

/** Whether these values may look at an array that comes from `origin`. */
function mayRead(inference: Inference, values: readonly Value[], origin: Value | undefined): boolean {
  const name = nameOfOrigin(origin);
  const isHidden = (holder: Value): boolean =>
    holder.op === 'enclose' &&
    (holder.data.early || holder.data.lateUntil >= 0 || factOf(inference, holder).origin?.op === 'param');
  return values.some(
    (value) =>
      isHidden(value) || value.operands.some((operand) => nameOfOrigin(factOf(inference, operand).origin) === name),
  );
}

export function keysOfSorts(inference: Inference, stay: readonly Value[], extent: Extent): Read[] | Obstacle {
  const { values } = inference.unit;
  const keys: Read[] = [];
  for (const [call, origin] of inference.sorts) {
    if (call.id > extent.last || !mayRead(inference, stay, origin)) continue;
    const tests = values.filter(
      (value) =>
        value.op === 'branch' &&
        value.id < call.id &&
        values[value.id + 1].block.parent!.last >= call.id &&
        value.statement.last >= call.id,
    );
    const parts = [
      ...tests.flatMap(({ operands: [test], id }) => [...values.slice(test.first, test.id + 1), values[id]]),
      ...values.slice(call.first, call.id + 1),
    ];
    for (const read of readsOf(inference, parts, Math.min(call.first, extent.first))) {
      if (!isInSight(read.binding, startOf(extent))) return { reason: 'live', cause: call.operands[0].node };
      keys.push(read);
    }
  }
  return keys;
}

/** A row has none of those keys, so one that may look at the whole array has no cache. */
export const readsSorted = (inference: Inference, callback: ValueOf<'closure'>): boolean =>
  [...inference.sorts.values()].some(
    (origin) =>
      callback.data.params.length > 2 ||
      callback.operands.some((holder) => nameOfOrigin(factOf(inference, holder).origin) === nameOfOrigin(origin)) ||
      capturedReads(inference.inner.get(callback)!).some(({ steps }) => steps[0]?.name === nameOfOrigin(origin)),
  );
