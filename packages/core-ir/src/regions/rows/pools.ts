// Which functions of a component get caches inside, although they are no callbacks of a list?
//   const renderRow = (item) => <Row item={item} />;        local: only its owner calls it
//   <List renderItem={({ item }) => <Row item={item} />} />  lent: it may run at any time, in any render
//   useMemo(() => items.map((item) => <Row />), [items])     memo: it stays as written, and only its lists get caches
import { runsToEnd } from '../../ast.ts';
import { isComponentName } from '../../guesses/names.ts';
import { factOf, type Inference } from '../../infer/facts.ts';
import { pathOf } from '../../infer/paths.ts';
import { calledIn } from '../../infer/trust/called.ts';
import { Use } from '../../infer/uses.ts';
import { Way } from '../../infer/ways.ts';
import { sourceOf, type Statement, type Value, type ValueOf, variableOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import type { PoolKind } from '../types.ts';

export function poolKindOf(inference: Inference, closure: ValueOf<'closure'>): PoolKind | undefined {
  const { ways, uses, reactHooks } = inference;
  if (!canHaveCaches(inference, closure) || uses[closure.id] === Use.HANDLER) return undefined;
  const call = closure.parent;
  const hook = call && reactHooks.get(call);
  if (hook) {
    const isKept = hook.result === 'memo' || hook.result === 'callback';
    if (!isKept || call.operands[1] !== closure || listsMore(inference, call, closure)) return undefined;
    if (hook.result === 'memo') return 'memo';
  }
  const way = ways[closure.id];
  // Without an argument, it is only called again for something that no key shows.
  if (way & Way.ESCAPES) return closure.data.params.length > 0 ? 'lent' : undefined;
  return way & Way.CALLED && call?.op !== 'call' ? 'local' : hook ? 'local' : undefined;
}

function canHaveCaches(inference: Inference, closure: ValueOf<'closure'>): boolean {
  const { info, sealed, values } = closure.data;
  const { node } = info;
  const name = inference.unit.names.get(closure) ?? ('id' in node ? node.id?.name : undefined);
  const isPlain = !sealed && runsToEnd(node) && !(node.type === 'FunctionExpression' && node.id);
  if (!info.hasJsx || !isPlain || closure.block.loop || closure.block.kind === 'loop') return false;
  if ((name && isComponentName(name)) || !statementOf(closure)) return false;
  if (inference.inner.get(closure)!.signature.acts & Act.HOOK || values.some(({ op }) => op === 'opaque')) return false;
  return closure.operands.every((holder) => holder.op === 'enclose' && isReadyInTime(inference, closure, holder));
}

/** The statement before which a function's pool is opened. */
export function statementOf({ statement }: Value): Statement | undefined {
  let found: Statement | undefined = statement;
  while (found && !found.list) found = found.parent;
  return found;
}

/** A key must not read a variable that is declared further down before it has its value. */
function isReadyInTime(inference: Inference, closure: Value, { data }: ValueOf<'enclose'>): boolean {
  if (!data.early) return true;
  const mayRunIt = (value: Value): boolean =>
    value.op === 'return' ||
    (value.op === 'call' && value.operands.some((operand) => holdsClosure(inference, operand)));
  return !inference.unit.values.slice(closure.id, Math.max(data.lateUntil, 0)).some(mayRunIt) && !data.binding.assigned;
}

const holdsClosure = (inference: Inference, value: Value): boolean =>
  factOf(inference, value).objects.length > 0 && value.op !== 'closure' && sourceOf(value).op !== 'call';

/** In `[items, version]`, an item that the callback does not read is there to make everything again. */
function listsMore(inference: Inference, { operands: [, , list] }: Value, closure: Value): boolean {
  const captured = new Set(closure.operands.map(variableOf));
  return list?.op !== 'array' || list.operands.some((item) => !captured.has(pathOf(inference, item)?.binding));
}

/** Whether a call of it may start before another has ended, with the same cache. */
export function mayRecurse(inference: Inference, closure: ValueOf<'closure'>): boolean {
  const called = calledIn(inference.inner.get(closure)!);
  const isEarly = (holder: Value): boolean => holder.op === 'enclose' && holder.data.early;
  return closure.operands.some(isEarly) || closure.data.params.some((param) => called.has(param));
}

/** With one call skipped, the next would get its cache. */
export function hasSeveralCalls({ unit }: Inference, closure: Value): boolean {
  const mentions = unit.values.filter(
    (value) => variableOf(value) && value.operands.length > 0 && sourceOf(value) === closure,
  );
  return mentions.length !== 1 || mentions[0].op === 'enclose' || !!mentions[0].block.loop;
}
