// The fact of one value, from those of its operands.
import { isCall } from '../ast.ts';
import { isHandlerName, looksLikeHook } from '../discover/names.ts';
import { isCell, isLoopHead, type Value, type ValueOf, variableOf } from '../lower/ir.ts';
import * as K from '../tables/knowledge.ts';
import { METHODS, passesForReading } from '../tables/methods.ts';
import { PROPS } from '../tables/react.ts';
import { inferCall, memberFact, unknownCall } from './calls.ts';
import { inferClosure } from './closures.ts';
import { inferElement } from './elements.ts';
import { type Fact, fact, factOfKnown, PRIMITIVE, UNKNOWN, variantOf, VOID } from './facts.ts';
import { groupOf, hold, traitsOf } from './heap.ts';
import { FORCED, type State } from './state.ts';

export function inferValue(state: State, value: Value): Fact {
  const { operands } = value;
  switch (value.op) {
    case 'load':
      return isCell(value.data) ? state.partOf(state.factOf(operands[0]), undefined) : state.factOf(operands[0]);
    case 'assign':
      return state.factOf(operands[0]);
    case 'enclose':
      return value.data.early ? UNKNOWN : state.factOf(operands[0]);
    case 'constant':
      return value.data === 'undefined' ? VOID : PRIMITIVE;
    case 'member':
      return inferMember(state, value);
    case 'global':
      return state.situation.module.read(state, value.data.name, value.data.binding);
    case 'call':
      return inferCall(state, value);
    case 'element':
      return inferElement(state, value);
    case 'closure':
      return inferClosure(state, value);
    case 'operator':
      return inferOperator(state, value);
    case 'join':
      return inferJoin(state, value);
    case 'param':
      return inferParam(state, value);
    case 'index':
    case 'spread':
      return read(state, state.factOf(operands[0]));
    case 'item': {
      const list = state.factOf(operands[0]);
      const known = K.memberOf(list.known, String(value.data));
      if (known && value.data >= 0) return factOfKnown(known, list.origin, true);
      state.writeDeep(state.iterated(list, K.ITERATE));
      return state.partOf(list);
    }
    case 'object':
      return inferObject(state, value);
    case 'array':
      return build(state, 'array', operands);
    case 'rest': {
      if (value.data === 'array') return build(state, 'array', operands);
      if (isOnlyHandedToCall(state, value)) return fact('object');
      const made = build(state, 'object', []);
      state.store(made.objects[0], read(state, state.factOf(operands[0])));
      return made;
    }
    case 'cell':
      return build(state, 'object', []);
    case 'store':
      return inferStore(state, value);
    case 'opaque':
      return inferOpaque(state, value);
    case 'return':
      if (operands.length > 0)
        state.escape(
          state.factOf(operands[0]),
          state.factOf(operands[0]).closure ? K.CHANGE_BY_RESULT : K.CHANGE_LATER,
        );
      return VOID;
    case 'throw':
      state.mayThrow(state.factOf(operands[0]));
      return VOID;
    case 'capture':
    case 'branch':
    case 'jump':
    case 'mark':
    case 'repeat':
      return VOID;
  }
}

function inferOperator(state: State, { operands, data }: ValueOf<'operator'>): Fact {
  let traits = 0;
  for (const operand of operands) {
    const value = state.factOf(operand);
    traits |= value.traits;
    // It may be turned into a primitive by a method of its own.
    if (value.traits & K.ACCESSORS) unknownCall(state, value, []);
  }
  return traits & K.RANDOM ? fact('primitive', K.RANDOM) : data === 'void' ? VOID : PRIMITIVE;
}

function inferOpaque(state: State, { id, data, operands }: ValueOf<'opaque'>): Fact {
  const given = operands.map((operand) => state.factOf(operand));
  if (data === 'write') state.act(K.IMPURE);
  if (data === 'read') state.act(K.VOLATILE);
  // What is stored outside the function may be changed at any time.
  if (data === 'write') for (const operand of given) state.escape(operand);
  const { acts } = state.result;
  const own = acts[id];
  const result = unknownCall(state, UNKNOWN, given);
  acts[id] = own;
  return data === 'read' ? variantOf(result, result.traits | K.LIVE) : result;
}

/**
 * In `omit(rest)`, if that is the only mention of `rest`, nothing else can see what the call does to it. The call is
 * keyed on its fields, and `rest` needs no region, which could not span the hooks in between.
 */
