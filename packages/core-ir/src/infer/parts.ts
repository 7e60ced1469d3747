// Facts that are made of others: a part of a value, and one of several.
import { NEVER, type Value } from '../lower/ir.ts';
import { isPrimitive, type Type } from '../tables/signatures.ts';
import { Trait } from '../tables/traits.ts';
import { type Fact, fact, PRIMITIVE, traitsOfPart, variantOf } from './facts.ts';
import { addContents, type Allocation, groupOf, itemsOf, merge, traitsOf } from './heap.ts';
import type { State } from './state.ts';

/** Any property or item of a value. */
export function partOf(state: State, value: Fact, origin = value.origin): Fact {
  if (isPrimitive(value.type)) return PRIMITIVE;
  const traits = traitsOfPart(traitsOf(value));
  if (value.objects.length === 0)
    return fact('unknown', traits, value.objects, { origin, isPart: true, within: value.within });
  const part = fact('unknown', traits, limit(itemsOf(value.objects)), { origin, isPart: true, within: value.objects });
  if (state.isFrozen(value)) part.frozenUntil = NEVER;
  return part;
}

/** Any part of a value, at any depth. */
export function deepPartOf(state: State, value: Fact): Fact {
  const part = partOf(state, value);
  if (part.objects.length === 0) return part;
  // A closure's variables are no parts of it.
  const reached = new Set(part.objects);
  for (const group of reached) if (!group.closure) addContents(reached, group);
  let { traits } = part;
  for (const group of reached) traits |= traitsOfPart(group.traits);
  return variantOf(part, traits, limit([...reached]));
}

/** A value that is one of these. */
export function joinFacts(state: State, values: readonly Fact[]): Fact {
  if (values.length === 1) return values[0];
  let type: Type | undefined;
  let traits = Trait.NONE;
  let origin: Fact | undefined;
  let objects: Set<Allocation> | undefined;
  let within: Set<Allocation> | undefined;
  for (const value of values) {
    traits |= value.traits & ~Trait.STABLE;
    if (value.origin) origin ??= value;
    for (const object of state.writable(value)) (objects ??= new Set()).add(groupOf(object));
    for (const object of value.within) (within ??= new Set()).add(groupOf(object));
    if (!type || type === 'void') type = !type || isPrimitive(value.type) ? value.type : 'unknown';
    else if (type !== value.type && !(type === 'primitive' && value.type === 'void')) type = 'unknown';
  }
  return fact(type ?? 'void', traits, objects && limit([...objects]), {
    origin: origin?.origin,
    isPart: origin?.isPart,
    within: within && limit([...within]),
  });
}

/** What a closure's variable is now, with the values that it was given after the closure was made. */
export function captureFact(state: State, holder: Value): Fact {
  if (holder.op !== 'enclose' || holder.data.lateUntil < 0) return state.factOf(holder);
  return joinFacts(
    state,
    holder.operands.filter(({ id }) => id < state.result.facts.length).map((operand) => state.factOf(operand)),
  );
}

/** More alternatives than this are merged. */
const MOST_OBJECTS = 24;

function limit(objects: Allocation[]): Allocation[] {
  if (objects.length <= MOST_OBJECTS) return objects;
  const plain = objects.filter(({ closure }) => !closure);
  return plain.length < 2 ? objects : [plain.reduce(merge), ...objects.filter(({ closure }) => closure)];
}
