// Which props, state and hook results is a value made from?
import { factOf } from '../infer/facts.ts';
import { capturedReads } from '../infer/paths.ts';
import type { Host } from '../link/host.ts';
import { sourceOf, type Value } from '../lower/ir.ts';
import { nameOf } from '../regions/print.ts';
import type { Regions } from '../regions/types.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';

export type Inputs = (value: Value) => ReadonlySet<string>;
export interface Outer {
  inputs: Inputs;
  callback: Value;
  /** What the callback's rows are made from. Without it, its parameters are inputs. */
  list: Value | undefined;
}

const NO_INPUTS: ReadonlySet<string> = new Set();
const ERA: ReadonlySet<string> = new Set(['a variable of another module']);
const READS = Act.VOLATILE | Act.READS_AGAIN;
/** A value that is made from more than this many says nothing by naming them all. */
const MOST_INPUTS = 64;

/** The props, state and hook results that each value is made from. A row takes its item from `outer`. */
export function inputsOf({ inference, cached, handlers }: Regions, host: Host, outer?: Outer): Inputs {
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
    (value.op === 'param' && !outer?.list) ||
    (value.id >= 0 && !!(acts[value.id] & Act.HOOK) && !isMemo(value)) ||
    (['member', 'item', 'rest'].includes(value.op) && !value.place && isInput(value.operands[0]));
  const isMemo = (value: Value): boolean => inference.reactHooks.get(value)?.callback !== undefined;
  const isWhole = (value: Value): boolean => sourceOf(value).op === 'param' && !outer?.list;

  for (const value of unit.values) {
    const [first] = value.operands;
    let inputs: ReadonlySet<string>;
    if (factOf(inference, value).traits & Trait.STABLE || handlers.has(value)) inputs = NO_INPUTS;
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
    if (value.op === 'closure' && cached.get(value)?.followsEra) inputs = union([inputs, ERA]);
    const isSource =
      acts[value.id] & READS && value.op !== 'element' && !value.operands.some(({ id }) => acts[id] & READS);
    found[value.id] = isSource ? union([inputs, new Set([nameOf(value.node, host)])]) : inputs;
    if (writes[value.id])
      for (const object of value.operands.flatMap((operand) => factOf(inference, operand).objects))
        gained.set(object, union([gained.get(object) ?? NO_INPUTS, inputs]));
  }
  return of;
}
