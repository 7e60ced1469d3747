// The least code that holds a value together with every write to it.
import { isLeftToItsReader } from '../infer/called.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import { type Allocation, groupOf, settledAt } from '../infer/heap.ts';
import { type Loop, NEVER, type Statement, type Value } from '../lower/ir.ts';
import { HOOK, IMPURE, LIVE, READS_LIVE, VOLATILE } from '../tables/knowledge.ts';
import type { Outside } from './keys.ts';
import type { Extent, Obstacle, Run } from './types.ts';

export const BARRIER = HOOK | VOLATILE | IMPURE;

/** A literal is new whenever one of its inputs is, so nothing is gained by making it a key of its own. */
export const isLiteral = ({ op }: Value): boolean =>
  op === 'element' || op === 'object' || op === 'array' || op === 'closure';

export function isPath(inference: Inference, value: Value): boolean {
  for (; value.op === 'member'; value = value.operands[0]) if (inference.acts[value.id] !== 0) return false;
  return value.op === 'load' || (value.op === 'global' && inference.acts[value.id] === 0);
}

/** JSX transforms differ in when they evaluate `key`, so nothing in it that depends on the order may move. */
function isKeyAttribute(value: Value): boolean {
  for (; value.parent; value = value.parent) {
    const { parent } = value;
    if (parent.op === 'element' && parent.data.names[parent.operands.indexOf(value)] === 'key') return true;
  }
  return false;
}

function loopsWithElements(values: readonly Value[]): Set<Loop> {
  const loops = new Set<Loop>();
  for (const { op, block } of values)
    if (op === 'element') for (let { loop } = block; loop; loop = loop.outer) loops.add(loop);
  return loops;
}

export class Extents {
  private readonly values: Value[];
  /** The ids that each value is tied to by the objects that it makes or writes, and the same for all its parts. */
  private readonly low: number[];
  private readonly high: number[];
  private readonly lowest: number[];
  private readonly highest: number[];
  /** How many assignments, and how many barriers, precede each id. */
  private readonly assignments: number[];
  private readonly barriers: number[];
  private writesInputs = false;
  private loopsWithElements: Set<Loop> | undefined;
  private readonly runs = new Map<string, Extent | Obstacle>();
  private readonly spans = new Map<Statement, [low: number, high: number]>();

  constructor(
    private readonly inference: Inference,
    private readonly outside: Outside | undefined,
    private readonly handlers: ReadonlySet<Value>,
  ) {
    this.values = inference.unit.values;
    const { length } = this.values;
    this.low = Array(length);
    this.high = Array(length);
    this.lowest = Array(length);
    this.highest = Array(length);
    this.assignments = Array(length + 1);
    this.barriers = Array(length + 1);
    this.assignments[0] = this.barriers[0] = 0;
    for (const value of this.values) this.measure(value);
  }

  private measure(value: Value): void {
    const { allocations, writes, acts } = this.inference;
    const { id, op } = value;
    this.low[id] = this.high[id] = id;
    if (allocations[id]) this.tie(id, allocations[id]);
    if (allocations[id] && this.mayBeWrittenOutside(groupOf(allocations[id]))) this.high[id] = NEVER;
    if (writes[id]) for (const object of writes[id]) this.tie(id, object);
    if (op === 'jump' || op === 'mark') {
      this.low[id] = value.data.first;
      this.high[id] = value.data.last;
    } else if (op === 'closure') {
      for (const holder of value.operands)
        if (holder.op === 'enclose') this.high[id] = Math.max(this.high[id], holder.data.lateUntil);
    }
    let low = this.low[id];
    let high = this.high[id];
    this.writesInputs ||= low < 0;
    for (let part = id - 1; part >= value.first; part = this.values[part].first - 1) {
      low = Math.min(low, this.lowest[part]);
      high = Math.max(high, this.highest[part]);
    }
    this.lowest[id] = low;
    this.highest[id] = high;
    this.assignments[id + 1] = this.assignments[id] + (op === 'assign' || op === 'cell' ? 1 : 0);
    this.barriers[id + 1] = this.barriers[id] + (acts[id] & BARRIER ? 1 : 0);
  }

  /** A row's analysis does not see what its owner does with `line` after `lines.push(line)`. */
  private mayBeWrittenOutside({ leavesBy, closure }: Allocation): boolean {
    if (!this.outside || closure) return false;
    return leavesBy === 'store' || (leavesBy === 'result' && this.outside.isRow && !this.outside.makesObjects);
  }

  private tie(id: number, object: Allocation): void {
    const { first, newest, last } = groupOf(object);
    this.low[id] = Math.min(this.low[id], first);
    this.high[id] = Math.max(this.high[id], newest, last);
  }

  private assignsIn(first: number, last: number): boolean {
    return this.assignments[last + 1] > this.assignments[first];
  }

