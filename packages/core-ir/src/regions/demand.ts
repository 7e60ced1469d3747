// Which values are worth a cache? Those whose identity React or another cache will compare, and costly calls.
import { factOf, type Inference } from '../infer/facts.ts';
import { groupOf } from '../infer/heap.ts';
import { sourceOf, type Value } from '../lower/ir.ts';
import { capturedReads } from './paths.ts';
import { COSTLY, HOOK, isPrimitive, OPAQUE } from '../tables/knowledge.ts';
import { type Extents, isLiteral } from './extents.ts';
import type { Extent, Obstacle } from './types.ts';

/** Something compares it by identity. */
const IDENTITY = 1;
/** Only the work of making it is worth saving. */
const WORK = 2;
/** It goes into an element. In a row nothing else is cached, since the rest may still be written outside the row. */
const SHOWN = 4;

export interface Demand {
  wanted: Map<Value, Extent | Obstacle>;
  /** Arguments that only count on the first render. */
  initial: Value[];
}

export function findDemand(inference: Inference, extents: Extents, isRow: boolean): Demand {
  const { unit, acts, reactHooks, writes, uses } = inference;
  const marks = unit.values.map(() => 0);
  const pending: [Value, number][] = [];
  const wanted: Demand['wanted'] = new Map();
  const initial: Value[] = [];
  const seen = new Set<Extent | Obstacle>();
  const mark = (value: Value | undefined, bits: number): void => {
    if (!value || value.id < 0 || value.op === 'constant' || (marks[value.id] & bits) === bits) return;
    marks[value.id] |= bits;
    pending.push([value, bits]);
  };

  for (const value of unit.values) {
    if (value.op === 'element') mark(value, IDENTITY | SHOWN);
    else if (value.op === 'return') mark(value.operands[0], IDENTITY);
    else if (value.op === 'call' && acts[value.id] & HOOK) {
      const hook = reactHooks.get(value);
      for (const [index, argument] of value.operands.slice(1).entries()) {
        if (index === hook?.initial) {
          if (unit.values.slice(argument.first, argument.id + 1).some(({ id }) => acts[id] & (COSTLY | OPAQUE)))
            initial.push(argument);
          else mark(argument, WORK);
        } else if (
          hook?.callback !== undefined &&
          index >= hook.callback &&
          isLiteral(argument) &&
          !(hook.name === 'useCallback' && value.operands.length === 2)
        ) {
          // React ignores the identity of these two, but compares the items of the list.
          if (argument.op === 'array') for (const item of argument.operands) mark(item, IDENTITY);
        } else mark(argument, IDENTITY);
      }
    } else if (acts[value.id] & COSTLY && uses[value.id]) mark(value, WORK);
  }

  while (pending.length > 0) {
    const [value, bits] = pending.pop()!;
    const own = acts[value.id];
    if (own & HOOK) continue;
    const isWork = value.op === 'call' && own & (COSTLY | OPAQUE);
    const makes =
      isLiteral(value) ||
      (value.op === 'rest' && !!inference.allocations[value.id]) ||
      value.op === 'cell' ||
      (value.op === 'call' && (!!inference.allocations[value.id] || factOf(inference, value).type === 'element'));
    const isCached =
      (isWork || (makes && bits & IDENTITY) || (value.op === 'param' && bits & IDENTITY)) &&
      (bits & SHOWN || !(isRow || value.block.loop));
    // What unknown code returns may be shared, and then assigning into it is a side effect. Work alone is no reason to risk that.
    if (isCached && !(bits & IDENTITY) && isAssignedInto(inference, value)) continue;
    if (isCached && !wanted.has(value)) wanted.set(value, extents.of(value));

    const extent = isCached ? wanted.get(value) : undefined;
    if (extent && 'kind' in extent && extent.kind === 'statements' && !seen.has(extent)) {
      seen.add(extent);
      for (const part of extents.valuesOf(extent)) {
        if (writes[part.id]) mark(part, bits | IDENTITY);
        else if ((part.op === 'load' || part.op === 'enclose') && (part.operands[0]?.id ?? Infinity) < extent.first)
          mark(part, bits | IDENTITY);
      }
    }

    // The operands of what is cached are its keys. A part of an object needs the object to be stable only if
    // that object was made here, which leaves `props` alone in `props.title`.
    const isSpent =
      (isPrimitive(factOf(inference, value).type) && !writes[value.id]) ||
      isOnlyReadFrom(inference, value) ||
      (value.op === 'member' && factOf(inference, value.operands[0]).objects.length === 0);
    const next = isCached ? bits | IDENTITY : isSpent || value.op === 'rest' ? (bits & SHOWN) | WORK : bits;
    for (const operand of value.operands)
      mark(
        operand,
        value.op === 'rest' && factOf(inference, operand).objects.length === 0 ? (bits & SHOWN) | WORK : next,
      );
  }
  return { wanted, initial };
}

/** A mention of a parameter that only takes properties of it, which are then the keys. */
function isOnlyReadFrom(inference: Inference, value: Value): boolean {
  if ((value.op !== 'load' && value.op !== 'enclose') || sourceOf(value).op !== 'param') return false;
  if (value.op === 'load') return value.parent?.op === 'member';
  return capturedReads(inference.inner.get(value.parent!)!).every(
    ({ binding, steps }) => binding !== value.data.binding || steps.length > 0,
  );
}

function isAssignedInto({ allocations, unit, writes }: Inference, { id }: Value): boolean {
  const group = allocations[id] && groupOf(allocations[id]);
  if (!group?.foreign || group.last <= id) return false;
  return unit.values
    .slice(id, group.last + 1)
    .some((value) => value.op === 'store' && writes[value.id]?.some((written) => groupOf(written) === group));
}
