// Objects and arrays that the source writes out, and the rest of a pattern.
import { isCall } from '../ast.ts';
import { isHandlerName, looksLikeHook } from '../guesses/names.ts';
import { type Value, type ValueOf, variableOf } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { METHODS, passesForReading } from '../tables/methods.ts';
import type { Type } from '../tables/signatures.ts';
import { Trait } from '../tables/traits.ts';
import { type Fact, fact, variantOf } from './facts.ts';
import { groupOf, hold } from './heap.ts';
import { readAny } from './members.ts';
import { partOf } from './parts.ts';
import type { State } from './state.ts';
import { storeIn } from './writes.ts';

export function build(state: State, type: Type, parts: readonly Value[], traits = Trait.NONE): Fact {
  const own = state.allocate();
  for (const part of parts) storeIn(state, own, state.factOf(part));
  const made = fact(type, traits, [own]);
  if (!own.merged) own.fact = made;
  return made;
}

export function inferObject(state: State, object: ValueOf<'object'>): Fact {
  const { operands, data, node } = object;
  const functions = operands.map((operand) => state.factOf(operand)).filter(({ type }) => type === 'function');
  // Like an instance of a class with state, it is live once a hook or the module keeps it.
  const isStore = functions.length > 0 && !state.situation.isRoot && state.situation.module.file.stateful.has(node);
  const traits =
    (actsWhenRead(object, functions) ? Trait.ACCESSORS : 0) | (isStore ? Trait.MARKED | Trait.HOLDS_LIVE : 0);
  const made = build(state, 'object', [], traits);
  const [own] = made.objects;
  operands.forEach((operand, index) => {
    const value = state.factOf(operand);
    // Code that is given the object does not call its handlers at once.
    const isHandler = value.type === 'function' && isHandlerName(data.names[index]);
    storeIn(state, own, isHandler ? variantOf(value, value.traits & ~Trait.PASS_VOLATILE) : value);
  });
  // With a `map` or an iterator of its own, it is not to be taken for an array.
  if (functions.length > 0 && data.names.some((name) => name === '' || METHODS.has(name))) groupOf(own).foreign = true;
  // What a getter gives counts as a part of the object.
  if (data.accessors) hold(own, own);
  const prototype = data.names.indexOf('__proto__');
  if (prototype >= 0) storeIn(state, own, partOf(state, state.factOf(operands[prototype])));
  return made;
}

/** Whether it has a getter, a `toString` or the like that is not pure. */
function actsWhenRead({ operands, data }: ValueOf<'object'>, functions: readonly Fact[]): boolean {
  const isImpure = ({ known }: Fact): boolean =>
    !known?.call || !!(known.call.acts & (Act.VOLATILE | Act.IMPURE)) || known.call.captures.some(Boolean);
  const assigns = (operand: Value): boolean =>
    operand.op === 'closure' && operand.data.values.some(({ op }) => op === 'store');
  if (functions.some(isImpure)) return data.accessors || data.names.some(passesForReading);
  return data.accessors && operands.some(assigns);
}

export function inferRest(state: State, rest: ValueOf<'rest'>): Fact {
  if (rest.data === 'array') return build(state, 'array', rest.operands);
  if (isOnlyHandedToCall(state, rest)) return fact('object');
  const made = build(state, 'object', []);
  storeIn(state, made.objects[0], readAny(state, state.factOf(rest.operands[0])));
  return made;
}

/**
 * In `omit(rest)`, if that is the only mention of `rest`, nothing else can see what the call does to it. The call is
 * keyed on its fields, and `rest` needs no region, which could not span the hooks in between.
 */
function isOnlyHandedToCall(state: State, rest: Value): boolean {
  const { values } = state.result.unit;
  const { objects, traits } = state.factOf(rest.operands[0]);
  const isFrozen = state.situation.isRoot && objects.length === 0 && !(traits & ~Trait.HOLDS_FROZEN);
  const assign = values[rest.id + 1];
  if (!isFrozen || assign.op !== 'assign' || assign.data.assigned) return false;
  const mentions = values.filter((value) => variableOf(value) === assign.data);
  if (mentions.length !== 1) return false;
  const [{ parent, op, block, id }] = mentions;
  if (op !== 'load' || block.loop || block.kind === 'loop') return false;
  const isArgument = parent?.op === 'call' && parent.operands[0].id !== id;
  return isArgument && isCall(parent.node) && !looksLikeHook(parent.node.callee);
}
