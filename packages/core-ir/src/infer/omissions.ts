// What does a hook's callback read that its dependency list omits?
import { type Read, sourceOf, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';
import { factOf, type Inference } from './facts.ts';
import { covers, NO_STEPS, pathOf, readsOf } from './paths.ts';

export interface Omission {
  call: Value;
  list: Value;
  items: Value[];
  /** The items of which the callback reads a field. */
  objects: Value[];
  reads: Read[];
  /** What the author would have to add. `props` is not among it if the list has `props.onChange`, which is called. */
  missing: Read[];
}

/** Another library's hook has a list if it is given a function and then an array, like `useUpdateEffect`. */
export function dependenciesOf(
  { reactHooks, acts }: Inference,
  call: Value,
): { callback: Value; list: Value } | undefined {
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

export const omissionsOf = (inference: Inference): Omission[] => (inference.omissions ??= findOmissions(inference));

function findOmissions(inference: Inference): Omission[] {
  const omissions: Omission[] = [];
  for (const call of inference.hookCalls) {
    const found = dependenciesOf(inference, call);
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
    if (omitted.length === 0) continue;
    const objects = items.filter((item) => {
      const path = pathOf(inference, item);
      return path && reads.some((read) => covers(path, read) && !covers(read, path));
    });
    omissions.push({ call, list, items, objects, reads: omitted, missing });
  }
  return omissions;
}

export const isOfMemo = ({ reactHooks }: Inference, call: Value): boolean =>
  ['memo', 'callback'].includes(reactHooks.get(call)?.result ?? '');
