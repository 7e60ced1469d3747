// Carries out on the heap what a signature says of each input.
import { Effect } from '../../tables/effects.ts';
import { STORING_METHODS } from '../../tables/methods.ts';
import type { Signature } from '../../tables/signatures.ts';
import { changeLater, freeze, letEscape } from '../escapes.ts';
import { fact, type Fact } from '../facts.ts';
import { type Allocation, groupOf, hold } from '../heap.ts';
import { deepPartOf, joinFacts } from '../parts.ts';
import type { State } from '../state.ts';
import { iterated, mutate, noteChange, storeIn, writeDeep, writeTo } from '../writes.ts';
import type { Input } from './signatures.ts';
import { callDirectly, passToUnknown } from './unknown.ts';

export function applyEffects(state: State, { stores }: Signature, inputs: readonly Input[]): void {
  const targets: Allocation[] = [];
  for (const [value, effects] of inputs) {
    if (effects & (Effect.WRITE | Effect.MUTATE | Effect.WRITE_ITEMS))
      targets.push(...(effects & Effect.MUTATE ? value.objects : state.writable(value)));
  }
  for (const target of targets) if (!target.closure || stores !== 'nothing') fill(state, target, stores, inputs);

  const tangled: Allocation[] = [];
  for (const [value, effects] of inputs) {
    if (effects === 0) continue;
    if (effects & Effect.CALL) callDirectly(state, value);
    else if (effects & Effect.WRITE_ITEMS) passToUnknown(state, value);
    applyChanges(state, value, effects);
    applyWrites(state, value, effects, tangled);
    if (effects & Effect.FREEZE) freeze(state, value);
    if (effects & Effect.SPREAD) letEscape(state, value);
    if (effects & Effect.THROW && value.objects.length > 0) {
      // An error of the function's own may hold the value.
      storeIn(state, state.allocate(), value);
      state.mayThrow(joinFacts(state, [value, deepPartOf(state, value), fact('unknown', 0, [state.allocate()])]));
    }
  }
  writeDeep(state, tangled);
}

/** What the call writes may get the inputs that it keeps, and objects that it makes. */
function fill(state: State, target: Allocation, stores: Signature['stores'], inputs: readonly Input[]): void {
  if (stores !== 'nothing') {
    const own = state.allocate();
    hold(own, own);
    groupOf(own).foreign ||= stores === 'foreign';
    hold(target, own);
  }
  // A summary does not say whether it keeps a value or its parts, and `Object.assign` keeps the parts.
  const keepsWhole = state.value.op === 'call' && STORING_METHODS.has(state.value.data.method ?? '');
  for (const [value, effects] of inputs) {
    if (!(effects & Effect.KEEP)) continue;
    storeIn(state, target, value);
    if (!keepsWhole) storeIn(state, target, deepPartOf(state, value));
  }
}

/** The changes that the source shows, now or after the render. */
function applyChanges(state: State, value: Fact, effects: Effect): void {
  const sure = !!(effects & Effect.SURELY);
  const { origin } = value;
  if (effects & Effect.MUTATE) mutate(state, value, 'method', sure);
  if (effects & Effect.MUTATE_ITEMS) mutate(state, deepPartOf(state, value), 'method', sure);
  if (effects & Effect.CHANGE && !(effects & (Effect.MUTATE | Effect.MUTATE_ITEMS)) && origin)
    noteChange(state, value, {
      node: state.value.node,
      origin,
      kind: 'method',
      duringRender: false,
      sure,
      taints: false,
    });
  if (effects & Effect.LIKELY && origin) state.note(origin, effects & (Effect.LIKELY | Effect.RESIZE));
  if (effects & Effect.CHANGE_LATER) changeLater(state, value);
  if (effects & Effect.CHANGE_BY_RESULT) {
    const result = groupOf(state.allocate());
    result.changes = [...(result.changes ?? []), value];
    for (const object of value.objects) hold(result, object);
    state.hasChangingClosures = true;
  }
}

/** The writes that are only possible. `tangled` gets the objects that may be written at any depth. */
function applyWrites(state: State, value: Fact, effects: Effect, tangled: Allocation[]): void {
  if (effects & (Effect.WRITE | Effect.CALL)) {
    for (const object of state.writable(value)) {
      if (object.closure || effects & (Effect.CALL | Effect.WRITE_ITEMS)) tangled.push(object);
      else writeTo(state, object);
    }
  } else if (effects & Effect.WRITE_ITEMS) tangled.push(...state.writable(deepPartOf(state, value)));
  if (effects & (Effect.ITERATE | Effect.ITERATE_ITEMS)) tangled.push(...iterated(state, value, effects));
}
