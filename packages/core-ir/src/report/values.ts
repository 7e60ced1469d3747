import { isPair } from '../ast.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import { sourceOf, type Value } from '../lower/ir.ts';
import { abridge } from '../plan/print.ts';
import { findOmissions } from '../regions/dependencies.ts';
import { capturedReads } from '../regions/paths.ts';
import { nameOf, printKeys } from '../regions/print.ts';
import type { Regions } from '../regions/types.ts';
import { HOOK, IMPURE, STABLE, VOLATILE } from '../tables/knowledge.ts';
import { METHODS } from '../tables/methods.ts';
import { REASONS } from './reasons.ts';
import type { FunctionReport, Host, ValueKind, ValueReport } from './types.ts';

type Inputs = (value: Value) => ReadonlySet<string>;
interface Outer {
  inputs: Inputs;
  callback: Value;
  /** What the callback's rows are made from. */
  list: Value | undefined;
}

const NO_INPUTS: ReadonlySet<string> = new Set();
/** A value that is made from more than this many says nothing by naming them all. */
const MOST_INPUTS = 64;

/** The props, state and hook results that each value is made from. A row takes its item from `outer`. */
function inputsOf(inference: Inference, host: Host, outer?: Outer): Inputs {
  const { unit, acts, writes } = inference;
  const found: ReadonlySet<string>[] = [];
  const gained = new Map<unknown, ReadonlySet<string>>();
  const of: Inputs = (value) =>
    value.id >= 0
      ? (found[value.id] ?? NO_INPUTS)
      : (outer?.inputs(outer.callback.operands[-1 - value.id]) ?? NO_INPUTS);
  const union = (sets: ReadonlySet<string>[]): ReadonlySet<string> => {
    const full = sets.filter(({ size }) => size > 0);
    return full.length < 2 ? (full[0] ?? NO_INPUTS) : new Set(full.flatMap((set) => [...set]).slice(0, MOST_INPUTS));
  };
  const isInput = (value: Value): boolean =>
    (value.op === 'param' && !outer) ||
    (value.id >= 0 && !!(acts[value.id] & HOOK) && !isMemo(value)) ||
    (['member', 'item', 'rest'].includes(value.op) && !value.place && isInput(value.operands[0]));
  const isMemo = (value: Value): boolean => inference.reactHooks.get(value)?.callback !== undefined;
  const isWhole = (value: Value): boolean => sourceOf(value).op === 'param' && !outer;

  for (const value of unit.values) {
    const [first] = value.operands;
    let inputs: ReadonlySet<string>;
    if (factOf(inference, value).traits & STABLE) inputs = NO_INPUTS;
    else if (value.op === 'param') inputs = outer?.list ? outer.inputs(outer.list) : NO_INPUTS;
    else if (
      value.op === 'assign' &&
      (isInput(first) || (first.op === 'join' && first.node.type === 'AssignmentPattern' && isInput(first.operands[0])))
    )
      inputs = new Set([value.data.name]);
    else if (value.op === 'member' && first.op === 'load' && isWhole(first))
      inputs = new Set([`${first.data.name}.${value.data.name}`]);
    else if (value.op === 'enclose' && first && isWhole(first)) {
      const reads = capturedReads(inference.inner.get(value.parent!)!).filter(
        ({ binding }) => binding === value.data.binding,
      );
      inputs = new Set(
        reads.map(({ binding, steps }) => [binding.name, ...steps.slice(0, 1).map(({ name }) => name)].join('.')),
      );
    } else {
      const objects = factOf(inference, value).objects.map((object) => gained.get(object) ?? NO_INPUTS);
      inputs = union([
        ...value.operands.map(of),
        ...objects,
        ...(value.op === 'join' && value.data.test ? [of(value.data.test)] : []),
      ]);
    }
    const isSource =
      acts[value.id] & VOLATILE && value.op !== 'element' && !value.operands.some(({ id }) => acts[id] & VOLATILE);
    found[value.id] = isSource ? union([inputs, new Set([nameOf(value.node, host)])]) : inputs;
    if (writes[value.id])
      for (const object of value.operands.flatMap((operand) => factOf(inference, operand).objects))
        gained.set(object, union([gained.get(object) ?? NO_INPUTS, inputs]));
  }
  return of;
}

