// Which paths does some code read, and how much of each is it safe to read before that code?
import { factOf, type Inference } from '../infer/facts.ts';
import { groupOf, settledAt, traitsOf } from '../infer/heap.ts';
import {
  type Block,
  isCell,
  NEVER,
  type Path,
  type Range,
  type Read,
  sourceOf,
  type Step,
  type Value,
  variableOf,
} from '../lower/ir.ts';
import { HOLDS_LIVE, LIVE, OPAQUE } from '../tables/knowledge.ts';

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
  moved?: ReadonlySet<Value> | ReadonlyMap<Value, unknown>,
): Read[] {
  const reads: Read[] = [];
  for (const user of values) {
    const { op, operands } = user;
    if (operands.length === 0 || op === 'load' || op === 'enclose') continue;
    if (op === 'member' && inference.acts[user.id] === 0 && !isResult(user, values)) continue;
    const joined = op === 'join' ? user.data.binding : undefined;
    for (const [index, value] of operands.entries()) {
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
  if (!isFixed || traitsOf(fact) & (LIVE | HOLDS_LIVE) || settledAt(fact) >= closure.id) return [NO_STEPS];
  const paths = capturedReads(inference.inner.get(closure)!).filter(({ binding }) => binding === variableOf(holder));
  return paths.length > 0 ? paths.map(({ steps }) => steps) : [NO_STEPS];
}

export const capturedReads = (inference: Inference): Read[] =>
  (inference.capturedReads ??= readsOf(inference, inference.unit.values, 0));

/** Knows where the function reads a property of each path, which proves that the path is not nullish from there on. */
export class Accesses {
  private byDefinition: Map<Value, { steps: readonly Step[]; at: Value }[]> | undefined;
  /** For each id, the first exit from there on. */
  private exits: number[] | undefined;

  constructor(private readonly inference: Inference) {}

  private collect(): NonNullable<Accesses['byDefinition']> {
    const found: NonNullable<Accesses['byDefinition']> = new Map();
    for (const at of this.inference.unit.values) {
      const isAccess =
        at.op === 'member'
          ? !at.data.optional
          : at.op === 'call'
            ? at.data.method !== undefined && !at.data.optional
            : at.op === 'rest' && at.data === 'object';
      const path = isAccess ? pathOf(this.inference, at.operands[0]) : undefined;
      if (!path) continue;
      const accesses = found.get(path.definition);
      if (accesses) accesses.push({ steps: path.steps, at });
      else found.set(path.definition, [{ steps: path.steps, at }]);
    }
    return found;
  }

  /** The longest start of a path that cannot throw at the start of `range`, unless the code in `range` would too. */
  safeSteps({ definition, steps }: Path, range: Range, block: Block): readonly Step[] {
    let safe = 0;
    while (
      safe < steps.length &&
      (steps[safe].optional || this.isObject(definition, steps.slice(0, safe), range, block))
    )
      safe++;
    return safe === steps.length ? steps : steps.slice(0, safe);
  }

  private isObject(definition: Value, steps: readonly Step[], { first, last }: Range, block: Block): boolean {
    const fact = factOf(this.inference, definition);
    const { op } = sourceOf(definition);
    if (
      steps.length === 0 &&
      (['object', 'array', 'rest'].includes(op) ||
        ((op === 'param' || op === 'capture') && fact.type === 'object' && fact.objects.length === 0))
    )
      return true;
    this.byDefinition ??= this.collect();
    const inside: Value[] = [];
    for (const { steps: read, at } of this.byDefinition.get(definition) ?? []) {
      if (at.id > last) break;
      // After `a?.b.c`, only `a?.b` is safe to go on from, and not `a.b`.
      if (
        read.length !== steps.length ||
        !startsWith(read, steps) ||
        read.some((step, index) => step.optional && !steps[index].optional)
      )
        continue;
      if (at.id < first) {
        if (at.block.last >= last && (steps.length === 0 || (settledAt(fact) < at.id && !(fact.traits & LIVE))))
          return true;
      } else if (at.block !== block) inside.push(at);
      else if (this.isReached(first, at.id)) return true;
    }
    return inside.length > 0 && this.isOnEveryPath(inside, block, first);
  }

  /** A key must not throw ahead of these. A call that neither gives nor writes anything may be a guard, like `redirect()`. */
  private isExit(value: Value): boolean {
    const { acts, writes } = this.inference;
    const { op, id, statement } = value;
    if (op === 'call' && statement.node.type === 'ExpressionStatement') {
      const isForItsWrite = writes[id]?.some((object) => groupOf(object).first < statement.first);
      return !isForItsWrite && (value.data.method === undefined || !!(acts[id] & OPAQUE));
    }
    if (op !== 'assign' || !value.data.assigned) return op === 'return' || op === 'throw' || op === 'jump';
    // A `catch` can tell whether the assignment has run.
    for (let block: Block | undefined = value.block; block; block = block.parent) if (block.kind === 'try') return true;
    return false;
  }

  isReached(from: number, id: number): boolean {
    if (!this.exits) {
      const { values } = this.inference.unit;
      this.exits = Array(values.length + 1).fill(NEVER);
      for (let at = values.length - 1; at >= 0; at--)
        this.exits[at] = this.isExit(values[at]) ? at : this.exits[at + 1];
    }
    return this.exits[from] >= id;
  }

  /** Whether one of the accesses runs whenever `block` does, from the id `from` on. */
  private isOnEveryPath(accesses: readonly Value[], block: Block, from: number): boolean {
    return accesses.some(({ id, block: own }) => {
      if (id < from || id > block.last) return false;
      if (own === block) return this.isReached(from, id);
      while (own.parent && own.parent !== block) own = own.parent;
      return (
        !!own.choice &&
        this.isReached(from, own.first) &&
        own.choice.every((path) => this.isOnEveryPath(accesses, path, path.first))
      );
    });
  }
}