  hasBarrier({ first, id }: Value): boolean {
    return this.barriers[id + 1] > this.barriers[first];
  }

  /** Nothing outside it writes what it makes, and it writes nothing else. */
  isClosed({ first, id }: Value): boolean {
    return this.lowest[id] >= first && this.highest[id] <= id && !this.assignsIn(first, id);
  }

  /** Whether `part` can be evaluated before the rest of `root`, as one of its keys. */
  isHoistable(part: Value, root: Value): boolean {
    if (this.handlers.has(part) && (part.op === 'closure' || part.op === 'load')) return part.block === root.block;
    if (
      !part.place ||
      part.block !== root.block ||
      (isLiteral(part) && !this.isKeyItself(part)) ||
      part.op === 'constant' ||
      this.assignsIn(part.first, part.id)
    )
      return false;
    if (this.lowest[root.id] < root.first && isKeyAttribute(part)) return false;
    // A path is a key where it stands, unless what is hoisted after it could change it.
    if (isPath(this.inference, part)) return this.mayChange(part, root) && !isKeyAttribute(part);
    return this.isClosed(part) || this.holdsItsOwn(part, root.first);
  }

  private isKeyItself(part: Value): boolean {
    return isLeftToItsReader(this.inference, part) && !this.hasBarrier(part) && !this.inference.unit.sealed;
  }

  private mayChange(path: Value, root: Value): boolean {
    if (this.lowest[root.id] >= root.first && !this.hasBarrier(root)) return false;
    let load = path;
    while (load.op === 'member') load = load.operands[0];
    if (load.op !== 'load' || (load === path && !load.data.assignedInClosure)) return false;
    return this.isUnsettled(load.operands[0], load.id, root.id);
  }

  /** Whether a value looks into an object that may be written between it and `until`. Handing one on is no look. */
  private readsUnsettled(value: Value, until: number): boolean {
    if (
      isLiteral(value) ||
      value.op === 'join' ||
      value.op === 'enclose' ||
      (value.op === 'load' && !value.data.assignedInClosure)
    )
      return false;
    return value.operands.some((operand) => this.isUnsettled(operand, value.id, until));
  }

  private isUnsettled(object: Value, from: number, until: number): boolean {
    const fact = factOf(this.inference, object);
    const isWritten = settledAt(fact) > from;

    if (!isWritten && !(fact.traits & LIVE) && !this.writesInputs) return false;
    const { acts, writes } = this.inference;
    // What a callback is given may be one object under two names, so a write to any of it counts.
    const mayBeGiven = fact.objects.length > 0;
    for (let id = from + 1; id <= until; id++) {
      if (
        (acts[id] & IMPURE && (isWritten || fact.traits & LIVE)) ||
        (writes[id] && (isWritten ? this.low[id] < from : mayBeGiven && this.low[id] < 0))
      )
        return true;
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
      const part = this.values[id];
      if (!leaves(part)) stay.push(part);
      else {
        leave.push(part);
        id = part.first;
      }
    }
    return { stay: stay.reverse(), leave: leave.reverse() };
  }

  of(value: Value): Extent | Obstacle {
    let low = this.low[value.id];
    let high = this.high[value.id];
    const { rebindings } = this.inference.unit;
    if (value.first === value.id && low === high && (value.place || rebindings.has(value)))
      return { kind: 'expression', root: value, first: low, last: low };
    for (let root: Value | undefined = value; root; root = root.parent) {
      if ((!root.place && !rebindings.has(root)) || root.first > low || root.id < high) continue;
      if (this.isClosed(root)) return { kind: 'expression', root, first: root.first, last: root.id };
      let isSafe = !this.assignsIn(root.first, root.id);
      for (const part of this.split(root).stay) {
        low = Math.min(low, this.low[part.id]);
        high = Math.max(high, this.high[part.id]);
        // What stays is read after what is hoisted. That is only the same if it is just handed on.
        if (part !== root && this.readsUnsettled(part, root.id)) isSafe = false;
      }
      if (isSafe && low >= root.first && high <= root.id)
        return { kind: 'expression', root, first: root.first, last: root.id };
      if (!isSafe) [low, high] = [Math.min(low, this.lowest[root.id]), Math.max(high, this.highest[root.id])];
    }
    return this.runFor(low, high, value);
  }

  /** The loop that a value is made in, and those around it that make no elements. */
  ofLoop(loop: Loop, value: Value): Extent | Obstacle {
    this.loopsWithElements ??= loopsWithElements(this.values);
    while (loop.outer && !this.loopsWithElements.has(loop.outer)) loop = loop.outer;
    return this.runFor(loop.statement.first, loop.statement.last, value);
  }

  private runFor(low: number, high: number, value: Value): Extent | Obstacle {
    const name = `${low}:${high}`;
    if (!this.runs.has(name)) this.runs.set(name, this.runOver(low, high, value));
    return this.runs.get(name)!;
  }

