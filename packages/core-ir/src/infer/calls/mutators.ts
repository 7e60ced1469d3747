// A method with the name of one that changes an array, a Map or a Set.
import { changesOnlyArrays, mayResizeList } from '../../guesses/methods.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import { isList, newSignature, type Signature } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { type Fact, nameOfOrigin } from '../facts.ts';
import { groupOf } from '../heap.ts';
import type { State } from '../state.ts';
import { mutate, noteChange } from '../writes.ts';
import type { MethodCall } from './methods.ts';
import { apply } from './signatures.ts';
import { unknownCall } from './unknown.ts';

export function inferMutator(state: State, method: MethodCall, signature: Signature): Fact {
  const { call, name, receiver, args } = method;
  const sure = isList(receiver) || (changesOnlyArrays(name) && call.operands[0].op !== 'global');
  if (name === 'sort' && isFrozenInput(state, receiver)) {
    noteSort(state, method, sure);
    if (receiver.origin) return apply(state, newSignature({ receiver: Effect.RETURN }, signature), receiver, args);
  }
  if (!sure && !isOwn(receiver)) return inferDoubtful(state, method, signature);
  const type = signature.receiver & Effect.RETURN ? receiver.type : signature.type;
  const effects = signature.receiver | (sure ? Effect.SURELY : 0);
  return apply(state, newSignature({ receiver: effects, type }, signature), receiver, args);
}

const isFrozenInput = (state: State, { objects, traits }: Fact): boolean =>
  objects.length === 0 && state.situation.isRoot && !(traits & Trait.LIVE);

const isOwn = ({ objects }: Fact): boolean =>
  objects.length > 0 && objects.every((object) => !groupOf(object).foreign && !groupOf(object).inputs);

/** Sorting again changes nothing, so the call can be cached, as long as what reads the array shares its keys. */
function noteSort(state: State, { call, receiver }: MethodCall, sure: boolean): void {
  const { sorts, acts } = state.result;
  const { origin } = receiver;
  sorts.set(call, origin);
  // That does not hold where another sort comes between.
  for (const [other, sorted] of sorts)
    if (other !== call && nameOfOrigin(sorted) === nameOfOrigin(origin))
      for (const { id } of [other, call]) acts[id] |= Act.IMPURE;
  if (origin)
    noteChange(state, receiver, { node: call.node, origin, kind: 'method', duringRender: true, sure, taints: false });
}

/** `date.add(1, 'day')` and `immutable.set(key, value)` give a changed copy, and their result is used. */
function inferDoubtful(state: State, { call, name, receiver, args }: MethodCall, signature: Signature): Fact {
  const { origin } = receiver;
  if (state.isStatement()) {
    mutate(state, receiver, 'method', false);
    const mayBeRouter = name === 'push' && !receiver.isPart;
    if (origin && !mayBeRouter) state.note(origin, mayResizeList(name) ? Effect.LIKELY | Effect.RESIZE : Effect.LIKELY);
  } else if (origin && call.statement.kind === 'result' && !call.parent)
    noteChange(state, receiver, {
      node: call.node,
      origin,
      kind: 'method',
      duringRender: false,
      sure: false,
      taints: false,
    });
  else if (mayResizeList(name)) mutate(state, receiver, 'method', false);
  if (name !== 'push' || call.operands[0].op === 'global' || call.parent) return unknownCall(state, receiver, args);
  const appending = newSignature({ receiver: Effect.WRITE, type: 'unknown', makes: 'shallow' }, signature);
  return apply(state, appending, receiver, args);
}
