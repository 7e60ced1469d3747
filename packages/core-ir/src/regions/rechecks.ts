// Unknown code may change what other unknown code has made, so `layOut(sizeOf(width))` is one region. Where the inner call
// turns out to give a primitive, the outer one is checked once more, on that.
import { factOf, type Inference } from '../infer/facts.ts';
import { groupOf } from '../infer/heap.ts';
import { sourceOf, type Value, variableOf } from '../lower/ir.ts';
import { OPAQUE } from '../tables/knowledge.ts';
import { isLiteral } from './extents.ts';

/** The arguments that tie a call to earlier code, if each of them may be a primitive and nothing else does. */
export function resultsGivenTo(inference: Inference, call: Value): Value[] | undefined {
  const { acts, allocations, writes, unit } = inference;
  const { id, operands } = call;
  const made = allocations[id];
  const isUnknown = call.op === 'call' && acts[id] & OPAQUE && operands[0].op === 'global';
  if (!isUnknown || !call.place || !writes[id] || !made || groupOf(made).last > id) return undefined;

  const isObject = (value: Value): boolean => factOf(inference, value).objects.length > 0;
  const results = operands.filter((operand) => isObject(operand) && !isLiteral(operand));
  const mayBePrimitive = (value: Value): boolean =>
    !!value.place &&
    value.block === call.block &&
    sourceOf(value).op === 'call' &&
    factOf(inference, value).type === 'unknown';
  const isInResult = (value: Value): boolean => results.some((each) => each.first <= value.id && value.id <= each.id);
  const isTied = (value: Value): boolean =>
    !isInResult(value) && (value.op === 'assign' || (!!variableOf(value) && isObject(value)));
  const isFree = results.every(mayBePrimitive) && !unit.values.slice(call.first, id).some(isTied);
  return isFree && results.length > 0 ? results : undefined;
}
