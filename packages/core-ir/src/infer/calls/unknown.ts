// A call of code that nothing is known of. It may write all that it is given and that React does not have yet.
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import { WINDOW } from '../../tables/globals.ts';
import type { Type } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { type Fact, fact, traitsOfPart } from '../facts.ts';
import { groupOf, hold, traitsOf } from '../heap.ts';
import type { State } from '../state.ts';
import { actsOfCalling } from '../trust/hidden-reads.ts';
import { Use } from '../uses.ts';
import { writeDeep, writeEnclosed } from '../writes.ts';

export function unknownCall(state: State, callee: Fact, args: readonly Fact[], type: Type = 'unknown'): Fact {
  callDirectly(state, callee, traitsOf(callee, callee.traits & ~Trait.CALL_HOOK));
  state.act(state.situation.tracked ? Act.OPAQUE | Act.VOLATILE : Act.OPAQUE);
  const own = state.allocate();
  groupOf(own).foreign = true;
  hold(own, own);
  let traits = traitsOf(callee) & ~(Trait.CALL_REREAD | Trait.CALL_SHARED);
  const objects = state.writable(callee).slice();
  for (const argument of args) {
    passToUnknown(state, argument);
    const isSetUp = argument.known === WINDOW && state.result.unit.info.order < 0;
    if (!isSetUp) traits |= traitsOf(argument) & ~Trait.MARKED;
    for (const object of state.writable(argument)) objects.push(object);
  }
  writeDeep(state, objects, own);
  if (state.isStatement()) for (const value of [callee, ...args]) writeEnclosed(state, value);
  const result = fact(type, (traitsOfPart(traits) & ~Trait.CALL_HOOK) | (state.situation.tracked ? Trait.LIVE : 0), [
    own,
  ]);
  if (!own.merged) own.fact = result;
  return result;
}

export function callDirectly(state: State, callee: Fact, traits = traitsOf(callee)): void {
  if (traits & (Trait.CALL_VOLATILE | Trait.LIVE)) state.act(Act.VOLATILE);
  if (traits & Trait.CALL_IMPURE || callee.type === 'setter') state.act(Act.IMPURE);
  if (traits & Trait.CALL_HOOK) state.act(Act.HOOK);
  state.act(actsOfCalling(traits));
  for (const object of state.writable(callee))
    for (const { input } of groupOf(object).inputs ?? []) state.note(input, Effect.CALL);
}

/** Unknown code may call what it is given, unless all that it makes of it is a handler. */
export function passToUnknown(state: State, value: Fact): void {
  if (state.result.uses[state.value.id] === Use.HANDLER) return;
  const traits = traitsOf(value);
  state.act(actsOfCalling(traits) | (traits & Trait.PASS_VOLATILE ? Act.VOLATILE : 0));
}
