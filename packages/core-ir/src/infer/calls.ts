// What does a call do? A signature says so, from a table or from a summary. Without one, it may do anything that
// the Rules of React allow.
import { calleeName, isCall } from '../ast.ts';
import { isHookName, looksLikeHook } from '../discover/names.ts';
import type { ValueOf } from '../lower/ir.ts';
import { CLOCK_METHODS } from '../tables/clocks.ts';
import { WINDOW } from '../tables/globals.ts';
import { FORM_STATE, INERT_MEMBERS } from '../tables/libraries.ts';
import * as K from '../tables/knowledge.ts';
import {
  AMBIGUOUS_METHODS,
  ARRAY_MUTATORS,
  INSTANCE_MUTATORS,
  isTextMethod,
  METHODS,
  PRIMITIVE_METHOD,
} from '../tables/methods.ts';
import { PROPS } from '../tables/react.ts';
import {
  ELEMENT,
  type Fact,
  fact,
  factOfKnown,
  nameOfOrigin,
  PRIMITIVE,
  traitsOfHolder,
  traitsOfPart,
  UNKNOWN,
  variantOf,
  VOID,
} from './facts.ts';
import { type Allocation, groupOf, hold, reachableFrom, traitsOf } from './heap.ts';
import { inferHook, noteUpdater } from './hooks.ts';
import type { State } from './state.ts';
import { AS_HANDLER, AS_OBJECT } from './uses.ts';
import { INSPECTED } from './ways.ts';

type Call = ValueOf<'call'>;

/** A named member of a value. */
export function memberFact(state: State, object: Fact, name: string, origin = object.origin): Fact {
  const known = K.memberOf(object.known, name);
  if (known) return factOfKnown(known, origin, true);
  if (name === 'length' && object.type === 'array') return PRIMITIVE;
  if (object.traits & K.LIVE && INERT_MEMBERS.has(name)) return UNKNOWN;
  const part = state.partOf(object, origin);
  const isOwn = object.type === 'object' && object.objects.length > 0;
  const extra =
    name === FORM_STATE && !isOwn ? K.LIVE | K.MARKED : isHookName(name) && name !== 'use' ? K.CALL_HOOK : 0;
  return extra ? variantOf(part, part.traits | extra) : part;
}

export function inferCall(state: State, call: Call): Fact {
  const { method, construct } = call.data;
  const args: Fact[] = [];
  for (const operand of call.operands) args.push(state.factOf(operand));
  const target = args.shift()!;
  const callee = method === undefined ? target : memberFact(state, target, method);
  const { known } = callee;
  const isSummarised = !!known?.call && !(known.call.acts & K.HOOK);
  if (
    !construct &&
    (known?.hook ||
      callee.traits & K.CALL_HOOK ||
      (!isSummarised && isCall(call.node) && looksLikeHook(call.node.callee)))
  ) {
    return inferHook(state, call, callee, args);
  }
  if (callee.traits & K.LIVE) state.act(K.VOLATILE);

  // A `catch` may have swallowed a suspension, so a function that is run in place keeps only its parts.
  const [head] = call.operands;
  if (method === undefined && head.op === 'closure' && head.data.values.some(({ block }) => block.kind === 'try'))
    state.act(K.VOLATILE);

  noteHiddenReads(state, call, callee, args[0]?.type === 'void' ? 0 : args.length);
  const signature = construct ? known?.construct : known?.call;
  if (signature)
    return apply(state, fitToSpread(call, signature), method === undefined ? UNKNOWN : target, args, callee);
  if (method !== undefined) return inferMethod(state, call, method, target, callee, args);
  if (known?.returns) {
    unknownCall(state, callee, args);
    return factOfKnown(known.returns);
  }
  return invoke(state, callee, args, construct);
}

/** A call may read more than it is given: the clock, the state of a module, or the inside of what changes in place. */
function noteHiddenReads(state: State, call: Call, { known, traits }: Fact, count: number): void {
  const { method, construct } = call.data;
  if (count < (known?.clockBelow ?? CLOCK_METHODS.get(method ?? '') ?? 0)) state.act(K.VOLATILE | K.READS_CLOCK);
  if (state.result.ways[call.id] & INSPECTED) state.act(K.REREAD);
  if (known?.call) state.act(actsOfCalling(traits));
  // With nothing to work on, `getToken()` can only tell what its module holds.
  else if (
    count === 0 &&
    !construct &&
    !isFactory(call) &&
    !known?.isPure &&
    !METHODS.has(method ?? '') &&
    !isTextMethod(method ?? '') &&
    state.result.uses[call.id]
  ) {
    let [root] = call.operands;
    while (root.op === 'member') [root] = root.operands;
    if (root.op === 'global' && state.situation.module.mayHideState(root.data.binding)) state.act(K.REREAD);
  }
}

