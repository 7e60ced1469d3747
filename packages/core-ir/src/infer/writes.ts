// What is written to the heap during the render, by the source or by code that is out of sight.
import type { Node } from '../ast.ts';
import type { Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Effect } from '../tables/effects.ts';
import { isPrimitive } from '../tables/signatures.ts';
import { Trait } from '../tables/traits.ts';
import { type Fact, type Mutation, traitsOfHolder } from './facts.ts';
import { addContents, type Allocation, groupOf, hold, itemsOf, merge, reachableFrom, traitsOf } from './heap.ts';
import { captureFact } from './parts.ts';
import type { State } from './state.ts';

const REACHES = Effect.ANYTHING | Effect.HOLD | Effect.HOLD_ITEMS | Effect.CALL | Effect.THROW;

export function storeIn(state: State, holder: Allocation, value: Fact): void {
  const group = groupOf(holder);
  const isForeign = !isPrimitive(value.type) && state.writable(value).length === 0 && value.within.length === 0;
  const traits = group.traits | traitsOfHolder(traitsOf(value)) | (isForeign ? Trait.HOLDS_FROZEN : 0);
  if (traits !== group.traits) state.version++;
  group.traits = traits;
  for (const object of state.writable(value)) if (hold(group, object)) state.version++;
}

export function writeTo(state: State, object: Allocation): void {
  const group = groupOf(object);
  const { id } = state.value;
  state.hasWrites = true;
  group.last = Math.max(group.last, id);
  // In a loop, a write may stand above the creation of what it writes.
  group.first = Math.min(group.first, id);
  (state.result.writes[id] ??= []).push(group);
  for (const { input, isPart } of group.inputs ?? []) state.note(input, isPart ? Effect.WRITE_ITEMS : Effect.WRITE);
}

/** Unknown code gets these objects: it may write all that they reach, and tangle them with each other and with `into`. */
export function writeDeep(state: State, objects: readonly Allocation[], into?: Allocation): void {
  if (objects.length === 0) return;
  const reached = new Set<Allocation>();
  for (const object of objects) reached.add(groupOf(object));
  const untouched: Allocation[] = [];
  let group: Allocation | undefined;
  for (const object of reached) {
    const isFrozen = object.fact && state.isFrozen(object.fact);
    if (object.closure || isFrozen) {
      untouched.push(object);
      if (object.closure && !isFrozen)
        for (const next of reachedByCalling(state, object.closure)) reached.add(groupOf(next));
      continue;
    }
    addContents(reached, object);
    if (group && groupOf(object) !== group) state.version++;
    group = group ? merge(group, object) : groupOf(object);
  }
  if (group) {
    if (into) group = merge(group, into);
    group.foreign = true;
    hold(group, group);
    writeTo(state, group);
  }
  const holder = group ?? into;
  // `each(items, (item) => list.push(item))` is done with its callback. One whose result is used may have kept it.
  if (holder) for (const object of untouched) if (!object.closure || !state.isStatement()) hold(holder, object);
}

/**
 * In `const list = []; useEffect(() => send(list)); append(list, item);` the last call is there to fill the literal.
 * What unknown code made counts as frozen by then, as it does under React Compiler.
 */
export function writeEnclosed(state: State, { objects, within }: Fact): void {
  if (![...objects, ...within].some(({ isEnclosed, closure, foreign }) => isEnclosed && !closure && !foreign)) return;
  for (const group of reachableFrom(objects)) if (!group.closure) writeTo(state, group);
}

function reachedByCalling(state: State, closure: Value): Allocation[] {
  return state.result.inner.get(closure)!.signature.captures.flatMap((effects, index) => {
    const value = captureFact(state, closure.operands[index]);
    if (effects & (Effect.MUTATE | Effect.MUTATE_ITEMS | Effect.CHANGE_BY_RESULT)) return value.objects;
    if (effects & REACHES) return state.writable(value);
    return effects & (Effect.ITERATE | Effect.ITERATE_ITEMS) ? iterated(state, value, effects) : [];
  });
}

/** The objects that iteration may use up. */
export function iterated(state: State, value: Fact, effects: Effect): Allocation[] {
  const objects = state.writable(value);
  if (objects.length === 0) return [];
  const whole =
    effects & Effect.ITERATE && value.type !== 'array' && value.type !== 'collection' ? objects.map(groupOf) : [];
  const groups = effects & Effect.ITERATE_ITEMS ? [...whole, ...reachableFrom(itemsOf(objects))] : whole;
  for (const { inputs } of groups)
    for (const { input, isPart } of inputs ?? []) state.note(input, isPart ? Effect.ITERATE_ITEMS : Effect.ITERATE);
  return groups.filter(({ foreign }) => foreign);
}

/** The source is seen to change this value. */
export function mutate(
  state: State,
  value: Fact,
  kind: Mutation['kind'],
  sure: boolean,
  node: Node = state.value.node,
): void {
  if (isPrimitive(value.type)) return;
  for (const object of value.objects) writeTo(state, object);
  const { origin } = value;
  const isOwnInput = isInput(state, origin);
  if (isOwnInput) state.note(origin, value.isPart ? Effect.MUTATE_ITEMS : Effect.MUTATE);
  if (origin) noteChange(state, value, { node, origin, kind, duringRender: true, sure, taints: true });
  if (value.objects.length > 0 && (!origin || isOwnInput)) return;
  // `copy.style.color = c` changes what `copy` shows, although it does not change `copy`.
  for (const object of value.within) writeTo(state, object);
  if (!isOwnInput && (origin || value.within.length === 0 || value.traits & Trait.HOLDS_FROZEN)) state.act(Act.IMPURE);
}

function isInput(state: State, origin: Value | undefined): origin is Value {
  return !state.situation.isRoot && (origin?.op === 'param' || origin?.op === 'capture');
}

export function noteChange(state: State, value: Fact, mutation: Mutation): void {
  const { mutations, changeSites } = state.result;
  if (isInput(state, mutation.origin)) {
    state.note(mutation.origin, mutation.sure ? Effect.CHANGE | Effect.SURELY : Effect.CHANGE);
    if (mutation.sure || !changeSites.has(mutation.origin)) changeSites.set(mutation.origin, mutation.node);
  } else if (!(value.traits & Trait.LIVE) || state.situation.tainted.size > 0) {
    mutations.set(state.value, [...(mutations.get(state.value) ?? []), mutation]);
  }
}
