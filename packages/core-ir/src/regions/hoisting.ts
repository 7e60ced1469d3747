// Which parts of an expression can be evaluated ahead of it, as its keys? `<b title={f(x)} />` is keyed on `f(x)`.
import { factOf, type Inference } from '../infer/facts.ts';
import { settledAt } from '../infer/heap.ts';
import { isLeftToItsReader } from '../infer/trust/called.ts';
import { attributeOf, isLiteral, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';
import type { Ties } from './ties.ts';

export class Hoisting {
  constructor(
    private readonly inference: Inference,
    private readonly ties: Ties,
    private readonly handlers: ReadonlySet<Value>,
  ) {}

  /** Whether `part` can be evaluated before the rest of `root`, as one of its keys. */
  isHoistable(part: Value, root: Value): boolean {
    if (this.handlers.has(part) && (part.op === 'closure' || part.op === 'load')) return part.block === root.block;
    if (!part.place || part.block !== root.block || part.op === 'constant') return false;
    // A literal is new whenever one of its inputs is, so nothing is gained by making it a key of its own.
    if ((isLiteral(part) && !this.isKeyItself(part)) || this.ties.assignsIn(part.first, part.id)) return false;
    if (this.ties.lowest[root.id] < root.first && isKeyAttribute(part)) return false;
    // A path is a key where it stands, unless what is hoisted after it could change it.
    if (isPath(this.inference, part)) return this.mayChange(part, root) && !isKeyAttribute(part);
    return this.ties.isClosed(part) || this.ties.holdsItsOwn(part, root.first);
  }

  private isKeyItself(part: Value): boolean {
    return isLeftToItsReader(this.inference, part) && !this.ties.hasBarrier(part) && !this.inference.unit.sealed;
  }

  private mayChange(path: Value, root: Value): boolean {
    if (this.ties.lowest[root.id] >= root.first && !this.ties.hasBarrier(root)) return false;
    let load = path;
    while (load.op === 'member') load = load.operands[0];
    if (load.op !== 'load' || (load === path && !load.data.assignedInClosure)) return false;
    return this.isUnsettled(load.operands[0], load.id, root.id);
  }

  /** Whether a value looks into an object that may be written between it and `until`. Handing one on is no look. */
  readsUnsettled(value: Value, until: number): boolean {
    const handsOn = isLiteral(value) || value.op === 'join' || value.op === 'enclose';
    if (handsOn || (value.op === 'load' && !value.data.assignedInClosure)) return false;
    return value.operands.some((operand) => this.isUnsettled(operand, value.id, until));
  }

  private isUnsettled(object: Value, from: number, until: number): boolean {
    const fact = factOf(this.inference, object);
    const isWritten = settledAt(fact) > from;

    if (!isWritten && !(fact.traits & Trait.LIVE) && !this.ties.writesInputs) return false;
    const { acts, writes } = this.inference;
    // What a callback is given may be one object under two names, so a write to any of it counts.
    const mayBeGiven = fact.objects.length > 0;
    for (let id = from + 1; id <= until; id++) {
      const mayChange = acts[id] & Act.IMPURE && (isWritten || fact.traits & Trait.LIVE);
      const mayWrite = writes[id] && (isWritten ? this.ties.low[id] < from : mayBeGiven && this.ties.low[id] < 0);
      if (mayChange || mayWrite) return true;
    }
    return false;
  }

  /** The parts of `root` that stay in it when the hoistable ones have left, and those that leave. */
  split(
    root: Value,
    leaves = (part: Value): boolean => this.isHoistable(part, root),
  ): { stay: Value[]; leave: Value[] } {
    const stay = [root];
    const leave: Value[] = [];
    for (let id = root.id - 1; id >= root.first; id--) {
      const part = this.inference.unit.values[id];
      if (!leaves(part)) stay.push(part);
      else {
        leave.push(part);
        id = part.first;
      }
    }
    return { stay: stay.reverse(), leave: leave.reverse() };
  }
}

function isPath(inference: Inference, value: Value): boolean {
  for (; value.op === 'member'; value = value.operands[0]) if (inference.acts[value.id] !== 0) return false;
  return value.op === 'load' || (value.op === 'global' && inference.acts[value.id] === 0);
}

/** JSX transforms differ in when they evaluate `key`, so nothing in it that depends on the order may move. */
export function isKeyAttribute(value: Value): boolean {
  for (; value.parent; value = value.parent) {
    const { parent } = value;
    if (parent.op === 'element' && attributeOf(parent, value) === 'key') return true;
  }
  return false;
}
