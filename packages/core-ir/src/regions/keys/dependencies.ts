// A dependency list that omits something may still work, because another of its items is new on every render:
//   const format = { unit: 'kg' };
//   useMemo(() => amount + format.unit, [format]);
// Caching `format` would freeze `amount`, so `format` is keyed on what the list omits too.
import { factOf, type Inference, isCustomHook } from '../../infer/facts.ts';
import { groupOf } from '../../infer/heap.ts';
import { dependenciesOf, isOfMemo, type Omission } from '../../infer/omissions.ts';
import type { Read, Value } from '../../lower/ir.ts';

/** Whether a member may be an object that this render made, or a memo. */
function mayBeNew(inference: Inference, member: Value): boolean {
  const { type, objects, origin } = factOf(inference, member);
  const holder = factOf(inference, member.operands[0]);
  const mayBeElement = holder.type === 'array' && holder.objects.length > 0 && type === 'unknown';
  return objects.length > 0 || mayBeElement || (!!origin && !!dependenciesOf(inference, origin));
}

/** The further keys of each value that a list with an omission holds. */
export function keysForOmissions(inference: Inference, omissions: readonly Omission[]): Map<Value, Read[]> {
  const extra = new Map<Value, Read[]>();
  for (const { call, items, reads } of omissions) {
    // An effect is left alone here: it may only settle because the hook's argument is stable.
    const isMemo = isOfMemo(inference, call);
    const reached = new Set(items);
    // `rows.find(...)` and `options.format` are objects that other values have made.
    const groups = new Set(items.flatMap((item) => factOf(inference, item).objects.map(groupOf)));
    for (const [id, made] of groups.size > 0 ? inference.allocations.entries() : [])
      if (made && groups.has(groupOf(made))) reached.add(inference.unit.values[id]);
    for (const value of reached) {
      if (value.id < 0) continue;
      const inner = dependenciesOf(inference, value)?.list;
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
