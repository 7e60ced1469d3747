// A key may be an instance that has changed in place. What becomes of the region's value then?
import { factOf, type Inference } from '../infer/facts.ts';
import { AS_HANDLER } from '../infer/uses.ts';
import { KEPT, RETURNED, SHOWN } from '../infer/ways.ts';
import { sourceOf, type Value } from '../lower/ir.ts';
import { HOOK, isPrimitive, OPAQUE, READS_SHARED, REREAD } from '../tables/knowledge.ts';
import type { Extent, Key, Treatment } from './types.ts';

/** What only holds its operands, and reads nothing of them that is not a key. */
const HOLDING = new Set<Value['op']>(['object', 'array', 'closure', 'enclose', 'load', 'member', 'global', 'constant']);

export function treatmentOf(
  inference: Inference,
  extent: Extent,
  stay: readonly Value[],
  keys: readonly Key[],
): Treatment {
  const { acts, ways, uses } = inference;
  let all = 0;
  for (const { id } of stay) all |= acts[id];
  if (all & REREAD) return 'redo';
  if (all & READS_SHARED) return 'poll';
  const withContent = keys.filter(({ isEmpty }) => !isEmpty);
  if (withContent.every(({ isIgnored }) => isIgnored)) return withContent.length > 0 ? 'id' : 'key';
  const root = extent.kind === 'expression' ? extent.root : undefined;
  if (
    all & OPAQUE &&
    !(all & HOOK) &&
    (root?.op !== 'element' || stay.some((value) => takesVariable(inference, value)))
  )
    return root && uses[root.id] === AS_HANDLER && !(ways[root.id] & KEPT) ? 'key' : 'due';
  if (!root || root.op === 'element') return 'key';
  const way = ways[root.id];
  if (root.op === 'closure') return way & SHOWN ? 'key' : 'hold';
  if (root.op === 'call') return way & KEPT && !isPrimitive(factOf(inference, root).type) ? 'due' : 'key';
  return !(way & (SHOWN | RETURNED)) && stay.every(({ op }) => HOLDING.has(op)) ? 'hold' : 'key';
}

/** Whether a value is a call of unknown code that is given more than constants. */
const takesVariable = ({ acts, unit }: Inference, { id, first }: Value): boolean =>
  !!(acts[id] & OPAQUE) && unit.values.slice(first, id).some(({ op }) => op === 'load' || op === 'enclose');

/** Whether React is given a function that reads variables of another module, and has to get a new one when they change. */
export const followsEra = ({ inner, ways }: Inference, stay: readonly Value[]): boolean =>
  stay.some((value) => {
    const closure = value.op === 'closure' && ways[value.id] & SHOWN ? inner.get(value) : undefined;
    return !!closure?.observable && !!(closure.signature.acts & READS_SHARED);
  });

/** Whether a function among a region's values may hold what the region has read, so that a new one is not like the last. */
export function holdsReadings(inference: Inference, stay: readonly Value[], first: number): boolean {
  const makesClosures = (value: Value): boolean => !!inference.inner.get(sourceOf(value))?.inner.size;
  return stay.some(
    (value) =>
      (value.op === 'enclose' && (value.data.early || value.operands.some(({ id }) => id >= first))) ||
      (value.op === 'call' && value.operands.some(makesClosures)),
  );
}
