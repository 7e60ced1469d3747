// Reads the signature off a function whose values have all been inferred.
import { isPromiseMethod } from '../guesses/methods.ts';
import { NEVER, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Effect } from '../tables/effects.ts';
import { newSignature, type Signature } from '../tables/signatures.ts';
import { Trait } from '../tables/traits.ts';
import { type Fact, type Inference, VOID } from './facts.ts';
import { type Allocation, groupOf, itemsOf, reachableFrom, traitsOf } from './heap.ts';
import { joinFacts } from './parts.ts';
import type { State } from './state.ts';

interface Survey {
  acts: Act;
  returned: Fact[];
  /** It returns something that a caller may want. */
  yields: boolean;
  usesArguments: boolean;
  /** It assigns a property of `this`, as a constructor does. */
  fillsThis: boolean;
}

/** A function that gives a promise is like an async one. */
const isPromise = (value: Value): boolean => value.op === 'call' && isPromiseMethod(value.data.method ?? '');

function survey({ unit: { values }, facts, acts }: Inference): Survey {
  const found: Survey = { acts: 0, returned: [], yields: false, usesArguments: false, fillsThis: false };
  for (const { id, op, operands, node } of values) {
    found.acts |= acts[id] | (op === 'repeat' ? Act.COSTLY : 0);
    // An arrow function may be borrowing them.
    if (op === 'opaque')
      found.usesArguments ||=
        node.type === 'ArrowFunctionExpression' || (node.type === 'Identifier' && node.name === 'arguments');
    if (op === 'store') found.fillsThis ||= operands[0].node.type === 'ThisExpression';
    if (op !== 'return' || operands.length === 0) continue;
    const [result] = operands;
    found.returned.push(facts[result.id]);
    found.yields ||=
      facts[result.id].type !== 'void' && result.node.type !== 'AssignmentExpression' && !isPromise(result);
  }
  const { op, block } = values[values.length - 1];
  if (op !== 'return' || block.kind !== 'body' || found.returned.length === 0) found.returned.push(VOID);
  if (found.acts & Act.OPAQUE) found.acts |= Act.COSTLY;
  return found;
}

/** Notes an effect on the inputs among these groups, and gives the groups that the function may have made. */
function noteInputs(state: State, groups: readonly Allocation[], whole: Effect, part: Effect): Allocation[] {
  const own: Allocation[] = [];
  for (const group of groups) {
    if (group.inputs) for (const { input, isPart } of group.inputs) state.note(input, isPart ? part : whole);
    if (!group.inputs || group.foreign) own.push(group);
  }
  return own;
}

const isForeign = ({ foreign, closure }: Allocation): boolean => foreign || !!closure;

function describeResult(state: State, { objects, known }: Fact, signature: Signature): void {
  const tops = noteInputs(state, objects.map(groupOf), Effect.RETURN, Effect.RETURN_ITEM);
  const inside = noteInputs(state, reachableFrom(itemsOf(tops)), Effect.HOLD, Effect.HOLD_ITEMS);
  const made = tops.concat(inside);
  for (const group of made) group.leavesBy ??= 'result';
  signature.makes = made.some(isForeign)
    ? 'foreign'
    : inside.length > 0
      ? 'nested'
      : tops.length > 0
        ? 'shallow'
        : 'nothing';
  // What a closure in the result changes later is state of the result's own.
  if (!made.some(({ last, inputs }) => last === NEVER && !inputs)) return;
  signature.acts |= Act.VOLATILE;
  // A function that gives nothing and has no properties, as a debounced one, shows none of that state.
  const isSilent = known?.call?.type === 'void' && tops.every(({ last }) => last < 0);
  signature.traits |= Trait.CALL_VOLATILE | (isSilent ? 0 : Trait.HOLDS_LIVE);
}

function describeStores(state: State, placeholder: Allocation, signature: Signature): void {
  const [{ input }] = placeholder.inputs!;
  const others = reachableFrom([placeholder]).filter(
    (other) => !other.inputs || other.foreign || other.inputs.some((entry) => entry.input !== input),
  );
  const stored = noteInputs(state, others, Effect.KEEP, Effect.KEEP);
  for (const group of stored) group.leavesBy = 'store';
  if (stored.some(isForeign)) signature.stores = 'foreign';
  else if (stored.length > 0 && signature.stores === 'nothing') signature.stores = 'nested';
}

/** A generator runs when its result is read, and an async function goes on after the call. */
function effectsOn({ effects, result }: State, inputs: readonly Value[]): Effect[] {
  const { async, generator } = result.unit.info.node;
  const found: Effect[] = [];
  for (const input of inputs) {
    let own = effects.get(input) ?? 0;
    if (generator && own) own |= Effect.ANYTHING;
    else if (async && own & (Effect.RETURN | Effect.RETURN_ITEM)) own |= Effect.HOLD;
    found.push(async && own & Effect.CHANGE ? own | Effect.CHANGE_LATER : own);
  }
  return found;
}

const isObservableWrite = (effects: Effect): boolean =>
  !!(effects & (Effect.WRITE | Effect.WRITE_ITEMS) && effects & (Effect.MUTATE | Effect.MUTATE_ITEMS | Effect.CALL));

export function summarise(state: State): void {
  const { result } = state;
  const { unit } = result;
  const { async, generator, params } = unit.info.node;
  const { acts, returned, yields, usesArguments, fillsThis } = survey(result);
  const value = joinFacts(state, returned);
  const signature = (result.signature = newSignature({}));
  signature.acts = acts;
  signature.type = async || generator ? 'object' : value.type === 'setter' ? 'function' : value.type;
  signature.traits = traitsOf(value) & ~Trait.STABLE;
  if (value.objects.length > 0) describeResult(state, value, signature);
  for (const { objects } of state.thrown)
    for (const group of noteInputs(state, reachableFrom(objects), Effect.THROW, Effect.THROW)) group.leavesBy = 'store';
  if (async || generator || usesArguments) signature.makes = 'foreign';
  for (const placeholder of state.placeholders)
    if (groupOf(placeholder).last >= 0) describeStores(state, placeholder, signature);

  const effects = effectsOn(state, unit.params);
  if (params.at(-1)?.type === 'RestElement') signature.rest = effects.pop()!;
  if (usesArguments) signature.rest = Effect.ANYTHING;
  signature.params = effects;
  signature.captures = effectsOn(state, unit.captures);
  result.observable = generator || (yields && !async) || signature.captures.some(isObservableWrite);
  // Only a change that is seen counts here: most handlers call a method of their event.
  result.fillsArguments =
    fillsThis || [...effects, signature.rest].some((own) => own & (Effect.MUTATE | Effect.MUTATE_ITEMS));
}
