// A row's cache, or a render prop's, is finer than what React Compiler keeps. A component that is skipped by one may
// have relied on rendering with its list: to measure its place, say. So it is only skipped on evidence.
import { isProvider } from '../../infer/elements.ts';
import type { Inference } from '../../infer/facts.ts';
import type { ModuleFacts } from '../../infer/module/index.ts';
import { pathOf } from '../../infer/paths.ts';
import { runsInRender } from '../../infer/trust/called.ts';
import { Way } from '../../infer/ways.ts';
import { isInSight, type Read, type Value } from '../../lower/ir.ts';
import type { Study } from '../study.ts';
import type { Extent, Obstacle } from '../types.ts';

/** The first element of a component that passes the test, among these values or in the lists that they make. */
function findElement(inference: Inference, values: readonly Value[], test: (tag: Value) => boolean): Value | undefined {
  for (const value of values) {
    if (value.op === 'element' && !value.data.host && test(value.operands[0])) return value;
    const isList = value.op === 'closure' && value.parent?.op === 'call' && runsInRender(inference, value);
    const inner = isList ? inference.inner.get(value) : undefined;
    const found = inner && findElement(inner, inner.unit.values, test);
    if (found) return found;
  }
  return undefined;
}

/** With such an element, values of a row have to be made again when it moves. */
export const measuringElementIn = (
  inference: Inference,
  values: readonly Value[],
  module: ModuleFacts,
): Value | undefined => findElement(inference, values, (tag) => module.surroundings.may('mayMeasure', tag));

/** An element of a component that is not compiled, or that asks for state which it may not hear of. */
const foreignElementIn = (inference: Inference, values: readonly Value[], module: ModuleFacts): Value | undefined =>
  findElement(
    inference,
    values,
    (tag) => !module.surroundings.isOwnComponent(tag) || module.surroundings.may('mayAsk', tag),
  );

/** React only calls a ref callback again if it is new, and those of a list often fill a collection that is emptied. */
function refCallbackIn({ ways, inner }: Inference, values: readonly Value[]): Value | undefined {
  for (const value of values) {
    if (ways[value.id] & Way.ATTACHED && (value.op === 'closure' || value.op === 'call')) return value;
    const rows = value.op === 'closure' && value.parent?.op === 'call' ? inner.get(value) : undefined;
    const found = rows && refCallbackIn(rows, rows.unit.values);
    if (found) return found;
  }
  return undefined;
}

/** What keeps these values from having a cache in a row or in a function with a pool. */
export function obstacleToFinerCache(
  { inference, outside, terms: { module } }: Study,
  values: readonly Value[],
  isInLoop: boolean,
): Obstacle | undefined {
  const callback = isInLoop || outside?.hasPlace || outside?.isLent ? refCallbackIn(inference, values) : undefined;
  if (callback) return { reason: 'ref-in-row', cause: callback.node };
  const isMade = ({ op, id }: Value): boolean =>
    op === 'call' && (outside!.mayRecurse || !!inference.allocations[id]?.foreign);
  const made = outside?.sharesCaches ? values.find(isMade) : undefined;
  if (made) return { reason: 'made-per-call', cause: made.node };
  // A function that makes a row does not know the row's place.
  const makesRow = !!outside?.pool && inference.unit.values.some(hasKey);
  const element =
    (outside?.isLent ? foreignElementIn(inference, values, module) : undefined) ??
    (makesRow ? measuringElementIn(inference, values, module) : undefined);
  return element && { reason: 'in-render-prop', cause: element.operands[0].node };
}

export const hasKey = (value: Value): boolean => value.op === 'element' && value.data.names.includes('key');

/** In a row, what lies in a provider is keyed on its value, and so is made again if that changes in place. */
export function providedTo(inference: Inference, values: readonly Value[], extent: Extent): Read[] {
  const reads: Read[] = [];
  if (extent.kind !== 'expression' || !values.some((value) => value.op === 'element' && !value.data.host)) return reads;
  for (let { parent } = extent.root; parent; parent = parent.parent) {
    const value =
      parent.op === 'element' && isProvider(inference, parent)
        ? parent.operands[parent.data.names.indexOf('value')]
        : undefined;
    const path = value && value.id < extent.first ? pathOf(inference, value) : undefined;
    if (path && isInSight(path.binding, extent.root.statement)) reads.push({ ...path, value: value!, user: undefined });
  }
  return reads;
}
