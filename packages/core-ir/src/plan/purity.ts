// A function that is known to be pure does not make its callers live.
import { isHelperName } from '../guesses/names.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import { calledIn, mayReadState } from '../infer/trust/called.ts';
import { Use } from '../infer/uses.ts';
import { Way } from '../infer/ways.ts';
import { isCell, type Value, type ValueOf } from '../lower/ir.ts';
import { globalReadsOf } from '../regions/keys/globals.ts';
import { isPrimitive } from '../tables/signatures.ts';
import { Trait } from '../tables/traits.ts';
import { call } from './build.ts';
import type { Draft } from './draft.ts';
import type { Expression } from './edits.ts';
import { canWrap, distinct, peek } from './evidence.ts';
import type { Names } from './names.ts';

/** `() => ({ name, label: (id) => name + id })`, if the functions only read what the callback is given. */
function givesPureFunctions(callback: Inference | undefined): boolean {
  const { values = [], body } = callback?.unit ?? {};
  const made = values.at(-1)?.operands[0];
  if (!callback || body!.statements.length !== 1 || made?.op !== 'object') return false;
  const isPure = (value: Value): boolean => {
    if (value.op === 'closure' && !callback.inner.get(value)!.observable) return true;
    if (value.op === 'closure')
      return !mayReadState(callback, value) && globalReadsOf(callback, [value], value.block).length === 0;
    if (value.op === 'object') return !value.data.accessors;
    return ['load', 'enclose', 'member', 'constant', 'operator', 'return'].includes(value.op);
  };
  return values.every(isPure) && [...callback.inner.values()].some(({ observable }) => observable);
}

/** What a function that leaves this one has to be trusted with, for a call of it to be cached. There is none if it cannot be. */
export function conditionsOfPurity(inference: Inference, value: Value, names: Names): Expression[] | undefined {
  const hook = inference.reactHooks.get(value)?.name;
  const isKept =
    hook === 'useCallback' || (hook === 'useMemo' && givesPureFunctions(inference.inner.get(value.operands[1])));
  const closure = isKept ? value.operands[1] : value;
  const inner = inference.inner.get(closure);
  const leaves = inference.ways[value.id] & (Way.SHOWN | Way.KEPT) && inference.uses[value.id] !== Use.HANDLER;
  const isForHook = closure.parent?.op === 'call' && !isKept;
  if (!inner?.observable || !leaves || isForHook || mayReadState(inference, closure)) return undefined;
  const conditions: Expression[] = [];
  for (const [index, holder] of closure.operands.entries()) {
    if (holder.op !== 'enclose') return undefined;
    const { binding, early, lateUntil } = holder.data;
    const { type, traits } = factOf(inference, holder);
    if (early || lateUntil >= 0 || isCell(binding) || traits & Trait.LIVE) return undefined;
    const called = calledIn(inner).get(inner.unit.captures[index]) ?? [];
    // No key follows what the author's own callback reads of an instance.
    const isOpen = isKept && !isPrimitive(type) && !(traits & Trait.STABLE);
    for (const { steps } of isOpen ? [{ steps: [] }] : distinct(called))
      conditions.push(peek(inference, { binding, definition: holder, steps }, names));
  }
  return conditions;
}

/** Tells of the pure functions that have no region of their own: those in another's, the module's, and `useCallback`'s. */
export function markPure(draft: Draft): void {
  const { inference, names, regions } = draft;
  // `regionsFor` may have taken a region out.
  const sharing = new Set(regions.regions.filter(({ sharedWith }) => sharedWith));
  const isShared = (value: Value): boolean => sharing.has(regions.cached.get(value)!);
  for (const value of inference.unit.values) {
    const isCandidate =
      value.op === 'call' ? inference.reactHooks.has(value) : value.op === 'global' || value.op === 'closure';
    if (!isCandidate || !canWrap(value)) continue;
    if (value.op === 'closure' && (!isShared(value) || inference.unit.names.has(value))) continue;
    const conditions =
      value.op === 'global' ? isPureProp(inference, value) && [] : conditionsOfPurity(inference, value, names);
    if (conditions) draft.wrap(value, (inner) => call(names.runtime('pure'), inner, ...conditions));
  }
}

function isPureProp(inference: Inference, global: ValueOf<'global'>): boolean {
  const { type, traits, known } = factOf(inference, global);
  const { parent } = global;
  const isHanded = parent?.op === 'element' && !parent.data.host && inference.ways[global.id] & Way.SHOWN;
  return !!isHanded && type === 'function' && !!known?.call && traits === 0 && isHelperName(global.data.name);
}
