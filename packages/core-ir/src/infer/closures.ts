// A nested function is analysed once, with placeholders for the objects that it is given, and summarised as a
// signature. So are the helpers of the module.
import { isHandlerName } from '../discover/names.ts';
import { isCell, type Value, type ValueOf } from '../lower/ir.ts';
import * as K from '../tables/knowledge.ts';
import { METHODS } from '../tables/methods.ts';
import { callbackArguments } from './calls.ts';
import { type Fact, fact, type Inference, traitsOfHolder, VOID } from './facts.ts';
import { type Allocation, groupOf, hold, reachableFrom } from './heap.ts';
import { inferUnit } from './index.ts';
import type { State } from './state.ts';
import { AS_HANDLER, AS_RENDER_PROP } from './uses.ts';

export function inferClosure(state: State, closure: ValueOf<'closure'>): Fact {
  const inner = analyse(state, closure);
  const { signature, observable, changeSites } = inner;
  const own = state.allocate();
  own.closure = closure;

  let traits = traitsOfFunction(inner);
  for (const [index, holder] of closure.operands.entries()) {
    const value = state.factOf(holder);
    for (const object of value.objects) hold(own, object);
    if (observable) traits |= traitsOfHolder(state.traitsOf(value)) & K.HOLDS_LIVE;
    const effects = signature.captures[index] ?? 0;
    if (!(effects & (K.CHANGE | K.CHANGE_LATER))) continue;
    state.hasChangingClosures = true;
    const node = changeSites.get(closure.data.captures[index]) ?? closure.node;
    const sure = !!(effects & K.SURELY);
    const { origin } = value;
    if (!origin) continue;
    if (effects & K.LIKELY) state.note(origin, K.LIKELY);
    const taints = sure || (!!(effects & K.LIKELY) && origin.op !== 'param');
    state.noteChange(value, { node, origin, kind: 'method', duringRender: false, sure, taints });
  }

  // A child that is given the same function again does not call it again, although it would now give more.
  const use = state.result.uses[closure.id];
  const isRenderProp = use & AS_RENDER_PROP || signature.type === 'element';
  if (
    observable &&
    use !== AS_HANDLER &&
    (signature.acts & K.READS_LIVE || (signature.acts & K.VOLATILE && isRenderProp))
  ) {
    state.act(K.VOLATILE | (signature.acts & K.READS_LIVE));
    traits |= K.HOLDS_LIVE;
  }
  const { parent } = closure;
  if (parent?.op === 'object' && isHandlerName(parent.data.names[parent.operands.indexOf(closure)]))
    traits &= ~K.PASS_VOLATILE;
  return (own.fact = fact('function', traits, [own], undefined, { call: signature }, false, [], closure));
}

export function traitsOfFunction({ signature: { acts }, observable }: Inference): number {
  const isVolatile = observable && acts & K.VOLATILE;
  return (
    (isVolatile ? K.CALL_VOLATILE | K.PASS_VOLATILE : 0) |
    (acts & K.IMPURE ? K.CALL_IMPURE : 0) |
    (acts & K.HOOK ? K.CALL_HOOK : 0)
  );
}