function isOnlyHandedToCall(state: State, rest: Value): boolean {
  const { values } = state.result.unit;
  const source = state.factOf(rest.operands[0]);
  const assign = values[rest.id + 1];
  if (
    !state.situation.isRoot ||
    source.objects.length > 0 ||
    source.traits & ~K.HOLDS_FROZEN ||
    assign.op !== 'assign' ||
    assign.data.assigned
  )
    return false;
  const [{ parent, op, block, id }, other] = [...values.filter((value) => variableOf(value) === assign.data), rest];
  const isArgument =
    op === 'load' && parent?.op === 'call' && parent.operands[0].id !== id && !block.loop && block.kind !== 'loop';
  return other === rest && isArgument && isCall(parent.node) && !looksLikeHook(parent.node.callee);
}

function inferParam(state: State, param: ValueOf<'param'>): Fact {
  const { isRoot, takesProps, tracked, tainted, params } = state.situation;
  if (isRoot)
    return fact(
      takesProps && param.data === 0 ? 'object' : 'unknown',
      tracked || tainted.has(param) ? K.LIVE : 0,
      [],
      param,
      takesProps && param.data === 0 ? PROPS : undefined,
    );
  return inputFact(state, param, param.node.type === 'RestElement' ? undefined : params[param.data]);
}

/** A parameter or capture of a function that is being summarised. */
export function inputFact(state: State, input: Value, outside: Fact | undefined): Fact {
  const objects = !outside || outside.objects.length > 0 ? [state.placeholder(input)] : [];
  return fact(
    outside?.type ?? 'unknown',
    outside?.traits ?? (state.situation.tracked ? K.LIVE : 0),
    objects,
    input,
    outside?.known,
  );
}

function inferJoin(state: State, join: ValueOf<'join'>): Fact {
  const { facts } = state.result;
  // On the first pass over a loop, its later assignments have no facts yet.
  const known: Fact[] = [];
  for (const operand of join.operands) if (operand.id < facts.length) known.push(state.factOf(operand));
  if (join.node.type === 'CatchClause') known.push(...state.thrown);
  const joined = state.join(known);
  if (joined.objects.length > 0 && isDefaulted(state, join)) state.defaulted.push(joined);
  if (!isLoopHead(join)) return joined;
  const before = facts[join.id];
  const grown = before ? state.join([before, joined]) : joined;
  const isSame =
    before &&
    grown.type === before.type &&
    grown.traits === before.traits &&
    grown.objects.every((object) => before.objects.some((other) => groupOf(other) === groupOf(object)));
  if (!isSame) state.version++;
  return grown;
}

/** `{ items = [] }` or `props.items ?? []` */
function isDefaulted(state: State, { data, operands, node }: ValueOf<'join'>): boolean {
  const isFallback = node.type === 'AssignmentPattern' || (node.type === 'LogicalExpression' && node.operator !== '&&');
  if (!state.situation.isRoot || !isFallback || data.binding) return false;
  const [given, fallback] = operands;
  const { origin, objects } = state.factOf(given);
  return !!origin && objects.length === 0 && (fallback.op === 'array' || fallback.op === 'object');
}

/** Any property of a value, which may have a getter. */
function read(state: State, object: Fact): Fact {
  if (object.type === 'ref') state.act(K.VOLATILE);
  return traitsOf(object) & K.ACCESSORS ? unknownCall(state, object, []) : state.partOf(object);
}

function inferMember(state: State, member: ValueOf<'member'>): Fact {
  const [operand] = member.operands;
  const object = state.factOf(operand);
  const { name } = member.data;
  const { isRoot, takesProps, tainted } = state.situation;
  if (isRoot && takesProps && object.origin?.op === 'param' && object.origin.data === 0 && !object.isPart) {
    const prop = memberFact(state, object, name, member);
    return variantOf(prop, prop.traits | (tainted.has(name) ? K.LIVE : 0), prop.objects, prop.type, false);
  }
  const isOwn = object.type === 'object' && object.objects.length > 0;
  if ((name === 'current' && !isOwn) || (name === 'value' && object.type === 'ref')) {
    state.act(K.VOLATILE);
    // `page.current` may be ordinary data, but it costs little to read it on every render.
    const { node } = operand;
    const isRef =
      object.type === 'ref' ||
      (object.traits & K.MAY_BE_REF && object.isPart) ||
      /ref$/i.test(operand.op === 'member' ? operand.data.name : 'name' in node ? String(node.name) : '');
    const part = state.partOf(object);
    const isChanged = object.type === 'ref' && tainted.has(FORCED);
    return fact('unknown', isRef ? K.LIVE | (isChanged ? K.MARKED : 0) : part.traits, part.objects);
  }
  if (traitsOf(object) & K.ACCESSORS) return read(state, object);
  const part = memberFact(state, object, name);
  // No key stands for `store.count`, where `store` is a module's namespace.
  if (object.known?.findMember && part.traits & (K.LIVE | K.REASSIGNED | K.MAY_BE_INSTANCE)) state.act(K.VOLATILE);
  return part;
}

