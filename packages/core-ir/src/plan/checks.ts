// How a region's keys are compared, and how its slot is filled.
import type { Node } from '../ast.ts';
import type { Loop, Value } from '../lower/ir.ts';
import { isOnlyHeld, type Key, type Region } from '../regions/types.ts';
import { siteOf } from './audit.ts';
import { assign, at, call, literal, member, pathExpression } from './build.ts';
import type { Draft } from './draft.ts';
import type { Expression } from './edits.ts';
import { conditionsOfPurity } from './purity.ts';
import { heldKeysOf } from './slots.ts';

const RECORDERS = {
  snapshot: 'data',
  field: 'data',
  part: 'part',
  deep: 'inside',
  fields: 'fields',
  date: 'dated',
} as const;

/** Compares the keys, and gives the number of the slot, or for a reading whether it is due. */
export function check(draft: Draft, region: Region, slot: number): Expression {
  const { keys, loop, treatment, followsEra, followsPlace, followsDiscards } = region;
  const [root, cache] = [draft.shared.root.name, draft.cacheOf(loop).name];
  const hoisted = new Set(region.hoisted);
  const held = heldKeysOf(region);
  const args: Expression[] = [literal(slot)];
  for (const key of keys) if (held.length === 0 || !isOnlyHeld(key)) args.push(compared(draft, key, loop, hoisted));
  if (followsEra) args.push(member(root, 'era'));
  if (followsPlace) args.push(member(cache, 'place'));
  if (followsDiscards) args.push(member(root, 'discards'));
  if (held.length > 0) args.push(cache);
  for (const key of held) args.push(compared(draft, key, loop, hoisted));
  return args.length === 1 && treatment === 'key' ? args[0] : { kind: 'call', callee: member(cache, treatment), args };
}

function readKey(draft: Draft, { path, value, site }: Key, hoisted: ReadonlySet<Value>): Expression {
  if (path) return pathExpression(path, false, site);
  if (draft.noted.has(value)) return draft.noted.get(value)!.read;
  const temporary = draft.temporaries.get(value)!;
  return hoisted.has(value) ? assign(temporary, draft.evaluated(value)) : temporary;
}

function compared(draft: Draft, key: Key, loop: Loop | undefined, hoisted: ReadonlySet<Value>): Expression {
  const { compare, path, site } = key;
  const read = readKey(draft, key, hoisted);
  if (compare === 'identity') return read;
  if (compare === 'guard') return call(draft.names.runtime('guard'), read);
  const cache = draft.cacheOf(loop);
  const record = (...args: Expression[]): Expression =>
    call(draft.names.runtime(RECORDERS[compare]), cache.name, literal(cache.recordOf(key)), ...args);
  if (compare !== 'part' && compare !== 'field') return record(read);
  const item = pathExpression({ ...path!, steps: path!.steps.slice(0, -1) }, false, site);
  return compare === 'field' ? record(read, item) : record(item, literal(path!.steps.at(-1)!.name));
}

/** Gives the value of a reading. Where it `isDue`, that is `fresh`, or an earlier one that is like it. */
export function keep(
  draft: Draft,
  { loop, holdsReadings, extent }: Region,
  slot: number,
  isDue: Expression | undefined,
  fresh: Expression,
  node: Node,
): Expression {
  const { auditIn, names } = draft.shared;
  const cache = draft.cacheOf(loop).name;
  const flag = holdsReadings ? [literal(1)] : [];
  if (auditIn)
    return call(
      names.runtime('auditReading'),
      cache,
      literal(slot),
      isDue!,
      fresh,
      literal(holdsReadings ? 1 : 0),
      ...siteOf(draft.inference, extent, node, auditIn),
    );
  const value: Expression = isDue ? { kind: 'binary', operator: '&&', left: isDue, right: fresh } : fresh;
  return call(member(cache, 'keep'), literal(slot), value, ...flag);
}

/** A function that leaves its render says if it is pure. */
export function described(draft: Draft, root: Value, made: Expression): Expression {
  const conditions = root.op === 'closure' && conditionsOfPurity(draft.inference, root, draft.names);
  return conditions ? call(draft.names.runtime('pure'), made, ...conditions) : made;
}

export function fill(
  draft: Draft,
  { once, loop, extent }: Region,
  slot: Expression,
  value: Expression,
  node: Node,
): Expression {
  const { auditIn, names } = draft.shared;
  const cache = draft.cacheOf(loop).name;
  if (!auditIn || once) return assign(at(cache, slot), value, '??=');
  return call(names.runtime('audit'), cache, slot, value, ...siteOf(draft.inference, extent, node, auditIn));
}
