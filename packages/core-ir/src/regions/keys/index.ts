// On which keys is a region cached, and how is each compared?
import { isHandlerName } from '../../guesses/names.ts';
import { type Fact, factOf, type Inference, PRIMITIVE, UNKNOWN } from '../../infer/facts.ts';
import { settledAt } from '../../infer/heap.ts';
import { NO_STEPS, readsOf } from '../../infer/paths.ts';
import { runsInRender } from '../../infer/trust/called.ts';
import { Use } from '../../infer/uses.ts';
import { Way } from '../../infer/ways.ts';
import {
  attributeOf,
  isCell,
  isChangedGlobal,
  isInSight,
  isLiteral,
  type Path,
  type Range,
  type Read,
  sourceOf,
  type Value,
} from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { hasContent, isPrimitive } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import type { Body } from '../bodies.ts';
import { fieldsReadOf } from '../rows/children.ts';
import { listSiteOf } from '../rows/sites.ts';
import type { Study } from '../study.ts';
import { blockOf, type Comparison, type Extent, isObstacle, type Key, type Obstacle, startOf } from '../types.ts';
import { withoutCovered } from './cover.ts';
import { globalReadsOf } from './globals.ts';

export function findKeys(study: Study, extent: Extent, body: Body, extra: readonly Read[]): Key[] | Obstacle {
  const { inference } = study;
  const { stay, given } = body;
  const obstacle = changedLaterIn(study, extent, stay) ?? unreadableAmong(extra, extent);
  if (obstacle) return obstacle;
  const keys: Key[] = [];
  const reads = readsOf(inference, stay, extent.first, given);
  for (const read of extra.length > 0 ? reads.concat(extra) : reads) {
    const refusal = addRead(study, keys, read, extent, body.sure);
    if (refusal) return refusal;
  }
  for (const { path, value } of globalReadsOf(inference, stay, blockOf(extent)))
    keys.push(newKey(path, value, 'identity', UNKNOWN, false));
  for (const value of given) {
    const key = keyOfGiven(study, value, extent);
    if (isObstacle(key)) return key;
    keys.push(key);
  }
  return withoutCovered(keys);
}

const newKey = (
  path: Path | undefined,
  value: Value,
  compare: Comparison,
  { type }: Fact,
  isIgnored: boolean,
): Key => ({
  path,
  value,
  site: value,
  compare,
  isIgnored,
  isEmpty: isPrimitive(type) || type === 'element',
});

/** A closure that would see its variable change after it is made. */
function changedLaterIn(
  { inference, captures }: Study,
  { last }: Extent,
  stay: readonly Value[],
): Obstacle | undefined {
  for (const holder of stay) {
    if (holder.op !== 'enclose') continue;
    const { binding, early } = holder.data;
    const isUnsettledCell = isCell(binding) && !early && settledAt(factOf(inference, holder)) > last;
    if (isUnsettledCell || captures.mayChangeLater(holder)) return { reason: 'changed-later', cause: binding.node };
  }
  return undefined;
}

function unreadableAmong(reads: readonly Read[], extent: Extent): Obstacle | undefined {
  const read = reads.find(
    ({ binding, definition }) => definition.id >= extent.first || !isInSight(binding, startOf(extent)),
  );
  return read && { reason: 'dependency-list', cause: read.binding.node };
}

const isInRow = ({ outside }: Study, extent: Extent): boolean => !!outside?.isInRow || !!blockOf(extent).loop;

