// An array that is sorted in place keeps its identity, so what reads it needs the keys of the sort.
import { factOf, type Inference, nameOfOrigin } from '../../infer/facts.ts';
import { type Allocation, groupOf } from '../../infer/heap.ts';
import { readsOf } from '../../infer/paths.ts';
import { isInSight, type Read, type Value, type ValueOf } from '../../lower/ir.ts';
import { isPrimitive } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { type Extent, type Obstacle, startOf } from '../types.ts';

/** The values that may be the array that comes from `origin`, or hold it. */
function holdersOf(inference: Inference, origin: Value | undefined): Set<Value> {
  const holders = new Set<Value>();
  const written = new Set<Allocation>();
  for (const value of inference.unit.values) {
    const fact = factOf(inference, value);
    const isGiven = value.operands.some((operand) => holders.has(operand));
    if (isGiven) for (const object of inference.writes[value.id] ?? []) written.add(groupOf(object));
    if (isPrimitive(fact.type) || fact.type === 'element' || fact.traits & Trait.STABLE) continue;
    const isCopy = value.op === 'call' && fact.type === 'array';
    // A closure may take it from the props, or from a variable that has no value yet.
    const isHidden = value.op === 'enclose' && (value.data.lateUntil >= 0 || fact.origin?.op === 'param');
    const isSameOrigin = nameOfOrigin(fact.origin) === nameOfOrigin(origin);
    const isWritten = fact.objects.some((object) => written.has(groupOf(object)));
    if (isSameOrigin || (isGiven && !isCopy) || isHidden || isWritten) holders.add(value);
  }
  return holders;
}

export class Sorts {
  private readonly sorts: { call: Value; parts: Value[]; holders: Set<Value> }[] = [];

  constructor(private readonly inference: Inference) {
    for (const [call, origin] of inference.sorts)
      this.sorts.push({ call, parts: this.partsOfSort(call), holders: holdersOf(inference, origin) });
  }

  keysFor(stay: readonly Value[], extent: Extent): Read[] | Obstacle {
    const keys: Read[] = [];
    for (const { call, parts, holders } of this.sorts) {
      if (call.id > extent.last || !stay.some(({ operands }) => operands.some((operand) => holders.has(operand))))
        continue;
      for (const read of readsOf(this.inference, parts, Math.min(call.first, extent.first))) {
        if (!isInSight(read.binding, startOf(extent))) return { reason: 'live', cause: call.operands[0].node };
        keys.push(read);
      }
    }
    return keys;
  }

  /** A row has none of those keys, so one that may look at the whole array has no cache. */
  areReadBy({ data, operands }: ValueOf<'closure'>): boolean {
    const isData = (holder: Value): boolean => factOf(this.inference, holder).type !== 'function';
    return this.sorts.some(
      ({ holders }) => data.params.length > 2 || operands.some((holder) => holders.has(holder) && isData(holder)),
    );
  }

  /** The call, and the tests that it stands under. */
  private partsOfSort(call: Value): Value[] {
    const { values } = this.inference.unit;
    const tests = values.filter(
      (value) =>
        value.op === 'branch' &&
        value.id < call.id &&
        values[value.id + 1].block.parent!.last >= call.id &&
        value.statement.last >= call.id,
    );
    return [
      ...tests.flatMap(({ operands: [test], id }) => [...values.slice(test.first, test.id + 1), values[id]]),
      ...values.slice(call.first, call.id + 1),
    ];
  }
}
