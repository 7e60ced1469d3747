// An element hands its props to React. Some have to be new on every render, so that their component renders.
import { calleeName, isCall, unwrap } from '../ast.ts';
import type { Binding } from '../discover/scopes.ts';
import { isProviderName, isRenderPropName } from '../guesses/names.ts';
import { bindingOf, sourceOf, TAG, type Value, type ValueOf } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import type { Known } from '../tables/known.ts';
import { Trait } from '../tables/traits.ts';
import { freeze, letEscape } from './escapes.ts';
import { ELEMENT, type Fact, factOf, type Inference } from './facts.ts';
import type { State } from './state.ts';

export function inferElement(state: State, element: ValueOf<'element'>): Fact {
  const { operands, data } = element;
  const tag = data.names[0] === TAG ? state.factOf(operands[0]).known : undefined;
  const { tracked, needy } = state.situation;
  // A child that is no observer itself relies on the render of the observer around it.
  if (!data.host && (tracked || needsParent(tag, element) || needy.has(operands[0].node))) state.act(Act.VOLATILE);
  if (!data.host && mayShowRef(state, operands[0])) state.act(Act.VOLATILE);
  const binding = data.host ? undefined : bindingOf(operands[0]);
  if (tag?.isUncompiled || (binding && state.situation.module.isUncompiled(binding)))
    state.result.uncompiled.push(element);
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index];
    const value = state.factOf(operand);
    const name = data.names[index];
    if (operand.op === 'global' && value.traits & (Trait.CALL_VOLATILE | Trait.CALL_REREAD) && isRenderPropName(name))
      state.act(Act.VOLATILE);
    // After `nodes.current = []`, React only fills the list again through a new callback.
    if (value.closure && name === 'ref' && holdsLiveRef(state, value.closure))
      state.result.acts[value.closure.id] |= Act.VOLATILE | Act.READS_LIVE;
    if (tag?.tracksChildren && value.closure) state.result.acts[value.closure.id] |= Act.VOLATILE;
    if (!data.host && mayBeProvided(state, element, name, value)) remakeChildren(state.result, element);
    // A spread hands React the properties, not the object.
    if (operand.op === 'spread') letEscape(state, value);
    else freeze(state, value);
  }
  return ELEMENT;
}

export function needsParent(tag: Known | undefined, { data }: ValueOf<'element'>): boolean {
  const props = tag?.needsParent;
  return props === true || !!props?.some((name) => data.names.includes(name));
}

/** Whether it may be a context's provider: `<Theme.Provider value>`, `<ThemeContext value>`, or a wrapper of one. */
export function isProvider(
  inference: Inference,
  { operands: [tag], data: { names, host } }: ValueOf<'element'>,
): boolean {
  if (host || !names.includes('value') || !names.includes('children')) return false;
  const binding = bindingOf(tag);
  const name = tag.op === 'member' ? tag.data.name : (binding?.name ?? '');
  return !!factOf(inference, tag).known?.isContext || (!!binding && isContext(binding)) || isProviderName(name);
}

export function isContext({ init }: Binding): boolean {
  const made = init && unwrap(init);
  return !!made && isCall(made) && calleeName(made.callee) === 'createContext';
}

/** A component that is made around a ref shows what this render has assigned to it. */
const mayShowRef = (state: State, tag: Value): boolean =>
  state.situation.tainted.size > 0 &&
  tag.op !== 'global' &&
  !!(state.factOf(tag).traits & (Trait.MAY_BE_REF | Trait.CALL_VOLATILE));

const holdsLiveRef = (state: State, { operands }: Value): boolean =>
  operands.map((holder) => state.factOf(holder)).some(({ type, traits }) => type === 'ref' && traits & Trait.LIVE);

/** In `<Grid table={table}><Rows /></Grid>`, `Rows` may get the table from a context, which tells it of no change. */
function mayBeProvided(
  state: State,
  element: ValueOf<'element'>,
  name: string,
  { traits, isPart, objects }: Fact,
): boolean {
  if (!(traits & Trait.LIVE) || name === 'children' || name === 'ref' || name === TAG || name === '...') return false;
  const isWhole = traits & Trait.MARKED && !isPart && objects.length === 0;
  return !!isWhole || (name === 'value' && isProvider(state.result, element));
}

function remakeChildren(inference: Inference, { operands, data }: ValueOf<'element'>): void {
  const reached = new Set(operands.filter((_, index) => data.names[index] === 'children').map(sourceOf));
  for (const value of reached) {
    if (value.id < 0) continue;
    if (value.op === 'element' && !value.data.host) inference.acts[value.id] |= Act.VOLATILE;
    if (value.op === 'call' && value.operands.some((operand) => remakeAllIn(inference.inner.get(sourceOf(operand)))))
      inference.acts[value.id] |= Act.VOLATILE;
    else if (value.op === 'element' || value.op === 'join' || value.op === 'array')
      for (const operand of value.operands) reached.add(sourceOf(operand));
  }
}

/** Gives whether the function makes any element of a component. */
function remakeAllIn(inference: Inference | undefined): boolean {
  let found = false;
  for (const value of inference?.unit.values ?? []) {
    const isInner = value.op === 'closure' && remakeAllIn(inference!.inner.get(value));
    const remade = value.op === 'element' && !value.data.host ? value : isInner && (value.parent ?? value);
    if (remade) inference!.acts[remade.id] |= Act.VOLATILE;
    found ||= !!remade;
  }
  return found;
}
