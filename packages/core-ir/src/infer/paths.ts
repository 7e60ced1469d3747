// Which paths does some code read?
import { isCell, type Path, type Read, type Step, type Value } from '../lower/ir.ts';
import { Trait } from '../tables/traits.ts';
import { factOf, type Inference } from './facts.ts';
import { settledAt, traitsOf } from './heap.ts';

export const NO_STEPS: readonly Step[] = [];

export function pathOf({ acts }: Inference, value: Value): Path | undefined {
  if (value.op !== 'load' && value.op !== 'member') return undefined;
  let load: Value = value;
  const steps: Step[] = [];
  for (; load.op === 'member'; load = load.operands[0]) {
    if (acts[load.id] !== 0) return undefined;
    steps.push(load.data);
  }
  if (load.op !== 'load') return undefined;
  return { binding: load.data, definition: load.operands[0], steps: isCell(load.data) ? NO_STEPS : steps.reverse() };
}

/** The variable from before `first` that a value is a part of: `item` for `deep.er`, after `const { deep } = item`. */
export function variableBehind(value: Value, first: number): Read | undefined {
  for (; value.op === 'member' || value.op === 'load' || value.op === 'assign'; value = value.operands[0]) {
    const [definition] = value.operands;
    if (value.op === 'load' && definition.id < first)
      return { binding: value.data, definition, steps: NO_STEPS, value, user: undefined };
  }
  return undefined;
}

export const startsWith = (steps: readonly Step[], prefix: readonly Step[]): boolean =>
  prefix.length <= steps.length && prefix.every(({ name }, index) => name === steps[index].name);

export const covers = (one: Path, other: Path): boolean =>
  one.binding === other.binding && startsWith(other.steps, one.steps);

/** The paths that these values read from variables whose value is older than `first`. `moved` values are not read here. */
export function readsOf(
  inference: Inference,
  values: readonly Value[],
  first: number,
  moved?: ReadonlySet<Value>,
): Read[] {
  const reads: Read[] = [];
  for (const user of values) {
    const { op, operands } = user;
    if (operands.length === 0 || op === 'load' || op === 'enclose') continue;
    if (op === 'member' && inference.acts[user.id] === 0 && !isResult(user, values)) continue;
    const joined = op === 'join' ? user.data.binding : undefined;
    for (let index = 0; index < operands.length; index++) {
      const value = operands[index];
      if (joined) {
        if (value.id < first) reads.push({ binding: joined, definition: value, steps: NO_STEPS, value, user });
      } else if (value.op !== 'enclose') {
        // The join of a `catch` names calls that lie before it, and `&&` names its left side twice.
        const path = moved?.has(value) ? undefined : pathOf(inference, value);
        if (path && path.definition.id < first)
          reads.push({ binding: path.binding, definition: path.definition, steps: path.steps, value, user });
      } else if (!value.data.early && value.operands[0].id < first) {
        for (const steps of stepsOfHold(inference, user, index))
          reads.push({ binding: value.data.binding, definition: value.operands[0], steps, value, user: undefined });
      }
    }
  }
  return reads;
}

/** A member that ends a tail or an expression has no user among the values, so it stands for its own read. */
const isResult = (member: Value, values: readonly Value[]): boolean =>
  !!member.parent && member.parent.id > values.at(-1)!.id;

/** What a closure reads of one of its variables. It reads when it is called, so the path must not change until then. */
function stepsOfHold(inference: Inference, closure: Value, index: number): (readonly Step[])[] {
  const holder = closure.operands[index];
  const fact = factOf(inference, holder);
  const isFixed = holder.op === 'enclose' && holder.data.lateUntil < 0 && !isCell(holder.data.binding);
  // A path may lead from an object of this render to a live one.
  if (!isFixed || traitsOf(fact) & (Trait.LIVE | Trait.HOLDS_LIVE) || settledAt(fact) >= closure.id) return [NO_STEPS];
  const paths: (readonly Step[])[] = [];
  for (const { binding, steps } of capturedReads(inference.inner.get(closure)!))
    if (binding === holder.data.binding) paths.push(steps);
  return paths.length > 0 ? paths : [NO_STEPS];
}

export const capturedReads = (inference: Inference): Read[] =>
  (inference.capturedReads ??= readsOf(inference, inference.unit.values, 0));
