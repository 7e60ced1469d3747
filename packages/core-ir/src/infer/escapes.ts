// What becomes of a value that React, a caller or a variable outside gets hold of.
import { NEVER } from '../lower/ir.ts';
import { Effect } from '../tables/effects.ts';
import type { Fact } from './facts.ts';
import { reachableFrom } from './heap.ts';
import { captureFact } from './parts.ts';
import type { State } from './state.ts';

/** React has the value from here on, and with a closure, the variables that it reads. */
export function freeze(state: State, value: Fact): void {
  for (const object of value.objects) object.isEnclosed = false;
  if (value.objects.length === 0 || state.isFrozen(value)) return;
  letEscape(state, value);
  for (const pending = [value]; pending.length > 0;) {
    const next = pending.pop()!;
    if (next.objects.length === 0 || state.isFrozen(next)) continue;
    next.frozenFrom = state.value.id;
    next.frozenUntil = state.value.block.last;
    if (next !== value) for (const object of next.objects) object.isEnclosed = true;
    for (const holder of next.closure?.operands ?? []) pending.push(state.factOf(holder));
  }
}

/** The value outlives the call, so its closures may run at any time. */
export function letEscape(state: State, value: Fact, effect = Effect.CHANGE_LATER): void {
  if (!state.hasChangingClosures) return;
  for (const { closure, changes } of reachableFrom(value.objects)) {
    for (const changed of changes ?? []) changeLater(state, changed, effect);
    for (const [index, effects] of (closure && state.result.inner.get(closure)!.signature.captures.entries()) ?? []) {
      if (effects & (Effect.CHANGE | Effect.CHANGE_BY_RESULT))
        changeLater(state, captureFact(state, closure!.operands[index]), effect);
    }
  }
}

export function changeLater(state: State, value: Fact, effect = Effect.CHANGE_LATER): void {
  for (const group of reachableFrom(value.objects)) {
    if (group.closure) continue;
    state.hasWrites = true;
    group.last = NEVER;
    for (const { input } of group.inputs ?? []) state.note(input, effect);
  }
}
