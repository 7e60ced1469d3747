// Which callbacks and loops make the rows of a list, and by what is a row's cache found?
import { factOf, type Inference } from '../infer/facts.ts';
import { NEVER, type Path, type Range, sourceOf, type StatementList, type Value, type ValueOf } from '../lower/ir.ts';
import { groupOf, itemsOf, reachableFrom, settledAt } from '../infer/heap.ts';
import { RETURNED } from '../infer/ways.ts';
import { HOOK, isPrimitive, RETURN_ITEM, STABLE, VOLATILE } from '../tables/knowledge.ts';
import { METHODS, ROW_METHODS } from '../tables/methods.ts';
import { lookUp } from '../discover/scopes.ts';
import { pathOf, readsOf } from './paths.ts';
import type { RowKey } from './types.ts';

/** Whether a closure runs once, at once and on every render: called in place, or by a `useMemo` without a list. */
export function runsInPlace({ reactHooks, acts, allocations }: Inference, closure: Value): boolean {
  const call = closure.parent;
  if (call?.op !== 'call') return false;
  if (reactHooks.get(call)?.name === 'useMemo') return call.operands.length === 2;
  const result = allocations[call.id];
  return (
    call.data.method === undefined &&
    call.operands[0] === closure &&
    !!(acts[call.id] & VOLATILE) &&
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
  return fact.type === 'array' && !isChanged && !(inference.ways[call.id] & RETURNED && inference.unit.info.parent);
}

/** The expression to wrap, if this closure is the callback of `map` or its like and makes elements. */
export function listSiteOf(inference: Inference, closure: ValueOf<'closure'>): Value | undefined {
  const call = closure.parent;
  const { info, sealed } = closure.data;
  // An argument after the callback is its `this`, which is no key.
  const makesRows =
    call?.op === 'call' &&
    ROW_METHODS.has(call.data.method ?? '') &&
    (info.hasJsx || mapsToObjects(inference, closure)) &&
    call.operands.length > 1 &&
    call.operands.at(-1) === closure;
  if (!call || !(makesRows || runsInPlace(inference, closure)) || sealed || info.node.async || info.node.generator)
    return undefined;
  // A function that calls itself would use one row for two.
  if (('id' in info.node && info.node.id) || inference.inner.get(closure)!.signature.acts & HOOK) return undefined;
  let site: Value | undefined = call;
  while (site && !site.place && site.block === call.block) site = site.parent;
  return site?.place && site.statement.kind !== 'params' ? site : undefined;
}

/** Whether the rows of the list in this range have closures `inside`, and a closure names a variable that may hold them. */
export function mayChain(inference: Inference, { first, last }: Range, inside: readonly Value[]): boolean {
  const mayHoldRows = (holder: Value): boolean => {
    const fact = factOf(inference, holder);
    if (isPrimitive(fact.type) || fact.type === 'function' || fact.traits & STABLE) return false;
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
  const picks = op === 'index' || (method && (method.receiver & RETURN_ITEM || method.callback?.results === 'reduced'));
  return !!picks && operands[0].op !== 'global';
}

/** A row is found by what its `key` reads, or else by its item. */
export function rowKeyOf(
  inference: Inference,
  body: StatementList,
  range: Range,
  starts: readonly number[],
  item: Value | undefined,
  isPooled = false,
): Omit<RowKey, 'mayChain'> {
  const start = starts.reduce((least, id) => Math.min(least, id), NEVER);
  const before = body.statements.find(({ last }) => last >= start) ?? body.statements[0];
  const { values } = inference.unit;
  const isReady = ({ binding, definition }: Path): boolean =>
    definition.id >= range.first &&
    definition.id < before.first &&
    lookUp(before.scope, binding.name) === binding &&
    !binding.assignedInClosure;

  // The row's own element is the last with a key: those inside it are made first.
  const element = values
    .slice(range.first, range.last + 1)
    .findLast(
      (value) => value.op === 'element' && value.data.names.includes('key') && value.block.loop === before.block.loop,
    );
  const key = element?.op === 'element' ? element.operands[element.data.names.indexOf('key')] : undefined;
  if (key) {
    const path = pathOf(inference, key);
    const isText =
      key.op === 'operator' && key.operands.every((part) => part.op === 'constant' || pathOf(inference, part));
    const reads = path ? [path] : readsOf(inference, values.slice(key.first, key.id + 1), key.first);
    const paths = reads.filter(isReady).slice(0, path || isText ? undefined : 1);
    if (paths.length > 0) return { before, paths };
  }
  // A render prop is often given a new object around its item: `({ item, index })`.
  const isItem = ({ operands: [first] }: Value): boolean =>
    first === item || (isPooled && first.op === 'member' && first.operands[0] === item);
  const whole = item && values.find((value) => value.op === 'assign' && isItem(value));
  const paths = whole?.op === 'assign' ? [{ binding: whole.data, definition: whole, steps: [] }] : [];
  return { before, paths: paths.filter(isReady) };
}
