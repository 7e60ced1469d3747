// A key may be an instance that has changed in place. What becomes of the region's value then?
import { factOf, type Inference } from '../infer/facts.ts';
import { Use } from '../infer/uses.ts';
import { Way } from '../infer/ways.ts';
import { sourceOf, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { isPrimitive } from '../tables/signatures.ts';
import { measuringElementIn } from './rows/places.ts';
import type { Study } from './study.ts';
import { type Extent, isReading, type Key, type Obstacle, type Region, rootOfExtent, type Treatment } from './types.ts';

/** What only holds its operands, and reads nothing of them that is not a key. */
const HOLDING = new Set<Value['op']>(['object', 'array', 'closure', 'enclose', 'load', 'member', 'global', 'constant']);

/** Sets what a region with keys does beside comparing them. */
export function treat(
  { inference, outside, terms }: Study,
  region: Region,
  stay: readonly Value[],
): Obstacle | undefined {
  const { extent, keys, loop } = region;
  const { stable, makers } = terms.handlers;
  region.treatment = treatmentOf(inference, extent, stay, keys);
  // A stamp would show the sort itself as a change.
  if (region.treatment === 'key' && stay.some((value) => inference.sorts.has(value))) region.treatment = 'id';
  const hasPlace = !!loop || !!outside?.hasPlace;
  const holdsHandler = (value: Value): boolean =>
    makers.has(value) || (stable.has(value) && value !== rootOfExtent(extent));
  region.followsPlace = hasPlace && !!measuringElementIn(inference, stay, terms.module);
  region.followsEra = !isReading(region) && followsEra(inference, stay);
  region.followsDiscards = stable.size > 0 && stay.some(holdsHandler);
  region.holdsReadings = isReading(region) && holdsReadings(inference, stay, extent.first);
  if (!isReading(region) || extent.kind !== 'statements' || !stay.some(({ op }) => op === 'return')) return undefined;
  // What such a run returns has no earlier result to be compared with.
  const reread = stay.find(({ id }) => inference.acts[id] & Act.READS_AGAIN);
  region.treatment = 'key';
  return reread && { reason: 'volatile', cause: reread.node };
}

export function treatmentOf(
  inference: Inference,
  extent: Extent,
  stay: readonly Value[],
  keys: readonly Key[],
): Treatment {
  const { acts, ways, uses } = inference;
  let all = Act.NONE;
  for (const { id } of stay) all |= acts[id];
  if (all & Act.REREAD) return 'redo';
  if (all & Act.READS_SHARED) return 'poll';
  const withContent = keys.filter(({ isEmpty }) => !isEmpty);
  if (withContent.every(({ isIgnored }) => isIgnored)) return withContent.length > 0 ? 'id' : 'key';
  const root = rootOfExtent(extent);
  const runsUnknownCode = all & Act.OPAQUE && !(all & Act.HOOK);
  if (runsUnknownCode && (root?.op !== 'element' || stay.some((value) => takesVariable(inference, value))))
    return root && uses[root.id] === Use.HANDLER && !(ways[root.id] & Way.KEPT) ? 'key' : 'due';
  if (!root || root.op === 'element') return 'key';
  const way = ways[root.id];
  if (root.op === 'closure') return way & Way.SHOWN ? 'key' : 'hold';
  if (root.op === 'call') return way & Way.KEPT && !isPrimitive(factOf(inference, root).type) ? 'due' : 'key';
  return !(way & (Way.SHOWN | Way.RETURNED)) && stay.every(({ op }) => HOLDING.has(op)) ? 'hold' : 'key';
}

/** Whether a value is a call of unknown code that is given more than constants. */
const takesVariable = ({ acts, unit }: Inference, { id, first }: Value): boolean =>
  !!(acts[id] & Act.OPAQUE) && unit.values.slice(first, id).some(({ op }) => op === 'load' || op === 'enclose');

/** Whether React is given a function that reads variables of another module, and has to get a new one when they change. */
const followsEra = ({ inner, ways }: Inference, stay: readonly Value[]): boolean =>
  stay.some((value) => {
    const closure = value.op === 'closure' && ways[value.id] & Way.SHOWN ? inner.get(value) : undefined;
    return !!closure?.observable && !!(closure.signature.acts & Act.READS_SHARED);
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
