// The least code that holds a value together with every write to it.
import type { Inference } from '../infer/facts.ts';
import { groupOf } from '../infer/heap.ts';
import { type Loop, NEVER, type Statement, type Value } from '../lower/ir.ts';
import { Hoisting, isKeyAttribute } from './hoisting.ts';
import { obstacleIn } from './obstacles.ts';
import type { Outside } from './rows/outside.ts';
import { Ties } from './ties.ts';
import { type Extent, extentOf, type Obstacle, type Run } from './types.ts';

function loopsWithElements(values: readonly Value[]): Set<Loop> {
  const loops = new Set<Loop>();
  for (const { op, block } of values)
    if (op === 'element') for (let { loop } = block; loop; loop = loop.outer) loops.add(loop);
  return loops;
}

export class Extents {
  readonly ties: Ties;
  readonly hoisting: Hoisting;
  private readonly values: Value[];
  private loopsWithElements: Set<Loop> | undefined;
  private readonly runs = new Map<string, Extent | Obstacle>();
  private readonly spans = new Map<Statement, [low: number, high: number]>();

  constructor(
    private readonly inference: Inference,
    outside: Outside | undefined,
    handlers: ReadonlySet<Value>,
  ) {
    this.values = inference.unit.values;
    this.ties = new Ties(inference, outside);
    this.hoisting = new Hoisting(inference, this.ties, handlers);
  }

  of(value: Value): Extent | Obstacle {
    let low = this.ties.low[value.id];
    let high = this.ties.high[value.id];
    const { rebindings } = this.inference.unit;
    if (value.first === value.id && low === high && (value.place || rebindings.has(value))) return extentOf(value);
    for (let root: Value | undefined = value; root; root = root.parent) {
      if ((!root.place && !rebindings.has(root)) || root.first > low || root.id < high) continue;
      if (this.ties.isClosed(root)) return extentOf(root);
      let isSafe = !this.ties.assignsIn(root.first, root.id);
      for (const part of this.hoisting.split(root).stay) {
        low = Math.min(low, this.ties.low[part.id]);
        high = Math.max(high, this.ties.high[part.id]);
        // What stays is read after what is hoisted. That is only the same if it is just handed on.
        if (part !== root && this.hoisting.readsUnsettled(part, root.id)) isSafe = false;
      }
      if (isSafe && low >= root.first && high <= root.id) return extentOf(root);
      if (!isSafe) [low, high] = [Math.min(low, this.ties.lowest[root.id]), Math.max(high, this.ties.highest[root.id])];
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
        return (
          obstacleIn(this.inference, this.values.slice(low, high + 1)) ?? {
            reason: 'stays-in-place',
            cause: value.node,
          }
        );
      while (from && !(from.list && from.list.statements.at(-1)!.last >= high)) from = from.parent;
      let to = this.values[high].statement;
      while (to.list !== from!.list) to = to.parent!;

      const tails = to === from ? undefined : this.tailsOf(to, high);
      const statements = from!.list!.statements.slice(from!.index, tails ? to.index : to.index + 1);
      const { first } = from!;
      const last = tails ? tails.at(-1)!.id : to.last;
      for (const [lowest, highest] of [
        ...statements.map((each) => this.spanOf(each)),
        ...(tails ?? []).map(({ id }) => [this.ties.lowest[id], this.ties.highest[id]]),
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
    const { id, node } = this.values.find((value) => this.ties.high[value.id] === NEVER && value.id >= low)!;
    const made = this.inference.allocations[id];
    if (!made || groupOf(made).last === NEVER) return { reason: 'changed-later', cause: node };
    return (
      obstacleIn(this.inference, [this.values[id]]) ?? { reason: low < 0 ? 'side-effect' : 'leaves-row', cause: node }
    );
  }

  private spanOf(statement: Statement): [number, number] {
    let span = this.spans.get(statement);
    if (!span) {
      span = [NEVER, -1];
      for (let id = statement.first; id <= statement.last; id++) {
        span[0] = Math.min(span[0], this.ties.low[id]);
        span[1] = Math.max(span[1], this.ties.high[id]);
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
      const isRead = this.hoisting.readsUnsettled(value, high);
      if (this.ties.low[id] >= statement.first && !isRead && id < high) continue;
      let tail: Value | undefined = value;
      while (tail && !this.canLeave(tail, statement)) tail = tail.parent;
      if (tail?.statement !== statement) return undefined;
      const { first } = tail;
      tails = [...tails.filter((earlier) => earlier.id < first), tail];
      id = tail.id;
    }
    const last = tails.at(-1)!;
    const usesValue = statement.kind === 'result' || /^(Return|If)Statement$/.test(statement.node.type);
    const takesAll = !last.parent && !usesValue;
    const leads = statement.node.type === 'ExpressionStatement' && tails[0].first === statement.first;
    return takesAll || leads || this.ties.assignsIn(statement.first, last.id) ? undefined : tails;
  }

  private canLeave(part: Value, statement: Statement): boolean {
    const isInPlace = !!part.place && !isKeyAttribute(part) && part.block === statement.block;
    return isInPlace && this.ties.holdsItsOwn(part, statement.first);
  }

  valuesOf({ statements, tails }: Run): Value[] {
    const own = this.values.slice(statements[0].first, statements.at(-1)!.last + 1);
    return own.concat(...tails.map(({ first, id }) => this.values.slice(first, id + 1)));
  }
}
