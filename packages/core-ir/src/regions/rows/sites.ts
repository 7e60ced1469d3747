// Which callbacks and loops make the rows of a list?
import { runsToEnd } from '../../ast.ts';
import { makesRows } from '../../guesses/methods.ts';
import { factOf, type Inference } from '../../infer/facts.ts';
import { groupOf, itemsOf, reachableFrom, settledAt } from '../../infer/heap.ts';
import { Way } from '../../infer/ways.ts';
import { type Loop, type Range, sourceOf, type Value, type ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import { METHODS } from '../../tables/methods.ts';
import { isPrimitive } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';

/** Whether a closure runs once, at once and on every render: called in place, or by a `useMemo` without a list. */
export function runsInPlace({ reactHooks, acts, allocations }: Inference, closure: Value): boolean {
  const call = closure.parent;
  if (call?.op !== 'call') return false;
  if (reactHooks.get(call)?.name === 'useMemo') return call.operands.length === 2;
  const result = allocations[call.id];
  return (
    call.data.method === undefined &&
    call.operands[0] === closure &&
    !!(acts[call.id] & Act.VOLATILE) &&
    (!result || groupOf(result).settled <= call.id)
  );
}

/** `items.map((item) => ({ … }))`, if nothing changes the objects afterwards, so that each can stay as long as its item. */
export function mapsToObjects(inference: Inference, closure: ValueOf<'closure'>): boolean {
  const call = closure.parent;
  if (call?.op !== 'call' || call.data.method !== 'map' || closure.data.params.length === 0) return false;
  const returns = closure.data.values.filter(({ op }) => op === 'return');
  if (returns.length === 0 || !returns.every(({ operands }) => operands[0]?.op === 'object')) return false;
  const fact = factOf(inference, call);
  const isChanged = reachableFrom(itemsOf(fact.objects)).some(({ last }) => last > call.id);
  return fact.type === 'array' && !isChanged && !(inference.ways[call.id] & Way.RETURNED && inference.unit.info.parent);
}

/** The expression to wrap, if this closure is the callback of `map` or its like and makes elements. */
export function listSiteOf(inference: Inference, closure: ValueOf<'closure'>): Value | undefined {
  const call = closure.parent;
  const { info, sealed } = closure.data;
  // An argument after the callback is its `this`, which is no key.
  const isLast = call?.op === 'call' && call.operands.length > 1 && call.operands.at(-1) === closure;
  const isList = isLast && makesRows(call.data.method ?? '') && (info.hasJsx || mapsToObjects(inference, closure));
  if (!call || sealed || !runsToEnd(info.node) || !(isList || runsInPlace(inference, closure))) return undefined;
  // A function that calls itself would use one row for two.
  if (('id' in info.node && info.node.id) || inference.inner.get(closure)!.signature.acts & Act.HOOK) return undefined;
  let site: Value | undefined = call;
  while (site && !site.place && site.block === call.block) site = site.parent;
  return site?.place && site.statement.kind !== 'params' ? site : undefined;
}

/** Whether the rows of the list in this range have closures `inside`, and a closure names a variable that may hold them. */
export function mayChain(inference: Inference, { first, last }: Range, inside: readonly Value[]): boolean {
  const mayHoldRows = (holder: Value): boolean => {
    const fact = factOf(inference, holder);
    if (isPrimitive(fact.type) || fact.type === 'function' || fact.traits & Trait.STABLE) return false;
    const { id } = sourceOf(holder);
    return id >= last || (id < first && settledAt(fact) >= first);
  };
  return (
    inside.some(({ op }) => op === 'closure') &&
    inference.unit.values.some((value) => value.op === 'enclose' && mayHoldRows(value))
  );
}

/** Whether a value is taken from a list, as in `rows.find(isChosen)`, and so may be changed in place like a row's item. */
export function isPicked(value: Value, depth = 0): boolean {
  const source = sourceOf(value);
  const { op, operands } = source;
  if (op === 'join' || op === 'member') return depth < 4 && operands.some((operand) => isPicked(operand, depth + 1));
  const method = source.op === 'call' ? METHODS.get(source.data.method ?? '') : undefined;
  const picks =
    op === 'index' || (method && (method.receiver & Effect.RETURN_ITEM || method.callback?.results === 'reduced'));
  return !!picks && operands[0].op !== 'global';
}

export function canHaveRows(loop: Loop | undefined): boolean {
  for (; loop; loop = loop.outer) if (!loop.statement.list) return false;
  return true;
}