/** Adds the keys for a path that the region reads. A constant needs none. */
function addRead(study: Study, keys: Key[], read: Read, extent: Extent, sure: Range): Obstacle | undefined {
  const { inference, constants, captures, outside, terms } = study;
  const { binding, definition, value, user } = read;
  const root = factOf(inference, definition);
  const isPath = read.steps.length > 0 && !(value.op === 'enclose' && captures.isWrittenOutside(root));
  const steps = isPath ? captures.safeSteps(read, sure, blockOf(extent)) : NO_STEPS;
  const isVariable = steps.length === 0;
  const isWhole = steps.length === read.steps.length && value.op !== 'enclose';
  const fact = isWhole ? factOf(inference, value) : root;
  // Nothing is known of a value half way along a path.
  const own = isWhole || isVariable ? fact : UNKNOWN;

  const isIgnored = ignoresContent(inference, value, user);
  const isLive = !isIgnored && mayChangeInPlace(study, read, fact);
  if (isLive && own.type !== 'unknown' && !isCell(binding)) return { reason: 'live', cause: binding.node };
  const isGuarded = isLive || (!(isWhole && isPrimitive(fact.type)) && captures.isUnsettled(definition));
  if (!isGuarded && !isCell(binding) && constants.isConstant(definition, extent.first)) return undefined;
  if (isVariable && constants.alwaysNew(definition, extent.first)) return { reason: 'new-input', cause: binding.node };

  const hasData = isInRow(study, extent) && hasContent(own.type) && captures.isFromItem(definition);
  const isHandedOn = hasData && isWhole && !isGuarded;
  const parts = isHandedOn && outside?.isUnseen ? fieldsReadOf(value, user, terms.module) : undefined;
  let compare: Comparison;
  if (isGuarded) compare = 'guard';
  else if (hasData && !parts) compare = 'snapshot';
  else if (isVariable && isHandedOver(inference, definition)) compare = 'fields';
  else if (isVariable && isIgnored && captures.mayBeDate(definition, extent.first)) compare = 'date';
  else compare = identityOf(study, value, user);
  keys.push(newKey({ binding, definition, steps }, value, compare, own, isIgnored));
  for (const { name, isSure } of parts ?? []) {
    const path = { binding, definition, steps: [...steps, { name, optional: isSure }] };
    keys.push(newKey(path, value, isSure ? 'field' : 'part', own, isIgnored));
  }
  return undefined;
}

function mayChangeInPlace({ outside }: Study, { binding, definition }: Path, { traits }: Fact): boolean {
  if (isCell(binding) && definition.id < 0) return true;
  // A snapshot shows all that is copied of an item, in a list that changes in place too.
  const isCopied = !!outside?.makesObjects && sourceOf(definition).op === 'param' && !(traits & Trait.MARKED);
  return !!(traits & Trait.LIVE) && !isCopied;
}

/** The key for a part that is evaluated ahead of the region. */
function keyOfGiven(study: Study, value: Value, extent: Extent): Key | Obstacle {
  const { inference, constants, terms } = study;
  if (terms.handlers.stable.has(value)) return newKey(undefined, value, 'identity', PRIMITIVE, true);
  const fact = factOf(inference, value);
  const isIgnored = ignoresContent(inference, value, value.parent);
  const isLive = !!(fact.traits & Trait.LIVE) && !isIgnored;
  if (isLive && (fact.type !== 'unknown' || isChangedGlobal(value))) return { reason: 'live', cause: value.node };
  if (inference.acts[value.id] & Act.BARRIER && constants.isNewObject(value))
    return { reason: 'new-input', cause: value.node };
  const hasData = isInRow(study, extent) && !isMadeHere(inference, value) && hasContent(fact.type);
  const compare = isLive ? 'guard' : hasData ? 'snapshot' : identityOf(study, value, value.parent);
  return newKey(undefined, value, compare, fact, isIgnored);
}

/** What is given to an element that a stable handler spares is looked into more deeply. */
function identityOf({ inference, terms }: Study, value: Value, user: Value | undefined): 'identity' | 'deep' {
  const element = user?.op === 'spread' ? user.parent : user;
  if (element?.op !== 'element' || !terms.handlers.spared.has(element)) return 'identity';
  const isData = hasContent(factOf(inference, value).type) && !ignoresContent(inference, value, user);
  return isData && attributeOf(element, value) !== 'children' ? 'deep' : 'identity';
}

/** Each alternative of a conditional is a literal or a list of rows, with keys of its own, or a primitive. */
function isMadeHere(inference: Inference, value: Value): boolean {
  if (value.op === 'join' && !value.data.binding)
    return value.operands.every((operand) => isMadeHere(inference, operand));
  const makesItsRows = (operand: Value): boolean =>
    operand.op === 'closure' && listSiteOf(inference, operand) === value;
  return isLiteral(value) || !hasContent(factOf(inference, value).type) || value.operands.some(makesItsRows);
}

/** A handler reads a live object when it is called, and never shows an old state of it. */
function ignoresContent(inference: Inference, value: Value, user: Value | undefined): boolean {
  const { uses, ways, inner } = inference;
  if (value.op !== 'enclose') return user?.op === 'element' && isHandlerName(attributeOf(user, value));
  const closure = value.parent!;
  const isRun = ways[closure.id] & Way.CALLED && runsInRender(inference, closure);
  return !isRun && (uses[closure.id] === Use.HANDLER || !inner.get(closure)!.observable);
}

const isHandedOver = ({ allocations }: Inference, definition: Value): boolean =>
  sourceOf(definition).op === 'rest' && !allocations[sourceOf(definition).id];
