// The fact of one value, from those of its operands.
import { isCell, isLoopHead, type Value, type ValueOf } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Effect } from '../tables/effects.ts';
import { memberOf } from '../tables/known.ts';
import { PROPS } from '../tables/react.ts';
import { Trait } from '../tables/traits.ts';
import { inferCall } from './calls/index.ts';
import { unknownCall } from './calls/unknown.ts';
import { inferClosure } from './closures.ts';
import { inferElement } from './elements.ts';
import { letEscape } from './escapes.ts';
import { type Fact, fact, factOfKnown, PRIMITIVE, UNKNOWN, variantOf, VOID } from './facts.ts';
import { groupOf } from './heap.ts';
import { build, inferObject, inferRest } from './literals.ts';
import { inferMember, inferStore, readAny } from './members.ts';
import { inferGlobal } from './module/mentions.ts';
import { joinFacts, partOf } from './parts.ts';
import type { State } from './state.ts';
import { iterated, writeDeep } from './writes.ts';

export function inferValue(state: State, value: Value): Fact {
  const { operands } = value;
  switch (value.op) {
    case 'load':
      return isCell(value.data) ? partOf(state, state.factOf(operands[0]), undefined) : state.factOf(operands[0]);
    case 'assign':
      return state.factOf(operands[0]);
    case 'enclose':
      return value.data.early ? UNKNOWN : state.factOf(operands[0]);
    case 'constant':
      return value.data === 'undefined' ? VOID : PRIMITIVE;
    case 'member':
      return inferMember(state, value);
    case 'global':
      return inferGlobal(state, value);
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
      return readAny(state, state.factOf(operands[0]));
    case 'item':
      return inferItem(state, value);
    case 'object':
      return inferObject(state, value);
    case 'array':
      return build(state, 'array', operands);
    case 'rest':
      return inferRest(state, value);
    case 'cell':
      return build(state, 'object', []);
    case 'store':
      return inferStore(state, value);
    case 'opaque':
      return inferOpaque(state, value);
    case 'return':
      if (operands.length > 0) giveToCaller(state, state.factOf(operands[0]));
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

const giveToCaller = (state: State, result: Fact): void =>
  letEscape(state, result, result.closure ? Effect.CHANGE_BY_RESULT : Effect.CHANGE_LATER);

function inferItem(state: State, { operands, data }: ValueOf<'item'>): Fact {
  const list = state.factOf(operands[0]);
  const known = memberOf(list.known, String(data));
  if (known && data >= 0) return factOfKnown(known, list.origin, true);
  writeDeep(state, iterated(state, list, Effect.ITERATE));
  return partOf(state, list);
}

function inferOperator(state: State, { operands, data }: ValueOf<'operator'>): Fact {
  let traits = Trait.NONE;
  for (const operand of operands) {
    const value = state.factOf(operand);
    traits |= value.traits;
    // It may be turned into a primitive by a method of its own.
    if (value.traits & Trait.ACCESSORS) unknownCall(state, value, []);
  }
  return traits & Trait.RANDOM ? fact('primitive', Trait.RANDOM) : data === 'void' ? VOID : PRIMITIVE;
}

function inferOpaque(state: State, { id, data, operands }: ValueOf<'opaque'>): Fact {
  const given = operands.map((operand) => state.factOf(operand));
  if (data === 'write') state.act(Act.IMPURE);
  if (data === 'read') state.act(Act.VOLATILE);
  // What is stored outside the function may be changed at any time.
  if (data === 'write') for (const operand of given) letEscape(state, operand);
  const { acts } = state.result;
  const own = acts[id];
  const result = unknownCall(state, UNKNOWN, given);
  acts[id] = own;
  return data === 'read' ? variantOf(result, result.traits | Trait.LIVE) : result;
}

function inferParam(state: State, param: ValueOf<'param'>): Fact {
  const { isRoot, takesProps, tracked, tainted, params } = state.situation;
  if (!isRoot) return inputFact(state, param, param.node.type === 'RestElement' ? undefined : params[param.data]);
  const traits = tracked || tainted.has(param) ? Trait.LIVE : 0;
  if (takesProps && param.data === 0) return fact('object', traits, [], { origin: param, known: PROPS });
  return fact('unknown', traits, [], { origin: param });
}

/** A parameter or capture of a function that is being summarised. */
export function inputFact(state: State, input: Value, outside: Fact | undefined): Fact {
  const objects = !outside || outside.objects.length > 0 ? [state.placeholder(input)] : [];
  return fact(outside?.type ?? 'unknown', outside?.traits ?? (state.situation.tracked ? Trait.LIVE : 0), objects, {
    origin: input,
    known: outside?.known,
  });
}

function inferJoin(state: State, join: ValueOf<'join'>): Fact {
  const { facts } = state.result;
  // On the first pass over a loop, its later assignments have no facts yet.
  const known: Fact[] = [];
  for (const operand of join.operands) if (operand.id < facts.length) known.push(state.factOf(operand));
  if (join.node.type === 'CatchClause') known.push(...state.thrown);
  const joined = joinFacts(state, known);
  if (joined.objects.length > 0 && isDefaulted(state, join)) state.defaulted.push(joined);
  if (!isLoopHead(join)) return joined;
  const before = facts[join.id];
  const grown = before ? joinFacts(state, [before, joined]) : joined;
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
