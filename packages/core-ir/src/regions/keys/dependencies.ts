// A dependency list that omits something may still work, because another of its items is new on every render:
//   const format = { unit: 'kg' };
//   useMemo(() => amount + format.unit, [format]);
// Caching `format` would freeze `amount`, so `format` is keyed on what the list omits too.
import { factOf, type Inference } from '../../infer/facts.ts';
import { groupOf } from '../../infer/heap.ts';
import { type Read, sourceOf, type Value } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Trait } from '../../tables/traits.ts';
import { covers, NO_STEPS, pathOf, readsOf } from './paths.ts';

export interface Omission {
  call: Value;
  list: Value;
  items: Value[];
  reads: Read[];
  /** What the author would have to add. `props` is not among it if the list has `props.onChange`, which is called. */
  missing: Read[];
}

/** Another library's hook has a list if it is given a function and then an array, like `useUpdateEffect`. */
function listOf({ reactHooks, acts }: Inference, call: Value): { callback: Value; list: Value } | undefined {
  if (call.op !== 'call' || !(acts[call.id] & Act.HOOK)) return undefined;
  const [, first, second] = call.operands;
  const isAlike = first?.op === 'closure' && second?.op === 'array' && !reactHooks.has(call);
  const at = isAlike ? 0 : reactHooks.get(call)?.callback;
  const [callback, list] = at === undefined ? [] : call.operands.slice(at + 1);
  return list && { callback, list: sourceOf(list) };
}

/** The callback may be a variable, or wrapped, as in `debounce(() => save(draft))`. It may name what is declared below it. */
function readsOfCallback(inference: Inference, call: Value, { first, id }: Value): Read[] {
  const parts = inference.unit.values.slice(first, id + 1);
  const reads = readsOf(inference, [...parts, call], first).filter(({ value }) => value.id >= first && value.id <= id);
  for (const value of parts) {
    const [definition] = value.operands;
    if (value.op === 'enclose' && value.data.early && definition && sourceOf(definition) !== call)
      reads.push({ binding: value.data.binding, definition, steps: NO_STEPS, value, user: undefined });
  }
  return reads;
}

/** What a list may hold, however it is written: `open ? [a] : [b]`, `[a].concat(more)`. */
function itemsOf(list: Value): Value[] {
  const items: Value[] = [];
  const parts = new Set([list]);
  for (const { op, operands } of parts) {
    for (const operand of operands) {
      if (op === 'array' && operand.op !== 'item') items.push(operand);
      else if (['array', 'item', 'join', 'call'].includes(op)) parts.add(sourceOf(operand));
    }
  }
  return items;
}

export function findOmissions(inference: Inference): Omission[] {
  const omissions: Omission[] = [];
  for (const call of inference.hookCalls) {
    const found = listOf(inference, call);
    if (!found) continue;
    const { callback, list } = found;
    const hook = inference.reactHooks.get(call);
    const isWritten = list.op === 'array';
    const items = isWritten ? list.operands : itemsOf(list);
    // Of any other list, nobody knows which items it has on this render.
    const sure = items.filter((item) => isWritten || inference.allocations[sourceOf(item).id]);
    const listed = sure.flatMap((item) =>
      inference.unit.values
        .slice(item.first, item.id + 1)
        .filter((part) => part === item || part.parent?.op !== 'member')
        .flatMap((part) => pathOf(inference, part) ?? []),
    );
    const reads = readsOfCallback(inference, call, callback);
    const omitted = reads.filter((read) => {
      const source = sourceOf(read.definition);
      const isFixed =
        source.op === 'constant' ||
        source.op === 'global' ||
        source.op === 'capture' ||
        inference.reactHooks.get(source)?.name === 'useEffectEvent';
      const { traits } = factOf(inference, read.definition);
      // A memo that reads a ref which the render assigns shows it, where an effect means to see the latest.
      const isStable = traits & Trait.STABLE && !(traits & Trait.LIVE && hook?.result === 'memo');
      return !isFixed && !isStable && !listed.some((path) => covers(path, read));
    });
    const isMissing = (read: Read): boolean =>
      !(factOf(inference, read.definition).traits & Trait.STABLE) &&
      !listed.some((path) => covers(read, path)) &&
      !omitted.some((other) => covers(other, read) && !covers(read, other));
    const missing = hook && isWritten ? omitted.filter(isMissing) : [];
    if (omitted.length > 0) omissions.push({ call, list, items, reads: omitted, missing });
  }
  return omissions;
}

/** Whether a member may be an object that this render made, or a memo. */
function mayBeNew(inference: Inference, member: Value): boolean {
  const { type, objects, origin } = factOf(inference, member);
  const holder = factOf(inference, member.operands[0]);
  const mayBeElement = holder.type === 'array' && holder.objects.length > 0 && type === 'unknown';
  return objects.length > 0 || mayBeElement || (!!origin && !!listOf(inference, origin));
}

const isCustomHook = ({ acts, reactHooks }: Inference, value: Value): boolean =>
  value.op === 'call' && !!(acts[value.id] & Act.HOOK) && !reactHooks.has(value);

/** The further keys of each value that a list with an omission holds. */
export function keysForOmissions(inference: Inference, omissions: readonly Omission[]): Map<Value, Read[]> {
  const extra = new Map<Value, Read[]>();
  for (const { call, items, reads } of omissions) {
    // An effect is left alone here: it may only settle because the hook's argument is stable.
    const isMemo = ['memo', 'callback'].includes(inference.reactHooks.get(call)?.result ?? '');
    const reached = new Set(items);
    // `rows.find(...)` and `options.format` are objects that other values have made.
    const groups = new Set(items.flatMap((item) => factOf(inference, item).objects.map(groupOf)));
    for (const [id, made] of groups.size > 0 ? inference.allocations.entries() : [])
      if (made && groups.has(groupOf(made))) reached.add(inference.unit.values[id]);
    for (const value of reached) {
      if (value.id < 0) continue;
      const inner = listOf(inference, value)?.list;
      if (inner) for (const item of inner.operands) reached.add(item);
      // A custom hook may hand back what it is given.
      else if (isMemo && isCustomHook(inference, value))
        for (const argument of value.operands.slice(1)) reached.add(argument);
      else if (value.op === 'element' || value.op === 'param' || inference.allocations[value.id])
        extra.set(value, [...(extra.get(value) ?? []), ...reads]);
      else if (value.op === 'member' && !mayBeNew(inference, value)) continue;
      if (['load', 'assign', 'join', 'member', 'index', 'item'].includes(value.op))
        for (const operand of value.operands) reached.add(operand);
      // A part of a new object is only new if it is made with it.
      else if (value.op === 'object' || value.op === 'array')
        for (const operand of value.operands) if (operand.op !== 'load') reached.add(operand);
    }
  }
  return extra;
}