/** `createClient()` tells nothing: it makes something, which an effect may depend on. */
const isFactory = ({ node }: Call): boolean =>
  isCall(node) && /^create\w*(Client|Store|Editor|Instance)$/.test(calleeName(node.callee) ?? '');

const actsOfCalling = (traits: number): number =>
  (traits & K.CALL_REREAD ? K.REREAD : 0) | (traits & K.CALL_SHARED ? K.READS_SHARED : 0);

/** After `...list`, an argument may stand at any position. */
function fitToSpread({ operands }: Call, signature: K.Signature): K.Signature {
  if (signature.params.length === 0 || !operands.some(({ op }) => op === 'item')) return signature;
  const from = operands.findIndex(({ op }) => op === 'item') - 1;
  const rest = signature.params.slice(from).reduce((all, effects) => all | effects, signature.rest);
  return K.signature({ params: signature.params.slice(0, from), rest }, signature);
}

function invoke(state: State, callee: Fact, args: readonly Fact[], construct = false): Fact {
  if (callee.type === 'setter') {
    state.act(K.IMPURE);
    for (const argument of args) state.freeze(argument);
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

function inferMethod(
  state: State,
  call: Call,
  name: string,
  receiver: Fact,
  callee: Fact,
  args: readonly Fact[],
): Fact {
  if (name === 'call' && receiver.closure && !state.isMutable(args[0] ?? UNKNOWN))
    return invoke(state, receiver, args.slice(1));
  if (name === 'bind' && (receiver.type === 'function' || receiver.type === 'setter'))
    return bind(state, receiver, args);
  const signature = METHODS.get(name);
  if (K.isPrimitive(receiver.type))
    return apply(
      state,
      signature && signature.type !== 'unknown'
        ? signature
        : name === 'slice' || name === 'concat'
          ? METHODS.get('trim')!
          : PRIMITIVE_METHOD,
      receiver,
      args,
    );
  const isTyped = receiver.type === 'array' || receiver.type === 'collection';
  const whole = variantOf(receiver, receiver.traits | callee.traits);
  if (!signature && INSTANCE_MUTATORS.test(name)) noteInstanceChange(state, receiver);
  if (!signature || (!isTyped && !mayBeBuiltIn(state, call, name, signature, receiver)))
    return unknownCall(state, whole, args);
  if (signature.receiver & K.MUTATE) return inferMutator(state, call, name, signature, receiver, args);
  if (isTyped)
    return apply(
      state,
      signature.type === 'unknown' && signature.makes === 'shallow'
        ? K.signature({ type: receiver.type }, signature)
        : signature,
      receiver,
      args,
    );

  // The name alone is not trusted where it could hide a write: `builder.map(...)`, lodash's `_.concat(list)`, or
  // `users.find(id)`.
  const isForeign = state.writable(receiver).some((object) => groupOf(object).foreign);
  const isGlobal = call.operands[0].op === 'global';
  const isLibrary = signature.callback
    ? (isGlobal || signature.receiver & K.RETURN_ITEM) && args.length > 0 && args[0].type !== 'function'
    : isGlobal && args.some((argument) => state.isMutable(argument));
  const mayDiffer = (isForeign && signature.receiver & K.ITERATE) || isLibrary || receiver.type === 'object';
  if (!mayDiffer || K.isPrimitive(signature.type)) return apply(state, signature, receiver, args);
  if (signature.callback) {
    state.act(K.COSTLY);
    callDirectly(state, args[0] ?? UNKNOWN);
  }
  return unknownCall(state, whole, args);
}

/** A function's side effects wait for the call of the bound one. */
function bind(state: State, target: Fact, args: readonly Fact[]): Fact {
  const isImpure = target.type === 'setter' || target.traits & K.CALL_IMPURE;
  const bound = unknownCall(
    state,
    variantOf(target, target.traits & ~K.CALL_IMPURE, target.objects, 'function'),
    args,
    'function',
  );
  return isImpure ? variantOf(bound, bound.traits | K.CALL_IMPURE) : bound;
}

/** Whether a method of a receiver that is not known to be a list is used as the built-in one would be. */
function mayBeBuiltIn(state: State, call: Call, name: string, signature: K.Signature, receiver: Fact): boolean {
  if (AMBIGUOUS_METHODS.has(name) || receiver.known === PROPS) return false;
  // A column's `sort(a, b, direction)`
  if (name === 'sort') return call.operands.length <= 2;
  // lodash's `_.reduce(list, add, [])`
  if (signature.callback?.results === 'reduced') return call.operands.length <= 3;
  if (signature.type !== 'primitive' || signature.callback || signature.receiver & K.MUTATE) return true;
  // A library's `_.join(list)`
  if (call.operands.some((operand, index) => index > 0 && state.factOf(operand).type === 'array')) return false;
  // A builder's `query.includes(table)`, for its effect or with more to follow
  const isUsedAsPrimitive = !state.isStatement() && !(state.result.uses[call.id] & AS_OBJECT);
  return isUsedAsPrimitive && (receiver.type !== 'object' || !isTextMethod(name));
}

/** A handler that calls `form.append(...)` on an object of this render finds a new one after each render. */
function noteInstanceChange(state: State, { type, objects, origin, isPart }: Fact): void {
  if (type === 'object' && objects.length > 0 && origin?.op === 'capture' && !isPart) state.note(origin, K.CHANGE);
}

function inferMutator(
  state: State,
  call: Call,
  name: string,
  signature: K.Signature,
  receiver: Fact,
  args: readonly Fact[],
): Fact {
  const isTyped = receiver.type === 'array' || receiver.type === 'collection';
  const isOwn =
    receiver.objects.length > 0 &&
    receiver.objects.every((object) => !groupOf(object).foreign && !groupOf(object).inputs);
  const isModule = call.operands[0].op === 'global';
  const sure = isTyped || (ARRAY_MUTATORS.has(name) && !isModule);
  const { origin } = receiver;
  if (name === 'sort' && receiver.objects.length === 0 && state.situation.isRoot && !(receiver.traits & K.LIVE)) {
    // Sorting again changes nothing, so the call can be cached, as long as what reads the array shares its keys.
    state.result.sorts.set(call, origin);
    // That does not hold where another sort comes between.
    for (const [other, sorted] of state.result.sorts)
      if (other !== call && nameOfOrigin(sorted) === nameOfOrigin(origin))
        for (const { id } of [other, call]) state.result.acts[id] |= K.IMPURE;
    if (origin)
      state.noteChange(receiver, { node: call.node, origin, kind: 'method', duringRender: true, sure, taints: false });
    if (origin) return apply(state, K.signature({ receiver: K.RETURN }, signature), receiver, args);
  }
  if (sure || isOwn)
    return apply(
      state,
      K.signature(
        {
          receiver: signature.receiver | (sure ? K.SURELY : 0),
          type: signature.receiver & K.RETURN ? receiver.type : signature.type,
        },
        signature,
      ),
      receiver,
      args,
    );

  // `date.add(1, 'day')` and `immutable.set(key, value)` give a changed copy, and their result is used.
  if (state.isStatement()) {
    state.mutate(receiver, 'method', false);
    // A router has a `push` too.
    if (origin && (name !== 'push' || receiver.isPart))
      state.note(origin, name === 'push' || name === 'pop' ? K.LIKELY | K.RESIZE : K.LIKELY);
  } else if (origin && call.statement.kind === 'result' && !call.parent)
    state.noteChange(receiver, { node: call.node, origin, kind: 'method', duringRender: false, sure, taints: false });
  else if (name === 'push' || name === 'pop') state.mutate(receiver, 'method', false);
  if (name !== 'push' || isModule || call.parent) return unknownCall(state, receiver, args);
  return apply(state, K.signature({ receiver: K.WRITE, type: 'unknown', makes: 'shallow' }, signature), receiver, args);
}

function callDirectly(state: State, callee: Fact, traits = traitsOf(callee)): void {
  if (traits & (K.CALL_VOLATILE | K.LIVE)) state.act(K.VOLATILE);
  if (traits & K.CALL_IMPURE || callee.type === 'setter') state.act(K.IMPURE);
  if (traits & K.CALL_HOOK) state.act(K.HOOK);
  state.act(actsOfCalling(traits));
  for (const object of state.writable(callee))
    for (const { input } of groupOf(object).inputs ?? []) state.note(input, K.CALL);
}

/** Unknown code may call what it is given, unless all that it makes of it is a handler. */
function passToUnknown(state: State, value: Fact): void {
  if (state.result.uses[state.value.id] === AS_HANDLER) return;
  const traits = traitsOf(value);
  state.act(actsOfCalling(traits) | (traits & K.PASS_VOLATILE ? K.VOLATILE : 0));
}

export function unknownCall(state: State, callee: Fact, args: readonly Fact[], type: K.Type = 'unknown'): Fact {
  callDirectly(state, callee, traitsOf(callee, callee.traits & ~K.CALL_HOOK));
  state.act(state.situation.tracked ? K.OPAQUE | K.VOLATILE : K.OPAQUE);
  const own = state.allocate();
  groupOf(own).foreign = true;
  hold(own, own);
  let traits = traitsOf(callee) & ~(K.CALL_REREAD | K.CALL_SHARED);
  const objects = state.writable(callee).slice();
  for (const argument of args) {
    passToUnknown(state, argument);
    const isSetUp = argument.known === WINDOW && state.result.unit.info.order < 0;
    if (!isSetUp) traits |= traitsOf(argument) & ~K.MARKED;
    for (const object of state.writable(argument)) objects.push(object);
  }
  state.writeDeep(objects, own);
  if (state.isStatement()) for (const value of [callee, ...args]) state.writeEnclosed(value);
  const result = fact(type, (traitsOfPart(traits) & ~K.CALL_HOOK) | (state.situation.tracked ? K.LIVE : 0), [own]);
  if (!own.merged) own.fact = result;
  return result;
}

function apply(state: State, signature: K.Signature, receiver: Fact, args: readonly Fact[], callee?: Fact): Fact {
  const { callback } = signature;
  state.act(signature.acts);
  const inputs: [Fact, number][] = [[receiver, signature.receiver]];
  for (const [index, argument] of args.entries())
    if (index !== callback?.at) inputs.push([argument, signature.params[index] ?? signature.rest]);
  const closure = callee?.closure;
  if (closure)
    for (const [index, effects] of signature.captures.entries())
      inputs.push([state.captureFact(closure.operands[index]), effects]);

  const returned: Fact[] = [];
  const held: Fact[] = [];
  let given = callee?.traits ?? 0;
  for (const [value, effects] of inputs) {
    given |= traitsOf(value);
    if (effects & K.READ && value.type === 'ref') state.act(K.VOLATILE);
    if (effects & K.RETURN) returned.push(value);
    if (effects & K.HOLD) held.push(value);
  }
  applyWrites(state, signature, inputs);
  // It may run a getter or a setter of what it is given.
  if (given & K.ACCESSORS)
    unknownCall(
      state,
      UNKNOWN,
      inputs.map(([value]) => value),
    );
  for (const [value, effects] of inputs) {
    if (effects & K.RETURN_ITEM) returned.push(state.deepPartOf(value));
    // A helper cannot tell that what it takes a `current` from is a ref.
    if (signature.acts & K.VOLATILE && value.traits & K.MAY_BE_REF && signature.type === 'unknown')
      returned.push(fact('unknown', K.LIVE));
    if (effects & K.HOLD_ITEMS) held.push(state.deepPartOf(value));
  }
  if (callback && args.length > callback.at) {
    const results = applyCallback(state, callback, callback.at === 0 ? receiver : args[0], args);
    // `flatMap` holds the items of the results.
    if (callback.results === 'held') held.push(results, state.partOf(results));
    else if (callback.results === 'reduced') returned.push(results);
  }

  const { type, makes } = signature;
  if (K.isPrimitive(type)) return signature.traits ? fact(type, signature.traits) : type === 'void' ? VOID : PRIMITIVE;
  if (type === 'element') return ELEMENT;
  let traits = signature.traits | (traitsOfHolder(given) & (K.HOLDS_LIVE | (makes === 'shallow' ? K.MARKED : 0)));
  if (makes === 'foreign' && traits & K.HOLDS_LIVE) traits |= K.LIVE;
  if (makes === 'nothing' && returned.length === 1 && !traits && type === 'unknown') return returned[0];
  if (makes !== 'nothing') {
    const own = state.allocate();
    if (makes !== 'shallow') hold(own, own);
    groupOf(own).foreign ||= makes === 'foreign';
    for (const value of held) state.store(own, value);
    const made = fact(type, traits, [own]);
    if (returned.length === 0) return made;
    returned.push(made);
  }
  const joined = state.join([...returned, UNKNOWN]);
  return variantOf(joined, joined.traits | traits, joined.objects, type);
}

function applyWrites(state: State, { stores }: K.Signature, inputs: readonly [Fact, number][]): void {
  const targets: Allocation[] = [];
  for (const [value, effects] of inputs) {
    if (effects & (K.WRITE | K.MUTATE | K.WRITE_ITEMS))
      targets.push(...(effects & K.MUTATE ? value.objects : state.writable(value)));
  }
  for (const target of targets) {
    if (target.closure && stores === 'nothing') continue;
    if (stores !== 'nothing') {
      const own = state.allocate();
      hold(own, own);
      groupOf(own).foreign ||= stores === 'foreign';
      hold(target, own);
    }
    for (const [value, effects] of inputs) {
      if (!(effects & K.KEEP)) continue;
      state.store(target, value);
      // A summary does not say whether it keeps a value or its parts, and `Object.assign` keeps the parts.
      if (state.value.op !== 'call' || !/^(push|unshift|add|set)$/.test(state.value.data.method ?? ''))
        state.store(target, state.deepPartOf(value));
    }
  }

  const tangled: Allocation[] = [];
  for (const [value, effects] of inputs) {
    if (effects === 0) continue;
    const sure = !!(effects & K.SURELY);
    if (effects & K.CALL) callDirectly(state, value);
    else if (effects & (K.WRITE | K.WRITE_ITEMS) && effects & K.WRITE_ITEMS) passToUnknown(state, value);
    if (effects & K.MUTATE) state.mutate(value, 'method', sure);
    if (effects & K.MUTATE_ITEMS) state.mutate(state.deepPartOf(value), 'method', sure);
    if (effects & K.CHANGE && !(effects & (K.MUTATE | K.MUTATE_ITEMS)) && value.origin) {
      state.noteChange(value, {
        node: state.value.node,
        origin: value.origin,
        kind: 'method',
        duringRender: false,
        sure,
        taints: false,
      });
    }
    if (effects & K.LIKELY && value.origin) state.note(value.origin, effects & (K.LIKELY | K.RESIZE));
    if (effects & K.CHANGE_LATER) state.changeLater(value);
    if (effects & K.CHANGE_BY_RESULT) {
      const result = groupOf(state.allocate());
      result.changes = [...(result.changes ?? []), value];
      for (const object of value.objects) hold(result, object);
      state.hasChangingClosures = true;
    }
    if (effects & (K.WRITE | K.CALL)) {
      for (const object of state.writable(value)) {
        if (object.closure || effects & K.CALL || effects & K.WRITE_ITEMS) tangled.push(object);
        else state.write(object);
      }
    } else if (effects & K.WRITE_ITEMS) tangled.push(...state.writable(state.deepPartOf(value)));
    if (effects & (K.ITERATE | K.ITERATE_ITEMS)) tangled.push(...state.iterated(value, effects));
    if (effects & K.FREEZE) state.freeze(value);
    if (effects & K.SPREAD) state.escape(value);
    if (effects & K.THROW && value.objects.length > 0) {
      // An error of the function's own may hold the value.
      state.store(state.allocate(), value);
      state.mayThrow(state.join([value, state.deepPartOf(value), fact('unknown', 0, [state.allocate()])]));
    }
  }
  state.writeDeep(tangled);
}

/** What the callback of an array method is called with, in order. The accumulator of `reduce` is not among them. */
export function callbackArguments(state: State, results: string, list: Fact): Fact[] {
  const item = state.partOf(list);
  // A Map's `forEach` gives a key where an array's gives an index.
  const mayBeMap =
    list.type === 'collection' || (results === 'ignored' && list.type !== 'array' && item.objects.length > 0);
  return [item, results === 'compared' || mayBeMap ? item : PRIMITIVE, list];
}

function applyCallback(
  state: State,
  { at, results }: NonNullable<K.Signature['callback']>,
  list: Fact,
  args: readonly Fact[],
): Fact {
  const given = callbackArguments(state, results, list);
  const callback = args[at];
  if (callback.traits & K.LIVE) state.act(K.VOLATILE);
  if (results !== 'reduced') return invoke(state, callback, given);
  // Two rounds let the accumulator be anything that the callback may return.
  let total = args[1] ?? given[0];
  for (let round = 0; round < 2; round++) total = state.join([total, invoke(state, callback, [total, ...given])]);
  return total;
}