function build(state: State, type: K.Type, parts: readonly Value[], traits = 0): Fact {
  const own = state.allocate();
  for (const part of parts) state.store(own, state.factOf(part));
  const made = fact(type, traits, [own]);
  if (!own.merged) own.fact = made;
  return made;
}

function inferObject(state: State, { operands, data, node }: ValueOf<'object'>): Fact {
  const functions = operands.map((operand) => state.factOf(operand)).filter(({ type }) => type === 'function');
  const isImpure =
    (data.accessors || (functions.length > 0 && data.names.some(passesForReading))) &&
    functions.some(
      ({ known }) => !known?.call || known.call.acts & (K.VOLATILE | K.IMPURE) || known.call.captures.some(Boolean),
    );
  const usesThis =
    data.accessors &&
    operands.some((operand) => operand.op === 'closure' && operand.data.values.some(({ op }) => op === 'store'));
  // Like an instance of a class with state, it is live once a hook or the module keeps it.
  const isStore = functions.length > 0 && !state.situation.isRoot && state.situation.module.isStateful(node);
  const traits = (isImpure || usesThis ? K.ACCESSORS : 0) | (isStore ? K.MARKED | K.HOLDS_LIVE : 0);
  const made = build(state, 'object', [], traits);
  const [own] = made.objects;
  for (const [index, operand] of operands.entries()) {
    const value = state.factOf(operand);
    // Code that is given the object does not call its handlers at once.
    const isHandler = value.type === 'function' && isHandlerName(data.names[index]);
    state.store(own, isHandler ? variantOf(value, value.traits & ~K.PASS_VOLATILE) : value);
  }
  // With a `map` or an iterator of its own, it is not to be taken for an array.
  if (functions.length > 0 && data.names.some((name) => name === '' || METHODS.has(name))) groupOf(own).foreign = true;
  // What a getter gives counts as a part of the object.
  if (data.accessors) hold(own, own);
  const prototype = data.names.indexOf('__proto__');
  if (prototype >= 0) state.store(own, state.partOf(state.factOf(operands[prototype])));
  return made;
}

function inferStore(state: State, store: ValueOf<'store'>): Fact {
  const [object, value] = store.operands.map((operand) => state.factOf(operand));
  if (traitsOf(object) & K.ACCESSORS) unknownCall(state, object, [value]);
  for (const holder of object.objects) state.store(holder, value);
  if (object.objects.length === 0) state.escape(value);
  const isOwn = object.objects.length > 0 && object.objects.every((holder) => !groupOf(holder).inputs);
  if (object.type !== 'ref' && (store.data !== 'current' || isOwn || object.type === 'object')) {
    state.mutate(object, 'assignment', true);
    return VOID;
  }
  for (const holder of object.objects) state.write(holder);
  state.act(K.IMPURE);
  const { origin } = object;
  if (origin && state.situation.isRoot && !isLazyInitialisation(state, store)) {
    state.noteChange(object, { node: store.node, origin, kind: 'ref', duringRender: true, sure: true, taints: true });
  }
  return VOID;
}

/** `if (ref.current === null) ref.current = ...` fills a ref once, before anything reads it. */
function isLazyInitialisation(state: State, { block }: Value): boolean {
  const branch = state.result.unit.values[block.first - 1];
  if (branch?.op !== 'branch') return false;
  const [test] = branch.operands;
  const parts = test.op === 'operator' ? test.operands : [test];
  const isCurrent = (part: Value): boolean => part.op === 'member' && part.data.name === 'current';
  return (
    parts.some(isCurrent) && parts.every((part) => isCurrent(part) || part.op === 'constant' || part.op === 'global')
  );
}
