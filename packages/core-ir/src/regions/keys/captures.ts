// What does a row, or a local function, have to know of the variables that it takes from the function around it?
import { type Fact, factOf } from '../../infer/facts.ts';
import { reachableFrom, settledAt, traitsOf } from '../../infer/heap.ts';
import { type Block, isCell, isLiteral, type Path, type Range, sourceOf, type Value } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import { Trait } from '../../tables/traits.ts';
import { holderOf } from '../rows/outside.ts';
import { isPicked } from '../rows/sites.ts';
import type { Study } from '../study.ts';

export class Captures {
  constructor(private readonly study: Study) {}

  /** Whether a row may get this value from an item. */
  isFromItem(definition: Value): boolean {
    const holder = holderOf(this.study, definition);
    if (holder) return holder.operands.length > 0 && this.study.outside!.owner.captures.isFromItem(holder.operands[0]);
    if (definition.id < 0) return false;
    if (isPicked(definition)) return true;
    const source = sourceOf(definition);
    if (isLiteral(source) && source.id >= 0) return false;
    return this.takesItems() || definition.block.kind === 'loop' || !!definition.block.loop;
  }

  private takesItems(): boolean {
    const { outside, inference } = this.study;
    return !!outside && (!outside.pool || inference.unit.params.length > 0);
  }

  /** Whether unknown code makes it from the clock, as in `startOfDay(new Date())`, so that it is new on every render. */
  mayBeDate(definition: Value, at: number): boolean {
    const holder = holderOf(this.study, definition);
    if (holder)
      return holder.operands.length > 0 && this.study.outside!.owner.captures.mayBeDate(holder.operands[0], holder.id);
    if (settledAt(factOf(this.study.inference, definition)) >= at) return false;
    const { unit, acts } = this.study.inference;
    const source = sourceOf(definition);
    if (
      source.op !== 'call' ||
      !(acts[source.id] & Act.OPAQUE) ||
      factOf(this.study.inference, source).type !== 'unknown'
    )
      return false;
    return unit.values.slice(source.first, source.id + 1).some(({ id }) => acts[id] & Act.READS_CLOCK);
  }

  /** Whether a closure could see the variable change after it is made. */
  mayChangeLater(holder: Value): boolean {
    if (holder.op !== 'enclose') return false;
    const outer = holder.operands.length > 0 ? holderOf(this.study, holder.operands[0]) : undefined;
    if (outer?.op !== 'enclose') return false;
    const { binding, early, lateUntil } = outer.data;
    const { pool, owner } = this.study.outside!;
    const isAssignedLater = pool ? binding.assigned : early || lateUntil >= 0;
    return isAssignedLater || isCell(binding) || owner.captures.mayChangeLater(outer);
  }

  /** Whether later rows, or the function around them, may still write what a row's closure reads when it is called. */
  isWrittenOutside({ objects }: Fact): boolean {
    const { outside } = this.study;
    if (!outside || objects.length === 0) return false;
    const { owner, callback } = outside;
    if (outside.pool) return true;
    const call = callback.parent!;
    const { captures, params } = this.study.inference.signature;
    // A row reaches the items of other rows through a variable, or through its third parameter.
    const writesOthers = [...captures, params[2]].some((effects) => effects & Effect.WRITES);
    const isWritten = (input: Value): boolean => {
      const holder = holderOf(this.study, input);
      const given = factOf(owner.inference, holder ?? call.operands[call.operands.indexOf(callback) - 1] ?? callback);
      return (
        settledAt(given) > (holder || writesOthers ? callback.id : call.id) || owner.captures.isWrittenOutside(given)
      );
    };
    return reachableFrom(objects).some(
      ({ leavesBy, inputs }) => leavesBy === 'store' || inputs?.some(({ input }) => isWritten(input)),
    );
  }

  /** Whether a variable of the functions around may hold other content at the next call, or is live for all we know here. */
  isUnsettled(definition: Value): boolean {
    const holder = holderOf(this.study, definition);
    if (!holder) return false;
    const { owner, callback, pool } = this.study.outside!;
    return holder.operands.some((operand) => {
      const fact = factOf(owner.inference, operand);
      const isWritten = settledAt(fact) > Math.max(callback.id, operand.id);
      const isUnseen = operand.id > callback.id && traitsOf(fact) & (Trait.LIVE | Trait.HOLDS_LIVE);
      return (!!pool && (isWritten || !!isUnseen)) || owner.captures.isUnsettled(operand);
    });
  }

  /** A row may also rely on what the code around its list has read: `group.id` is safe inside `group.items.map(…)`. */
  safeSteps(path: Path, range: Range, block: Block): Path['steps'] {
    const own = this.study.accesses.safeSteps(path, range, block);
    const holder = own.length < path.steps.length ? holderOf(this.study, path.definition) : undefined;
    if (holder?.op !== 'enclose' || holder.data.early || holder.data.binding.assigned) return own;
    const { owner, callback } = this.study.outside!;
    const outer = owner.captures.safeSteps(
      { ...path, definition: holder.operands[0] },
      { first: callback.id, last: callback.id },
      callback.block,
    );
    // What was read then may have changed since, but not the variable itself.
    return own.length === 0 ? outer.slice(0, 1) : own;
  }
}
