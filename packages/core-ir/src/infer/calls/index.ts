// What may a call do to this render's objects? A signature says so, from a table or from a summary. Without one, it may
// do anything that the Rules of React allow.
import { isCall } from '../../ast.ts';
import { looksLikeHook } from '../../guesses/names.ts';
import type { ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { newSignature, type Signature } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { freeze } from '../escapes.ts';
import { type Fact, factOfKnown, UNKNOWN, variantOf, VOID } from '../facts.ts';
import { reachableFrom } from '../heap.ts';
import { memberFact } from '../members.ts';
import type { State } from '../state.ts';
import { actsOfCalling, noteHiddenReads } from '../trust/hidden-reads.ts';
import { inferHook, noteUpdater } from './hooks.ts';
import { inferMethod } from './methods.ts';
import { apply } from './signatures.ts';
import { unknownCall } from './unknown.ts';

export function inferCall(state: State, call: ValueOf<'call'>): Fact {
  const { method, construct } = call.data;
  const args: Fact[] = [];
  for (const operand of call.operands) args.push(state.factOf(operand));
  const target = args.shift()!;
  const callee = method === undefined ? target : memberFact(state, target, method);
  if (!construct && isHookCall(call, callee)) return inferHook(state, call, callee, args);
  if (callee.traits & Trait.LIVE || maySwallowSuspension(call)) state.act(Act.VOLATILE);
  noteHiddenReads(state, call, callee, args[0]?.type === 'void' ? 0 : args.length);

  const { known } = callee;
  const signature = construct ? known?.construct : known?.call;
  if (signature)
    return apply(state, fitToSpread(call, signature), method === undefined ? UNKNOWN : target, args, callee);
  if (method !== undefined) return inferMethod(state, { call, name: method, receiver: target, args }, callee);
  if (!known?.returns) return invoke(state, callee, args, construct);
  unknownCall(state, callee, args);
  return factOfKnown(known.returns);
}

function isHookCall({ node }: ValueOf<'call'>, { known, traits }: Fact): boolean {
  if (known?.hook || traits & Trait.CALL_HOOK) return true;
  const callsNoHook = !!known?.call && !(known.call.acts & Act.HOOK);
  return !callsNoHook && isCall(node) && looksLikeHook(node.callee);
}

/** A `catch` may have done that, so a function that is run in place keeps only its parts. */
const maySwallowSuspension = ({ data, operands: [head] }: ValueOf<'call'>): boolean =>
  data.method === undefined && head.op === 'closure' && head.data.values.some(({ block }) => block.kind === 'try');

/** After `...list`, an argument may stand at any position. */
function fitToSpread({ operands }: ValueOf<'call'>, signature: Signature): Signature {
  if (signature.params.length === 0 || !operands.some(({ op }) => op === 'item')) return signature;
  const from = operands.findIndex(({ op }) => op === 'item') - 1;
  const rest = signature.params.slice(from).reduce((all, effects) => all | effects, signature.rest);
  return newSignature({ params: signature.params.slice(0, from), rest }, signature);
}

export function invoke(state: State, callee: Fact, args: readonly Fact[], construct = false): Fact {
  if (callee.type === 'setter') {
    state.act(Act.IMPURE);
    for (const argument of args) freeze(state, argument);
    noteUpdater(state, callee, args[0]);
    return VOID;
  }
  state.act(actsOfCalling(callee.traits));
  if (callee.known?.call && !construct) return apply(state, callee.known.call, UNKNOWN, args, callee);
  if (!construct) return unknownCall(state, callee, args);
  // A constructor leaves its class alone, unless it has variables of this render to change.
  const isInert = !reachableFrom(callee.objects).some(({ closure, inputs }) => closure || inputs);
  return unknownCall(state, isInert ? variantOf(callee, callee.traits, UNKNOWN.objects) : callee, args, 'object');
}
