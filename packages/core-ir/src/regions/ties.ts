// A value is tied to each value that makes or writes an object which it makes or writes. No region may part the two.
import type { Inference } from '../infer/facts.ts';
import { type Allocation, groupOf } from '../infer/heap.ts';
import { NEVER, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import type { Outside } from './rows/outside.ts';

export class Ties {
  /** The first and the last id that each value is tied to, and the same for all its parts. */
  readonly low: number[];
  readonly high: number[];
  readonly lowest: number[];
  readonly highest: number[];
  /** The function writes what its caller has given it. */
  writesInputs = false;
  private readonly values: Value[];
  /** How many assignments, and how many barriers, precede each id. */
  private readonly assignments: number[];
  private readonly barriers: number[];

  constructor(
    private readonly inference: Inference,
    private readonly outside: Outside | undefined,
  ) {
    this.values = inference.unit.values;
    const { length } = this.values;
    this.low = new Array(length);
    this.high = new Array(length);
    this.lowest = new Array(length);
    this.highest = new Array(length);
    this.assignments = new Array(length + 1);
    this.barriers = new Array(length + 1);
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
    this.barriers[id + 1] = this.barriers[id] + (acts[id] & Act.BARRIER ? 1 : 0);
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

  assignsIn(first: number, last: number): boolean {
    return this.assignments[last + 1] > this.assignments[first];
  }

  hasBarrier({ first, id }: Value): boolean {
    return this.barriers[id + 1] > this.barriers[first];
  }

  /** Nothing outside it writes what it makes, and it writes nothing else. */
  isClosed({ first, id }: Value): boolean {
    return this.lowest[id] >= first && this.highest[id] <= id && !this.assignsIn(first, id);
  }

  /** Whatever `part` is tied to lies in it, or starts before the id `start`. */
  holdsItsOwn(part: Value, start: number): boolean {
    for (let id = part.first; id <= part.id; id++) {
      if (this.low[id] >= start && (this.low[id] < part.first || this.high[id] > part.id)) return false;
    }
    return true;
  }
}
