// A call whose signature is known: what it is given, and what it gives.
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import { isPrimitive, type Signature } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { ELEMENT, type Fact, fact, PRIMITIVE, traitsOfHolder, UNKNOWN, variantOf, VOID } from '../facts.ts';
import { groupOf, hold, traitsOf } from '../heap.ts';
import { captureFact, deepPartOf, joinFacts, partOf } from '../parts.ts';
import type { State } from '../state.ts';
import { storeIn } from '../writes.ts';
import { applyEffects } from './effects.ts';
import { invoke } from './index.ts';
import { unknownCall } from './unknown.ts';

/** The receiver, an argument or a capture, with what the call does to it. */
export type Input = readonly [Fact, Effect];

/** What the result may be, and what it may hold. */
interface Flow {
  returned: Fact[];
  held: Fact[];
}

export function apply(state: State, signature: Signature, receiver: Fact, args: readonly Fact[], callee?: Fact): Fact {
  const { callback } = signature;
  state.act(signature.acts);
  const inputs: Input[] = [[receiver, signature.receiver]];
  for (let index = 0; index < args.length; index++)
    if (index !== callback?.at) inputs.push([args[index], signature.params[index] ?? signature.rest]);
  const closure = callee?.closure;
  if (closure)
    signature.captures.forEach((effects, index) => inputs.push([captureFact(state, closure.operands[index]), effects]));

  const flow: Flow = { returned: [], held: [] };
  let given = callee?.traits ?? Trait.NONE;
  for (const [value, effects] of inputs) {
    given |= traitsOf(value);
    if (effects & Effect.READ && value.type === 'ref') state.act(Act.VOLATILE);
    if (effects & Effect.RETURN) flow.returned.push(value);
    if (effects & Effect.HOLD) flow.held.push(value);
  }
  applyEffects(state, signature, inputs);
  // It may run a getter or a setter of what it is given.
  if (given & Trait.ACCESSORS)
    unknownCall(
      state,
      UNKNOWN,
      inputs.map(([value]) => value),
    );
  for (const input of inputs) addParts(state, signature, input, flow);
  if (callback && args.length > callback.at) {
    const results = applyCallback(state, callback, callback.at === 0 ? receiver : args[0], args);
    // `flatMap` holds the items of the results.
    if (callback.results === 'held') flow.held.push(results, partOf(state, results));
    else if (callback.results === 'reduced') flow.returned.push(results);
  }
  return resultOf(state, signature, given, flow);
}

function addParts(state: State, { acts, type }: Signature, [value, effects]: Input, { returned, held }: Flow): void {
  if (effects & Effect.RETURN_ITEM) returned.push(deepPartOf(state, value));
  // A helper cannot tell that what it takes a `current` from is a ref.
  if (acts & Act.VOLATILE && value.traits & Trait.MAY_BE_REF && type === 'unknown')
    returned.push(fact('unknown', Trait.LIVE));
  if (effects & Effect.HOLD_ITEMS) held.push(deepPartOf(state, value));
}

function resultOf(state: State, signature: Signature, given: Trait, { returned, held }: Flow): Fact {
  const { type, makes } = signature;
  if (isPrimitive(type)) return signature.traits ? fact(type, signature.traits) : type === 'void' ? VOID : PRIMITIVE;
  if (type === 'element') return ELEMENT;
  let traits =
    signature.traits | (traitsOfHolder(given) & (Trait.HOLDS_LIVE | (makes === 'shallow' ? Trait.MARKED : 0)));
  if (makes === 'foreign' && traits & Trait.HOLDS_LIVE) traits |= Trait.LIVE;
  const addsNothing = makes === 'nothing' && !traits && type === 'unknown';
  if (addsNothing && returned.length === 1) return returned[0];
  if (makes !== 'nothing') {
    const own = state.allocate();
    if (makes !== 'shallow') hold(own, own);
    groupOf(own).foreign ||= makes === 'foreign';
    for (const value of held) storeIn(state, own, value);
    const made = fact(type, traits, [own]);
    if (returned.length === 0) return made;
    returned.push(made);
  }
  const joined = joinFacts(state, [...returned, UNKNOWN]);
  return variantOf(joined, joined.traits | traits, joined.objects, type);
}

/** What the callback of an array method is called with, in order. The accumulator of `reduce` is not among them. */
export function callbackArguments(state: State, results: string, list: Fact): Fact[] {
  const item = partOf(state, list);
  // A Map's `forEach` gives a key where an array's gives an index.
  const mayBeMap =
    list.type === 'collection' || (results === 'ignored' && list.type !== 'array' && item.objects.length > 0);
  return [item, results === 'compared' || mayBeMap ? item : PRIMITIVE, list];
}

function applyCallback(
  state: State,
  { at, results }: NonNullable<Signature['callback']>,
  list: Fact,
  args: readonly Fact[],
): Fact {
  const given = callbackArguments(state, results, list);
  const callback = args[at];
  if (callback.traits & Trait.LIVE) state.act(Act.VOLATILE);
  if (results !== 'reduced') return invoke(state, callback, given);
  // Two rounds let the accumulator be anything that the callback may return.
  let total = args[1] ?? given[0];
  for (let round = 0; round < 2; round++) total = joinFacts(state, [total, invoke(state, callback, [total, ...given])]);
  return total;
}
