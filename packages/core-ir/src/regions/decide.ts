// Makes a region of a proposal, or says what stands in its way.
import { factOf, type Inference } from '../infer/facts.ts';
import { traitsOf } from '../infer/heap.ts';
import { isLeftToItsReader } from '../infer/trust/called.ts';
import type { Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';
import { type Body, bodyOfExpression, bodyOfRun, canComputeOnce, canReplace, NOTHING_GIVEN } from './bodies.ts';
import { changesWith, haveSameKeys } from './keys/cover.ts';
import { findKeys } from './keys/index.ts';
import { obstacleIn } from './obstacles.ts';
import type { Proposal } from './proposals.ts';
import { obstacleToFinerCache } from './rows/places.ts';
import { canHaveRows, listSiteOf } from './rows/sites.ts';
import type { Study } from './study.ts';
import { treat } from './treatment.ts';
import { blockOf, isObstacle, isReading, newRegion, type Obstacle, type Region, rootOfExtent } from './types.ts';

/** There is none where a cache would be of no use, and nothing needs saying. */
type Decision = Region | Obstacle | undefined;

export function decide(study: Study, proposal: Proposal): void {
  const { result, nesting } = study;
  const around = nesting.around(proposal.extent);
  const decision = decisionOn(study, proposal, around);
  if (!decision) return;
  if (!isObstacle(decision)) result.regions.push(decision);
  for (const value of proposal.values) {
    if (!isObstacle(decision)) result.cached.set(value, decision);
    // What cannot have a slot of its own is still reused with the region that it lies in.
    else if (around) result.cached.set(value, around);
    else result.uncached.set(value, decision);
  }
}

function decisionOn(study: Study, proposal: Proposal, around: Region | undefined): Decision {
  const { inference, terms } = study;
  const { extent, values, once } = proposal;
  const { loop } = blockOf(extent);
  const inPlace: Obstacle = { reason: 'stays-in-place', cause: values[0].node };
  if (once && terms.audit) return undefined;
  if (around?.once) return inPlace;
  if (loop && !(terms.rows && canHaveRows(loop))) return { ...inPlace, reason: 'in-loop' };

  if (extent.kind === 'statements') {
    const body = bodyOfRun(study, extent, values);
    return isObstacle(body) ? body : keyedRegion(study, proposal, body, around);
  }
  const { root } = extent;
  if (root.op === 'param' || root.op === 'rest') return regionOfFields(study, proposal, root);
  if (!canReplace(inference.unit, root)) return inPlace;
  if (once) return canComputeOnce(study, root) ? unkeyedRegion(study, proposal) : undefined;
  if (isCallback(inference, root) && around) return inPlace;
  if (isCallback(inference, root) && !mayOutliveCall(inference, root)) return undefined;
  return keyedRegion(study, proposal, bodyOfExpression(study, root, around), around);
}

const isCallback = ({ acts }: Inference, { op, parent }: Value): boolean =>
  op === 'closure' && parent?.op === 'call' && !(acts[parent.id] & Act.HOOK);

/** The callback of a list holds this render's rows, and only unknown code keeps any other. */
const mayOutliveCall = (inference: Inference, callback: Value): boolean =>
  callback.op === 'closure' &&
  !listSiteOf(inference, callback) &&
  !!inference.allocations[callback.parent!.id]?.foreign;

function unkeyedRegion({ nesting, outside }: Study, { extent, once }: Proposal): Region {
  const region = newRegion(extent, once, !!outside);
  nesting.enter(region, NOTHING_GIVEN);
  return region;
}

/** Props and rest objects are compared field by field. */
function regionOfFields(study: Study, proposal: Proposal, root: Value): Decision {
  const { inference, outside, terms, extra } = study;
  const isProps = root.op === 'param' && root.data === 0 && terms.takesProps && !outside;
  const isLive = traitsOf(factOf(inference, root)) & (Trait.LIVE | Trait.HOLDS_LIVE);
  const omitted = extra.omitted.get(root)?.[0];
  if (root.op === 'param' && (!isProps || isLive || omitted)) return undefined;
  if (isLive) return { reason: 'live', cause: root.operands[0].node };
  if (omitted) return { reason: 'dependency-list', cause: omitted.binding.node };
  if (inference.acts[root.id] & Act.RELIED_ON) return { reason: 'dependency-list', cause: root.node };
  // In a row the fields may have changed in place, which only a key on the item shows.
  if (outside || root.block.loop) return { reason: 'new-input', cause: root.node };
  return Object.assign(unkeyedRegion(study, proposal), { byFields: true });
}

function keyedRegion(study: Study, proposal: Proposal, body: Body, around: Region | undefined): Region | Obstacle {
  const { inference, outside, terms, nesting } = study;
  const { extent } = proposal;
  const { stay, given, outputs } = body;
  const region = newRegion(extent, false, !!outside);
  const obstacle = obstacleIn(inference, stay) ?? obstacleToFinerCache(study, stay, !!region.loop);
  if (obstacle) return obstacle;
  const extra = study.extra.readsFor(proposal, stay, region.isInRow);
  if (isObstacle(extra)) return extra;
  const keys = findKeys(study, extent, body, extra);
  if (isObstacle(keys)) return keys;
  region.keys = keys;
  const untreatable = treat(study, region, stay);
  if (untreatable) return untreatable;

  for (const part of given) if (!nesting.moved.has(part)) region.hoisted.push(part);
  if (outputs) [region.declares, region.assigns] = [outputs.declares, outputs.assigns];
  study.extra.keepInSight(extra, outputs);
  region.sharedWith = terms.audit ? undefined : holderFor(study, region, around);
  if (!region.sharedWith) nesting.enter(region, given);
  return region;
}

/** The region around this one, if a slot of its own would never be of use. */
function holderFor(
  { inference, outside, terms }: Study,
  region: Region,
  around: Region | undefined,
): Region | undefined {
  const root = rootOfExtent(region.extent);
  const isKeyItself = root && (isLeftToItsReader(inference, root) || terms.handlers.stable.has(root));
  if (isKeyItself) return undefined;
  if (around && around.loop === region.loop) {
    // A run that is made again may give way to its earlier result, but not with new elements or functions in it.
    const needsOwn = isReading(around) && !isReading(region) && around.holdsReadings;
    return region.hoisted.length === 0 && !needsOwn && haveSameKeys(region, around) ? around : undefined;
  }
  const list = around ?? outside?.region;
  return list && changesWith(region, list) ? list : undefined;
}
