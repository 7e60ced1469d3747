// Could a component find out where it is on the page, each time that it renders? It needs a node for that.
import { TAG, type Value, type ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { PROPS } from '../../tables/react.ts';
import { factOf, type Inference } from '../facts.ts';

const effectsOnEveryRender = ({ hookCalls, reactHooks }: Inference): Value[] =>
  hookCalls.filter((call) => reactHooks.get(call)?.result === 'void' && call.operands.length === 2);

/** Whether an effect without a list reads a ref or the page, and so keeps up with them by the component's renders. */
export const looksAfterEveryRender = (inference: Inference): boolean =>
  effectsOnEveryRender(inference).some(
    ({ operands }) => (inference.inner.get(operands[1])?.signature.acts ?? Act.VOLATILE) & Act.VOLATILE,
  );

export function mayMeasure(inference: Inference): boolean {
  const { unit, hookCalls, reactHooks } = inference;
  if (looksAfterEveryRender(inference)) return true;
  const effects = effectsOnEveryRender(inference);
  const mayUseRefs = effects.length > 0 || hookCalls.some((call) => !reactHooks.has(call));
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
