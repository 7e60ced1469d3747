// A method that nothing is known of but its name. It may be a built-in one, or only look like one.
import { hasTooManyArguments, isAmbiguousMethod, mayChangeInstance } from '../../guesses/methods.ts';
import type { ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import { isTextMethod, METHODS, PRIMITIVE_METHOD } from '../../tables/methods.ts';
import { PROPS } from '../../tables/react.ts';
import { isList, isPrimitive, newSignature, type Signature, type Type } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { type Fact, UNKNOWN, variantOf } from '../facts.ts';
import { groupOf } from '../heap.ts';
import type { State } from '../state.ts';
import { Use } from '../uses.ts';
import { invoke } from './index.ts';
import { inferMutator } from './mutators.ts';
import { apply } from './signatures.ts';
import { callDirectly, unknownCall } from './unknown.ts';

export interface MethodCall {
  call: ValueOf<'call'>;
  name: string;
  receiver: Fact;
  args: readonly Fact[];
}

export function inferMethod(state: State, method: MethodCall, callee: Fact): Fact {
  const { name, receiver, args } = method;
  if (name === 'call' && receiver.closure && !state.isMutable(args[0] ?? UNKNOWN))
    return invoke(state, receiver, args.slice(1));
  if (name === 'bind' && (receiver.type === 'function' || receiver.type === 'setter'))
    return bind(state, receiver, args);
  if (isPrimitive(receiver.type)) return apply(state, signatureOnPrimitive(name), receiver, args);

  const signature = METHODS.get(name);
  const isTyped = isList(receiver);
  const whole = variantOf(receiver, receiver.traits | callee.traits);
  if (!signature && mayChangeInstance(name)) noteInstanceChange(state, receiver);
  if (!signature || (!isTyped && !mayBeBuiltIn(state, method, signature))) return unknownCall(state, whole, args);
  if (signature.receiver & Effect.MUTATE) return inferMutator(state, method, signature);
  if (isTyped) return apply(state, signatureOnList(signature, receiver.type), receiver, args);
  if (isPrimitive(signature.type) || !mayHideWrite(state, method, signature))
    return apply(state, signature, receiver, args);
  if (signature.callback) {
    state.act(Act.COSTLY);
    callDirectly(state, args[0] ?? UNKNOWN);
  }
  return unknownCall(state, whole, args);
}

function signatureOnPrimitive(name: string): Signature {
  const signature = METHODS.get(name);
  if (signature && signature.type !== 'unknown') return signature;
  // On text these two give text, as `trim` does.
  return name === 'slice' || name === 'concat' ? METHODS.get('trim')! : PRIMITIVE_METHOD;
}

/** A copy has the type of what it is made from. */
const signatureOnList = (signature: Signature, type: Type): Signature =>
  signature.type === 'unknown' && signature.makes === 'shallow' ? newSignature({ type }, signature) : signature;

/** Whether a method of a receiver that is not known to be a list is used as the built-in one would be. */
function mayBeBuiltIn(state: State, { call, name, receiver, args }: MethodCall, signature: Signature): boolean {
  if (isAmbiguousMethod(name) || receiver.known === PROPS || hasTooManyArguments(name, signature, args.length))
    return false;
  if (signature.type !== 'primitive' || signature.callback || signature.receiver & Effect.MUTATE) return true;
  // A library's `_.join(list)`
  if (args.some(({ type }) => type === 'array')) return false;
  // A builder's `query.includes(table)`, for its effect or with more to follow
  const isUsedAsPrimitive = !state.isStatement() && !(state.result.uses[call.id] & Use.OBJECT);
  return isUsedAsPrimitive && (receiver.type !== 'object' || !isTextMethod(name));
}

/** The name alone is not trusted for `builder.map(...)`, lodash's `_.concat(list)`, or `users.find(id)`. */
function mayHideWrite(state: State, { call, receiver, args }: MethodCall, signature: Signature): boolean {
  if (receiver.type === 'object') return true;
  if (signature.receiver & Effect.ITERATE && state.writable(receiver).some((object) => groupOf(object).foreign))
    return true;
  const isGlobal = call.operands[0].op === 'global';
  if (!signature.callback) return isGlobal && args.some((argument) => state.isMutable(argument));
  const lacksCallback = args.length > 0 && args[0].type !== 'function';
  return lacksCallback && (isGlobal || !!(signature.receiver & Effect.RETURN_ITEM));
}

/** A function's side effects wait for the call of the bound one. */
function bind(state: State, target: Fact, args: readonly Fact[]): Fact {
  const isImpure = target.type === 'setter' || target.traits & Trait.CALL_IMPURE;
  const bound = unknownCall(
    state,
    variantOf(target, target.traits & ~Trait.CALL_IMPURE, target.objects, 'function'),
    args,
    'function',
  );
  return isImpure ? variantOf(bound, bound.traits | Trait.CALL_IMPURE) : bound;
}

/** A handler that calls `form.append(...)` on an object of this render finds a new one after each render. */
function noteInstanceChange(state: State, { type, objects, origin, isPart }: Fact): void {
  if (type === 'object' && objects.length > 0 && origin?.op === 'capture' && !isPart) state.note(origin, Effect.CHANGE);
}
