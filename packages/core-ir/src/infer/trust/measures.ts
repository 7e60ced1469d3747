// Could a component find out where it is on the page, each time that it renders? It needs a node for that.
import { TAG, type Value, type ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { PROPS } from '../../tables/react.ts';
import { factOf, type Inference } from '../facts.ts';

/** React's own, and any hook that is given one function and gives nothing that is used: `useIsomorphicEffect(…)`. */
function effectsOnEveryRender({ hookCalls, reactHooks, uses, inner }: Inference): Value[] {
  const isLikeOne = ({ id, operands }: Value): boolean => uses[id] === 0 && inner.has(operands[1]);
  const isEffect = (call: Value): boolean =>
    reactHooks.has(call) ? reactHooks.get(call)!.result === 'void' : isLikeOne(call);
  return hookCalls.filter((call) => call.operands.length === 2 && isEffect(call));
}

/**
 * Whether an effect without a list may keep up with a ref, a store or the page by the component's renders. One that calls
 * no function of its component, such as a setter, cannot show what it finds: `track(name)`, or `latest.current = value`.
 */
export const looksAfterEveryRender = (inference: Inference): boolean =>
  effectsOnEveryRender(inference).some(({ operands }) => {
    const effect = inference.inner.get(operands[1]);
    const mayTell = ({ op, operands: [callee] }: Value): boolean =>
      op === 'closure' || (op === 'call' && rootOf(callee).op !== 'global');
    return !effect || !!(effect.signature.acts & Act.VOLATILE) || effect.unit.values.some(mayTell);
  });

export function mayMeasure(inference: Inference): boolean {
  const { unit, hookCalls, reactHooks } = inference;
  if (looksAfterEveryRender(inference)) return true;
  const mayUseRefs = effectsOnEveryRender(inference).length > 0 || hookCalls.some((call) => !reactHooks.has(call));
  return unit.values.some((value) => value.op === 'element' && givesNode(inference, value, mayUseRefs));
}

function givesNode(inference: Inference, { operands, data }: ValueOf<'element'>, mayUseRefs: boolean): boolean {
  return operands.some((operand, index) => {
    const name = data.names[index];
    if (name === TAG) return rootOf(operand).op !== 'global';
    if (name === 'ref')
      return mayUseRefs || (factOf(inference, operand).type !== 'ref' && !isGiven(inference, operand));
    return name === '...' && !isGiven(inference, operand.operands[0]);
  });
}

const rootOf = (value: Value): Value => (value.op === 'member' ? rootOf(value.operands[0]) : value);

/** Whether a value is the component's props, their rest or one of them, which whoever made its element answers for. */
function isGiven(inference: Inference, value: Value): boolean {
  while (['load', 'assign', 'member', 'rest'].includes(value.op)) [value] = value.operands;
  return value.op === 'param' && (value.data > 0 || factOf(inference, value).known === PROPS);
}