function analyse(state: State, closure: ValueOf<'closure'>): Inference {
  const { inner } = state.result;
  const unit = closure.data;
  // An input that the function cannot change needs no placeholder.
  const seen = (value: Fact): Fact => {
    const isOwn = !!value.known?.call?.captures.some(Boolean);
    return fact(
      value.type,
      state.traitsOf(value),
      state.isMutable(value) ? value.objects : [],
      undefined,
      isOwn ? undefined : value.known,
    );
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
  const result = inferUnit(unit, { ...state.situation, isRoot: false, takesProps: false, params, captured });
  inner.set(closure, result);
  return result;
}

/** What the parameters are, if the closure is written in place as the callback of an array method. */
function paramsOfCallback(state: State, closure: Value): Fact[] {
  const call = closure.parent;
  if (call?.op !== 'call' || call.data.method === undefined) return [];
  const [receiver, list] = call.operands;
  const callback = (K.memberOf(state.factOf(receiver).known, call.data.method)?.call ?? METHODS.get(call.data.method))
    ?.callback;
  if (!callback || callback.results === 'reduced' || call.operands[callback.at + 1] !== closure) return [];
  return callbackArguments(state, callback.results, state.factOf(callback.at === 0 ? receiver : list));
}

/** Reads the signature off a function whose values have all been inferred. */
export function summarise(state: State): void {
  const { result, effects } = state;
  const { unit, facts } = result;
  const { async, generator } = unit.info.node;
  const returned = unit.values
    .filter(({ op, operands }) => op === 'return' && operands.length > 0)
    .map(({ operands }) => operands[0]);
  const yields = returned.some(({ id, node }) => facts[id].type !== 'void' && node.type !== 'AssignmentExpression');
  const last = unit.values.at(-1);
  const endsInReturn = last?.op === 'return' && last.block.kind === 'body';
  const value = state.join([
    ...returned.map(({ id }) => facts[id]),
    ...(endsInReturn && returned.length > 0 ? [] : [VOID]),
  ]);
  let acts = 0;
  for (const { id, op } of unit.values) acts |= result.acts[id] | (op === 'repeat' ? K.COSTLY : 0);
  if (acts & K.OPAQUE) acts |= K.COSTLY;

  const noteInputs = (groups: Iterable<Allocation>, whole: number, part: number): Allocation[] => {
    const own: Allocation[] = [];
    for (const group of groups) {
      for (const { input, isPart } of group.inputs ?? []) state.note(input, isPart ? part : whole);
      if (!group.inputs || group.foreign) own.push(group);
    }
    return own;
  };
  const isPlain = value.objects.length === 0;
  const tops = isPlain ? [] : noteInputs(value.objects.map(groupOf), K.RETURN, K.RETURN_ITEM);
  const inside = isPlain
    ? []
    : noteInputs(reachableFrom(tops.flatMap(({ contents }) => [...(contents ?? [])])), K.HOLD, K.HOLD_ITEMS);
  const stored = state.placeholders.flatMap((placeholder) => {
    const group = groupOf(placeholder);
    const input = placeholder.inputs![0].input;
    if (group.last < 0) return [];
    const others = [...reachableFrom([group])].filter(
      (other) => !other.inputs || other.foreign || other.inputs.some((entry) => entry.input !== input),
    );
    return noteInputs(others, K.KEEP, K.KEEP);
  });
  // What a closure in the result changes later is state of the result's own.
  const isStateful = [...tops, ...inside].some(({ last, inputs }) => last === Infinity && !inputs);
  const isForeign = (groups: Allocation[]): boolean => groups.some(({ foreign, closure }) => foreign || closure);
  const isDeferred = async || generator;

  const effectsOf = (input: Value): number => {
    const own = effects.get(input) ?? 0;
    if (!isDeferred) return own;
    // A generator runs when its result is read, and an async function goes on after the call.
    return (
      own |
      (generator && own ? K.ANYTHING : own & (K.RETURN | K.RETURN_ITEM) ? K.HOLD : 0) |
      (async && own & K.CHANGE ? K.CHANGE_LATER : 0)
    );
  };
  const params = unit.params.map(effectsOf);
  const captures = unit.captures.map(effectsOf);
  const hasRest = unit.info.node.params.at(-1)?.type === 'RestElement';
  const usesArguments = unit.values.some(
    ({ op, node }) => op === 'opaque' && node.type === 'Identifier' && node.name === 'arguments',
  );
  result.observable =
    generator ||
    (yields && !async) ||
    captures.some((own) => own & (K.WRITE | K.WRITE_ITEMS) && own & (K.MUTATE | K.MUTATE_ITEMS | K.CALL));
  result.signature = K.signature({
    params: hasRest ? params.slice(0, -1) : params,
    rest: usesArguments ? K.ANYTHING : hasRest ? params.at(-1)! : 0,
    captures,
    acts: isStateful ? acts | K.VOLATILE : acts,
    type: isDeferred ? 'object' : value.type === 'setter' ? 'function' : value.type,
    traits: (state.traitsOf(value) & ~K.STABLE) | (isStateful ? K.CALL_VOLATILE | K.HOLDS_LIVE : 0),
    makes:
      isDeferred || usesArguments || isForeign(tops) || isForeign(inside)
        ? 'foreign'
        : inside.length > 0
          ? 'nested'
          : tops.length > 0
            ? 'shallow'
            : 'nothing',
    stores: isForeign(stored) ? 'foreign' : stored.length > 0 ? 'nested' : 'nothing',
  });
}
