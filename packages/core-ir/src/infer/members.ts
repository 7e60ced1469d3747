// Reading and assigning properties.
import { isFormState } from '../guesses/libraries.ts';
import { isHookName, isRefName } from '../guesses/names.ts';
import type { Value, ValueOf } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { memberOf } from '../tables/known.ts';
import { Trait } from '../tables/traits.ts';
import { unknownCall } from './calls/unknown.ts';
import { letEscape } from './escapes.ts';
import { type Fact, fact, factOfKnown, PRIMITIVE, variantOf, VOID } from './facts.ts';
import { groupOf, traitsOf } from './heap.ts';
import { partOf } from './parts.ts';
import type { State } from './state.ts';
import { FORCED } from './trust/taints.ts';
import { mutate, noteChange, storeIn, writeTo } from './writes.ts';

export function inferMember(state: State, member: ValueOf<'member'>): Fact {
  const [operand] = member.operands;
  const object = state.factOf(operand);
  const { name } = member.data;
  if (isOwnProps(state, object)) return inferProp(state, object, member);
  const readsRef = name === 'current' ? !isMadeHere(object) : name === 'value' && object.type === 'ref';
  if (readsRef) return inferCurrent(state, object, operand);
  if (traitsOf(object) & Trait.ACCESSORS) return readAny(state, object);
  const part = memberFact(state, object, name);
  // No key stands for `store.count`, where `store` is a module's namespace.
  if (object.known?.findMember && part.traits & (Trait.LIVE | Trait.REASSIGNED | Trait.MAY_BE_INSTANCE))
    state.act(Act.VOLATILE);
  return part;
}

const isOwnProps = ({ situation: { isRoot, takesProps } }: State, { origin, isPart }: Fact): boolean =>
  isRoot && takesProps && !isPart && isFirstParam(origin);

const isFirstParam = (value: Value | undefined): boolean => value?.op === 'param' && value.data === 0;

const isMadeHere = ({ type, objects }: Fact): boolean => type === 'object' && objects.length > 0;

/** A prop is an origin of its own, and no mere part of the props. */
function inferProp(state: State, props: Fact, member: ValueOf<'member'>): Fact {
  const { name } = member.data;
  const { type, traits, objects, origin, known, within } = memberFact(state, props, name, member);
  return fact(type, traits | (state.situation.tainted.has(name) ? Trait.LIVE : 0), objects, { origin, known, within });
}

/** `page.current` may be ordinary data, but it costs little to read it on every render. */
function inferCurrent(state: State, object: Fact, { op, data, node }: Value): Fact {
  state.act(Act.VOLATILE);
  const name = op === 'member' ? data.name : 'name' in node ? String(node.name) : '';
  const isRef = object.type === 'ref' || (object.traits & Trait.MAY_BE_REF && object.isPart) || isRefName(name);
  const part = partOf(state, object);
  const isChanged = object.type === 'ref' && state.situation.tainted.has(FORCED);
  return fact('unknown', isRef ? Trait.LIVE | (isChanged ? Trait.MARKED : 0) : part.traits, part.objects);
}

/** A named member of a value. */
export function memberFact(state: State, object: Fact, name: string, origin = object.origin): Fact {
  const known = memberOf(object.known, name);
  if (known) return factOfKnown(known, origin, true);
  if (name === 'length' && object.type === 'array') return PRIMITIVE;

  const part = partOf(state, object, origin);
  if (isFormState(name) && !isMadeHere(object)) return variantOf(part, part.traits | Trait.LIVE | Trait.MARKED);
  return isHookName(name) && name !== 'use' ? variantOf(part, part.traits | Trait.CALL_HOOK) : part;
}

/** Any property of a value, which may have a getter. */
export function readAny(state: State, object: Fact): Fact {
  if (object.type === 'ref') state.act(Act.VOLATILE);
  return traitsOf(object) & Trait.ACCESSORS ? unknownCall(state, object, []) : partOf(state, object);
}

export function inferStore(state: State, store: ValueOf<'store'>): Fact {
  const [object, value] = store.operands.map((operand) => state.factOf(operand));
  if (traitsOf(object) & Trait.ACCESSORS) unknownCall(state, object, [value]);
  for (const holder of object.objects) storeIn(state, holder, value);
  if (object.objects.length === 0) letEscape(state, value);
  const isOwn = object.objects.length > 0 && object.objects.every((holder) => !groupOf(holder).inputs);
  const mayBeRef = store.data === 'current' && !isOwn && object.type !== 'object';
  if (object.type !== 'ref' && !mayBeRef) {
    mutate(state, object, 'assignment', true);
    return VOID;
  }
  for (const holder of object.objects) writeTo(state, holder);
  state.act(Act.IMPURE);
  const { origin } = object;
  if (origin && state.situation.isRoot && !isLazyInitialisation(state, store)) {
    noteChange(state, object, { node: store.node, origin, kind: 'ref', duringRender: true, sure: true, taints: true });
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
