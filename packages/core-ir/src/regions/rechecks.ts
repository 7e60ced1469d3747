// Unknown code may change what other unknown code has made, so `layOut(sizeOf(width))` is one region. Where the inner call
// turns out to give a primitive, the outer one is checked once more, on that.
import { factOf, type Inference } from '../infer/facts.ts';
import { groupOf } from '../infer/heap.ts';
import { isLiteral, sourceOf, type Value, variableOf } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { type Body, canReplace } from './bodies.ts';
import type { Demand } from './demand.ts';
import { findKeys } from './keys/index.ts';
import { obstacleIn } from './obstacles.ts';
import type { Study } from './study.ts';
import { holdsReadings, treatmentOf } from './treatment.ts';
import { extentOf, isObstacle, isReading, type Key, newRegion, type Region } from './types.ts';

export function addRechecks(study: Study, { wanted }: Demand): void {
  const { inference, outside, terms, extra, result, nesting } = study;
  if (outside || terms.audit || extra.sorts || extra.omitted.size > 0) return;
  for (const call of wanted.keys()) {
    const results = call.block.loop ? undefined : resultsGivenTo(inference, call);
    const outer = result.cached.get(call);
    if (!results || (outer && !mayGainByRecheck(outer)) || !canReplace(inference.unit, call)) continue;
    const region = results.some((value) => nesting.moved.has(value)) ? undefined : recheckOf(study, call, results);
    if (!region) continue;
    result.rechecks.push(region);
    if (result.uncached.delete(call)) result.cached.set(call, region);
  }
}

const mayGainByRecheck = ({ once, keys, followsEra, followsDiscards }: Region): boolean =>
  !once && keys.length > 0 && !followsEra && !followsDiscards;

function recheckOf(study: Study, call: Value, results: readonly Value[]): Region | undefined {
  const { inference, extents, nesting } = study;
  const region = newRegion(extentOf(call), false, false);
  const { extent } = region;
  region.hoisted = results.filter(({ op }) => op === 'call');
  const { stay, leave } = extents.hoisting.split(
    call,
    (part) => nesting.moved.has(part) || region.hoisted.includes(part),
  );
  const body: Body = { stay, given: new Set(leave), sure: extent, outputs: undefined };
  const keys = obstacleIn(inference, stay) ?? findKeys(study, extent, body, []);
  if (isObstacle(keys)) return undefined;
  const isResult = ({ value, path }: Key): boolean =>
    results.some((each) => each === value || (!!path && variableOf(each) === path.binding));
  for (const key of keys) if (isResult(key)) key.compare = 'guard';
  region.keys = keys;
  region.treatment = treatmentOf(inference, extent, stay, keys);
  region.holdsReadings = isReading(region) && holdsReadings(inference, stay, extent.first);
  return region;
}

/** The arguments that tie a call to earlier code, if each of them may be a primitive and nothing else does. */
function resultsGivenTo(inference: Inference, call: Value): Value[] | undefined {
  const { acts, allocations, writes, unit } = inference;
  const { id, operands } = call;
  const made = allocations[id];
  const isUnknown = call.op === 'call' && acts[id] & Act.OPAQUE && operands[0].op === 'global';
  if (!isUnknown || !call.place || !writes[id] || !made || groupOf(made).last > id) return undefined;

  const isObject = (value: Value): boolean => factOf(inference, value).objects.length > 0;
  const results = operands.filter((operand) => isObject(operand) && !isLiteral(operand));
  const mayBePrimitive = (value: Value): boolean =>
    !!value.place &&
    value.block === call.block &&
    sourceOf(value).op === 'call' &&
    factOf(inference, value).type === 'unknown';
  const isInResult = (value: Value): boolean => results.some((each) => each.first <= value.id && value.id <= each.id);
  const isTied = (value: Value): boolean =>
    !isInResult(value) && (value.op === 'assign' || (!!variableOf(value) && isObject(value)));
  const isFree = results.every(mayBePrimitive) && !unit.values.slice(call.first, id).some(isTied);
  return isFree && results.length > 0 ? results : undefined;
}