  private runOver(low: number, high: number, value: Value): Extent | Obstacle {
    for (;;) {
      if (high === NEVER) return this.endlessFrom(low);
      if (low < 0) return { reason: 'side-effect', cause: value.node };
      let from: Statement | undefined = this.values[low].statement;
      if (from.kind === 'params')
        return this.obstacleIn(this.values.slice(low, high + 1)) ?? { reason: 'stays-in-place', cause: value.node };
      while (from && !(from.list && from.list.statements.at(-1)!.last >= high)) from = from.parent;
      let to = this.values[high].statement;
      while (to.list !== from!.list) to = to.parent!;

      const tails = to === from ? undefined : this.tailsOf(to, high);
      const statements = from!.list!.statements.slice(from!.index, tails ? to.index : to.index + 1);
      const { first } = from!;
      const last = tails ? tails.at(-1)!.id : to.last;
      for (const [lowest, highest] of [
        ...statements.map((each) => this.spanOf(each)),
        ...(tails ?? []).map(({ id }) => [this.lowest[id], this.highest[id]]),
      ]) {
        low = Math.min(low, lowest);
        high = Math.max(high, highest);
      }
      if (low < first || high > last) continue;
      const name = `run ${first}:${last}`;
      if (!this.runs.has(name))
        this.runs.set(name, { kind: 'statements', statements, tails: tails ?? [], first, last });
      return this.runs.get(name)!;
    }
  }

  private endlessFrom(low: number): Obstacle {
    const { id, node } = this.values.find((value) => this.high[value.id] === NEVER && value.id >= low)!;
    const made = this.inference.allocations[id];
    if (!made || groupOf(made).last === NEVER) return { reason: 'changed-later', cause: node };
    return this.obstacleIn([this.values[id]]) ?? { reason: low < 0 ? 'side-effect' : 'leaves-row', cause: node };
  }

  private spanOf(statement: Statement): [number, number] {
    let span = this.spans.get(statement);
    if (!span) {
      span = [NEVER, -1];
      for (let id = statement.first; id <= statement.last; id++) {
        span[0] = Math.min(span[0], this.low[id]);
        span[1] = Math.max(span[1], this.high[id]);
      }
      this.spans.set(statement, span);
    }
    return span;
  }

  /**
   * The expressions of a run's last statement that belong to the run, if they can leave that statement. In
   * `const list = load(id); return <Page title={title}>{list.map(show)}</Page>` the element is no part of it.
   */
  private tailsOf(statement: Statement, high: number): Value[] | undefined {
    let tails: Value[] = [];
    for (let id = statement.first; id <= high; id++) {
      const value = this.values[id];
      const isRead = this.readsUnsettled(value, high);
      if (this.low[id] >= statement.first && !isRead && id < high) continue;
      let tail: Value | undefined = value;
      while (
        tail &&
        !(
          tail.place &&
          !isKeyAttribute(tail) &&
          tail.block === statement.block &&
          this.holdsItsOwn(tail, statement.first)
        )
      )
        tail = tail.parent;
      if (tail?.statement !== statement) return undefined;
      const { first } = tail;
      tails = [...tails.filter((earlier) => earlier.id < first), tail];
      id = tail.id;
    }
    const last = tails.at(-1)!;
    const takesAll =
      !last.parent &&
      statement.node.type !== 'ReturnStatement' &&
      statement.kind !== 'result' &&
      statement.node.type !== 'IfStatement';
    const leads = statement.node.type === 'ExpressionStatement' && tails[0].first === statement.first;
    return takesAll || leads || this.assignsIn(statement.first, last.id) ? undefined : tails;
  }

  /** Whatever `part` is tied to lies in it, or starts before the id `start`. */
  private holdsItsOwn(part: Value, start: number): boolean {
    for (let id = part.first; id <= part.id; id++) {
      if (this.low[id] >= start && (this.low[id] < part.first || this.high[id] > part.id)) return false;
    }
    return true;
  }

  valuesOf({ statements, tails }: Run): Value[] {
    const own = this.values.slice(statements[0].first, statements.at(-1)!.last + 1);
    return own.concat(...tails.map(({ first, id }) => this.values.slice(first, id + 1)));
  }

  /** The first of these values that has to be evaluated on every render. */
  obstacleIn(values: readonly Value[]): Obstacle | undefined {
    const { acts } = this.inference;
    let value: Value | undefined;
    for (const each of values) {
      if (acts[each.id] & HOOK) return { reason: 'spans-hook', cause: each.node };
      if (acts[each.id] & BARRIER) value ??= each;
    }
    if (!value) return undefined;
    const own = acts[value.id];
    if (value.op === 'element' && !value.data.host) return { reason: 'needs-parent', cause: value.operands[0].node };
    return {
      reason: own & READS_LIVE ? 'live' : own & VOLATILE ? 'volatile' : 'side-effect',
      cause: value.node,
    };
  }
}
