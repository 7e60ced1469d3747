// By what is a row's cache found?
import { lookUp } from '../../discover/scopes.ts';
import type { Inference } from '../../infer/facts.ts';
import { pathOf, readsOf } from '../../infer/paths.ts';
import { NEVER, type Path, type Range, type StatementList, type Value } from '../../lower/ir.ts';
import type { RowKey } from '../types.ts';

/** A row is found by what its `key` reads, or else by its item. */
export function rowKeyOf(
  inference: Inference,
  body: StatementList,
  range: Range,
  starts: readonly number[],
  item: Value | undefined,
  isPooled = false,
): Omit<RowKey, 'mayChain'> {
  const start = starts.reduce((least, id) => Math.min(least, id), NEVER);
  const before = body.statements.find(({ last }) => last >= start) ?? body.statements[0];
  const { values } = inference.unit;
  const isReady = ({ binding, definition }: Path): boolean =>
    definition.id >= range.first &&
    definition.id < before.first &&
    lookUp(before.scope, binding.name) === binding &&
    !binding.assignedInClosure;

  // The row's own element is the last with a key: those inside it are made first.
  const element = values
    .slice(range.first, range.last + 1)
    .findLast(
      (value) => value.op === 'element' && value.data.names.includes('key') && value.block.loop === before.block.loop,
    );
  const key = element?.op === 'element' ? element.operands[element.data.names.indexOf('key')] : undefined;
  if (key) {
    const path = pathOf(inference, key);
    const isText =
      key.op === 'operator' && key.operands.every((part) => part.op === 'constant' || pathOf(inference, part));
    const reads = path ? [path] : readsOf(inference, values.slice(key.first, key.id + 1), key.first);
    const paths = reads.filter(isReady).slice(0, path || isText ? undefined : 1);
    if (paths.length > 0) return { before, paths };
  }
  // A render prop is often given a new object around its item: `({ item, index })`.
  const isItem = ({ operands: [first] }: Value): boolean =>
    first === item || (isPooled && first.op === 'member' && first.operands[0] === item);
  const whole = item && values.find((value) => value.op === 'assign' && isItem(value));
  const paths = whole?.op === 'assign' ? [{ binding: whole.data, definition: whole, steps: [] }] : [];
  return { before, paths: paths.filter(isReady) };
}