const kindOf = ({ op }: Value): ValueKind =>
  op === 'element' || op === 'closure' || op === 'call' ? op : op === 'rest' || op === 'param' ? 'fields' : 'object';

export function reportValues(regions: Regions, host: Host, outer?: Outer): Pick<FunctionReport, 'cached' | 'uncached'> {
  const { inference } = regions;
  const inputs = inputsOf(inference, host, outer);
  const variables = new Map(
    inference.unit.values.flatMap((value) =>
      value.op === 'assign' ? [[value.operands[0], value.data.name] as const] : [],
    ),
  );
  const describe = (value: Value): ValueReport => {
    const { node } = value;
    const tag =
      node.type === 'JSXElement'
        ? `<${host.text(node.openingElement.name)}>`
        : node.type === 'JSXFragment'
          ? '<>'
          : undefined;
    return {
      kind: kindOf(value),
      name: tag ?? variables.get(value) ?? abridge(host.text(isPair(node) ? node.key : node)),
      loc: host.locate(node),
      inputs: [...inputs(value)],
    };
  };
  // A method is a part of its object, and the callback of an array method a part of its call.
  const isShown = ([{ op, place, parent }]: [Value, unknown]): boolean =>
    op !== 'cell' &&
    op !== 'mark' &&
    !(
      op === 'closure' &&
      parent &&
      (!place || (parent.op === 'call' && METHODS.get(parent.data.method ?? '')?.callback))
    );

  const cached = [...regions.cached].filter(isShown).map(([value, region]) => {
    const own = describe(value);
    const { extent } = region;
    const isInRun = extent.kind === 'statements' && own.kind !== 'element' && own.kind !== 'closure';
    let holder = region;
    while (holder.sharedWith) holder = holder.sharedWith;
    // A row's value may be cached with its whole list.
    const isWithList = holder.isInRow !== region.isInRow;
    return {
      ...own,
      kind: isInRun ? 'statements' : own.kind,
      keys: printKeys(isWithList ? holder : region, host),
      perRow: holder.isInRow,
    };
  });
  const uncached = [...regions.uncached].filter(isShown).map(([value, { reason, cause }]) => {
    const { message, fix } = REASONS[reason];
    return {
      ...describe(value),
      reason,
      message: message.replace('{}', () => (cause.type === 'Identifier' ? cause.name : abridge(host.text(cause)))),
      fix,
    };
  });
  for (const { callback, pool, regions: rows } of regions.lists) {
    const operands = pool ? [] : callback.parent!.operands;
    const inner = reportValues(rows, host, { inputs, callback, list: operands[operands.indexOf(callback) - 1] });
    cached.push(...inner.cached);
    uncached.push(...inner.uncached);
  }
  const byPosition = (a: ValueReport, b: ValueReport): number =>
    a.loc.start.offset - b.loc.start.offset || b.loc.end.offset - a.loc.end.offset;
  return { cached: cached.sort(byPosition), uncached: uncached.sort(byPosition) };
}

/** A `useMemo` or `useCallback` is redundant if its list is complete and its callback needs nothing but keys. */
export function redundantHooks({ inference }: Regions, host: Host): FunctionReport['redundant'] {
  const incomplete = new Set(findOmissions(inference).map(({ call }) => call));
  return [...inference.reactHooks].flatMap(([call, { name }]) => {
    const [, callback, list] = call.operands;
    const inner = inference.inner.get(callback);
    if ((name !== 'useMemo' && name !== 'useCallback') || !inner || list?.op !== 'array' || incomplete.has(call))
      return [];
    const isLate = callback.operands.some((holder) => holder.op !== 'enclose' || holder.data.lateUntil >= 0);
    const listsMore = list.operands.length > capturedReads(inner).length;
    return isLate || listsMore || (name === 'useMemo' && inner.signature.acts & (VOLATILE | IMPURE | HOOK))
      ? []
      : [{ hook: name, loc: host.locate(call.node) }];
  });
}
