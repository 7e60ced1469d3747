// How much of a path is it safe to read before the code that reads it?
import { factOf, type Inference } from '../../infer/facts.ts';
import { groupOf, settledAt } from '../../infer/heap.ts';
import { pathOf, startsWith } from '../../infer/paths.ts';
import { type Block, NEVER, type Path, type Range, sourceOf, type Step, type Value } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Trait } from '../../tables/traits.ts';

/** Knows where the function reads a property of each path, which proves that the path is not nullish from there on. */
export class Accesses {
  private byDefinition: Map<Value, { steps: readonly Step[]; at: Value }[]> | undefined;
  /** For each id, the first exit from there on. */
  private exits: number[] | undefined;

  constructor(private readonly inference: Inference) {}

  private collect(): NonNullable<Accesses['byDefinition']> {
    const found: NonNullable<Accesses['byDefinition']> = new Map();
    for (const at of this.inference.unit.values) {
      const path = isAccess(at) ? pathOf(this.inference, at.operands[0]) : undefined;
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
    const isGivenObject = (op === 'param' || op === 'capture') && fact.type === 'object' && fact.objects.length === 0;
    if (steps.length === 0 && (['object', 'array', 'rest'].includes(op) || isGivenObject)) return true;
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
        const isUnchanged = steps.length === 0 || (settledAt(fact) < at.id && !(fact.traits & Trait.LIVE));
        if (at.block.last >= last && isUnchanged) return true;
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
      return !isForItsWrite && (value.data.method === undefined || !!(acts[id] & Act.OPAQUE));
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

/** Whether a value throws if its first operand is nullish. */
function isAccess({ op, data }: Value): boolean {
  if (op === 'member') return !data.optional;
  return op === 'call' ? data.method !== undefined && !data.optional : op === 'rest' && data === 'object';
}
