// A nested function is analysed once, with placeholders for the objects that it is given, and summarised as a
// signature. So are the helpers of the module.
import { isCell, type Value, type ValueOf } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Effect } from '../tables/effects.ts';
import { memberOf } from '../tables/known.ts';
import { METHODS } from '../tables/methods.ts';
import { Trait } from '../tables/traits.ts';
import { callbackArguments } from './calls/signatures.ts';
import { type Fact, fact, type Inference, traitsOfHolder } from './facts.ts';
import { hold, traitsOf } from './heap.ts';
import type { State } from './state.ts';
import { inferUnit } from './unit.ts';
import { Use } from './uses.ts';
import { noteChange } from './writes.ts';

export function inferClosure(state: State, closure: ValueOf<'closure'>): Fact {
  const inner = analyse(state, closure);
  const { signature, observable, changeSites } = inner;
  const own = state.allocate();
  own.closure = closure;

  let traits = traitsOfFunction(inner);
  for (const [index, holder] of closure.operands.entries()) {
    const value = state.factOf(holder);
    for (const object of value.objects) hold(own, object);
    if (observable) traits |= traitsOfHolder(traitsOf(value)) & Trait.HOLDS_LIVE;
    const effects = signature.captures[index] ?? 0;
    if (!(effects & (Effect.CHANGE | Effect.CHANGE_LATER))) continue;
    state.hasChangingClosures = true;
    const node = changeSites.get(closure.data.captures[index]) ?? closure.node;
    const sure = !!(effects & Effect.SURELY);
    const { origin } = value;
    if (!origin) continue;
    if (effects & Effect.LIKELY) state.note(origin, Effect.LIKELY);
    if (effects & Effect.RESIZE) state.note(origin, Effect.RESIZE);
    const taints = sure || (!!(effects & Effect.RESIZE) && origin.op !== 'param');
    noteChange(state, value, { node, origin, kind: 'method', duringRender: false, sure, taints });
  }

  // A child that is given the same function again does not call it again, although it would now give more.
  const use = state.result.uses[closure.id];
  const isRenderProp = use & Use.RENDER_PROP || signature.type === 'element';
  if (
    observable &&
    use !== Use.HANDLER &&
    (signature.acts & Act.READS_LIVE || (signature.acts & (Act.VOLATILE | Act.REREAD) && isRenderProp))
  ) {
    state.act(Act.VOLATILE | (signature.acts & (Act.READS_LIVE | Act.RELIED_ON)));
    traits |= Trait.HOLDS_LIVE;
  }
  return (own.fact = fact('function', traits, [own], { known: { call: signature }, closure }));
}

export function traitsOfFunction({ signature: { acts }, observable, fillsArguments }: Inference): Trait {
  const isVolatile = (observable || fillsArguments) && acts & Act.VOLATILE;
  return (
    (isVolatile ? Trait.CALL_VOLATILE | Trait.PASS_VOLATILE : 0) |
    (observable && acts & Act.REREAD ? Trait.CALL_REREAD : 0) |
    (observable && acts & Act.READS_SHARED ? Trait.CALL_SHARED : 0) |
    (acts & Act.IMPURE ? Trait.CALL_IMPURE : 0) |
    (acts & Act.HOOK ? Trait.CALL_HOOK : 0)
  );
}

function analyse(state: State, closure: ValueOf<'closure'>): Inference {
  const { inner } = state.result;
  const unit = closure.data;
  // An input that the function cannot change needs no placeholder.
  const seen = (value: Fact): Fact => {
    const isOwn = !!value.known?.call?.captures.some(Boolean);
    return fact(value.type, traitsOf(value), state.isMutable(value) ? value.objects : [], {
      known: isOwn ? undefined : value.known,
    });
  };
  const captured = unit.captures.map((_, index) => {
    const holder = closure.operands[index] as ValueOf<'enclose'>;
    const { early, lateUntil, binding } = holder.data;
    if (early) return undefined;
    const value = seen(state.factOf(holder));
    return lateUntil < 0 && !isCell(binding) ? value : fact('unknown', value.traits, [state.allocate()]);
  });
  const params = paramsOfCallback(state, closure).map(seen);

  // In a loop, the summary stands as long as the inputs look the same.
  const shape =
    closure.block.loop &&
    [...captured, ...params].map((value) => value && `${value.type}${value.traits}:${value.objects.length > 0}`).join();
  const earlier = inner.get(closure);
  if (earlier && state.shapes.get(closure) === shape) return earlier;
  if (shape !== undefined) state.shapes.set(closure, shape);
  const { module, tracked, tainted, needy, reliedOn } = state.situation;
  const result = inferUnit(unit, {
    module,
    isRoot: false,
    takesProps: false,
    tracked,
    tainted,
    needy,
    reliedOn,
    params,
    captured,
  });
  inner.set(closure, result);
  return result;
}

/** What the parameters are, if the closure is written in place as the callback of an array method. */
function paramsOfCallback(state: State, closure: Value): Fact[] {
  const call = closure.parent;
  if (call?.op !== 'call' || call.data.method === undefined) return [];
  const [receiver, list] = call.operands;
  const callback = (memberOf(state.factOf(receiver).known, call.data.method)?.call ?? METHODS.get(call.data.method))
    ?.callback;
  if (!callback || callback.results === 'reduced' || call.operands[callback.at + 1] !== closure) return [];
  return callbackArguments(state, callback.results, state.factOf(callback.at === 0 ? receiver : list));
}
