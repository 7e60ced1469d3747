// Which values are worth a cache? Those whose identity React or another cache will compare, and costly calls.
import { factOf, type Inference } from '../infer/facts.ts';
import { groupOf } from '../infer/heap.ts';
import { capturedReads } from '../infer/paths.ts';
import { calledIn } from '../infer/trust/called.ts';
import { isLiteral, type Loop, NEVER, sourceOf, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { isPrimitive } from '../tables/signatures.ts';
import type { Extents } from './extents.ts';
import { NO_HANDLERS } from './handlers.ts';
import type { Study } from './study.ts';
import type { Extent, Obstacle } from './types.ts';

/** Why a value is wanted. */
const enum Need {
  NONE = 0,
  /** Something compares it by identity. */
  IDENTITY = 1 << 0,
  /** Only the work of making it is worth saving. */
  WORK = 1 << 1,
  /** It goes into an element. In a row nothing else is cached, since the rest may still be written outside the row. */
  SHOWN = 1 << 2,
  /** It gets there from its own iteration, and so has a row's cache. What a loop only adds up is cached with the loop. */
  PER_ROW = 1 << 3,
  WAY = SHOWN | PER_ROW,
}

export interface Demand {
  wanted: Map<Value, Extent | Obstacle>;
  /** Arguments that only count on the first render. */
  initial: Value[];
}

export function findDemand({ inference, extents, outside, terms: { handlers } }: Study): Demand {
  const isRow = !!outside?.isRow && !outside.makesObjects;
  const marker = new Marker(inference, extents, isRow, (handlers.needKeys ? NO_HANDLERS : handlers).stable);
  for (const value of inference.unit.values) marker.markSources(value);
  marker.followAll();
  // A written memo stays as it is, but for its lists.
  if (outside?.pool === 'memo') marker.wanted.clear();
  return marker;
}

class Marker implements Demand {
  readonly wanted: Demand['wanted'] = new Map();
  readonly initial: Value[] = [];
  private readonly pending: { value: Value; need: Need }[] = [];
  /** Values of loops that may yet turn out to belong to a row. */
  private readonly undecided: { value: Value; need: Need }[] = [];
  private readonly marks: Need[];
  private readonly seen = new Set<Extent>();

  constructor(
    private readonly inference: Inference,
    private readonly extents: Extents,
    private readonly isRow: boolean,
    /** Nothing compares these. */
    private readonly unkeyed: ReadonlySet<Value>,
  ) {
    this.marks = Array(inference.unit.values.length).fill(0);
  }

  private mark(value: Value | undefined, need: Need): void {
    if (!value || value.id < 0 || value.op === 'constant' || (this.marks[value.id] & need) === need) return;
    this.marks[value.id] |= need;
    this.pending.push({ value, need });
  }

  markSources(value: Value): void {
    const { acts, uses } = this.inference;
    if (value.op === 'element') this.mark(value, Need.IDENTITY | Need.WAY);
    else if (value.op === 'return') this.mark(value.operands[0], Need.IDENTITY);
    else if (value.op === 'call' && acts[value.id] & Act.HOOK) this.markArguments(value);
    else if (acts[value.id] & Act.COSTLY && uses[value.id] && !value.block.loop) this.mark(value, Need.WORK);
  }

  private markArguments(call: Value): void {
    const { unit, acts, reactHooks } = this.inference;
    const hook = reactHooks.get(call);
    const keepsNothing = hook?.name === 'useCallback' && call.operands.length === 2;
    const callbackAt = keepsNothing ? NEVER : (hook?.callback ?? NEVER);
    for (const [index, argument] of call.operands.slice(1).entries()) {
      if (index === hook?.initial) {
        const parts = unit.values.slice(argument.first, argument.id + 1);
        // A method of an instance may be called for what it does.
        const callsInstance = parts.some((part) => calledIn(this.inference).has(part));
        if (!callsInstance && parts.some(({ id }) => acts[id] & (Act.COSTLY | Act.OPAQUE))) this.initial.push(argument);
        else this.mark(argument, Need.WORK);
      } else if (index >= callbackAt && isLiteral(argument)) {
        // React ignores the identity of these two, but compares the items of the list.
        if (argument.op === 'array') for (const item of argument.operands) this.mark(item, Need.IDENTITY);
      } else this.mark(argument, Need.IDENTITY);
    }
  }

  private isWorthCaching(value: Value, need: Need): boolean {
    const { inference } = this;
    const { op, id } = value;
    if (!(need & Need.SHOWN) && this.isRow) return false;
    // What is worked out on every render only has its identity to keep.
    if (inference.acts[id] & Act.REREAD && (!(need & Need.IDENTITY) || isPrimitive(factOf(inference, value).type)))
      return false;
    if (op === 'call' && inference.acts[id] & (Act.COSTLY | Act.OPAQUE)) return true;
    if (!(need & Need.IDENTITY)) return false;
    if (op === 'call') return !!inference.allocations[id] || factOf(inference, value).type === 'element';
    return op === 'rest' ? !!inference.allocations[id] : op === 'cell' || op === 'param' || isLiteral(value);
  }

  followAll(): void {
    const { pending, undecided } = this;
    while (pending.length + undecided.length > 0) {
      const isDecided = pending.length > 0;
      const { value, need } = (isDecided ? pending : undecided).pop()!;
      if (isDecided) this.follow(value, need);
      else this.want(value, need);
    }
  }

  private follow(value: Value, need: Need): void {
    const { inference } = this;
    if (inference.acts[value.id] & Act.HOOK) return;
    let next = need;
    if (this.isWorthCaching(value, need)) {
      // What unknown code returns may be shared, and then assigning into it is a side effect. Work alone is no reason to risk that.
      if (!(need & Need.IDENTITY) && isAssignedInto(inference, value)) return;
      // The operands of what is cached are its keys.
      next |= Need.IDENTITY;
      if (value.block.loop && !(need & Need.PER_ROW)) this.undecided.push({ value, need: next });
      else this.want(value, next);
    } else if (value.op === 'rest' || isSpent(inference, value)) next = (need & Need.WAY) | Need.WORK;
    if (value.op === 'rest' && factOf(inference, value.operands[0]).objects.length === 0)
      next = (need & Need.WAY) | Need.WORK;
    for (const operand of value.operands) {
      if (this.unkeyed.has(operand)) continue;
      const leavesLoop = value.op === 'join' && operand.block.loop && operand.block.loop !== value.block.loop;
      this.mark(operand, leavesLoop ? next & ~Need.PER_ROW : next);
    }
  }

  private want(value: Value, need: Need): void {
    let extent = this.wanted.get(value);
    if (!extent) {
      extent =
        value.block.loop && !(need & Need.PER_ROW)
          ? this.extents.ofLoop(value.block.loop, value)
          : this.extents.of(value);
      this.wanted.set(value, extent);
      if (value.block.loop && need & Need.PER_ROW) this.wantLoop(value.block.loop, need);
    }
    this.markInputs(extent, need);
  }

  /** A loop with rows is also cached as a whole, as the call of a `map` is. Its first value stands for it. */
  private wantLoop(loop: Loop, need: Need): void {
    while (loop.outer) loop = loop.outer;
    const mark = this.inference.unit.values[loop.statement.first];
    const extent = this.isRow ? undefined : this.extents.ofLoop(loop, mark);
    if (!extent || !('kind' in extent)) return;
    this.wanted.set(mark, extent);
    this.markInputs(extent, need);
  }

  private markInputs(extent: Extent | Obstacle, need: Need): void {
    if (!('kind' in extent) || extent.kind !== 'statements' || this.seen.has(extent)) return;
    this.seen.add(extent);
    for (const part of this.extents.valuesOf(extent)) {
      const isInput = (part.op === 'load' || part.op === 'enclose') && part.operands[0]?.id < extent.first;
      if (isInput || this.inference.writes[part.id]) this.mark(part, need);
    }
  }
}

/** A part of an object needs the object to be stable only if that was made here, which leaves `props` alone in `props.title`. */
const isSpent = (inference: Inference, value: Value): boolean =>
  (isPrimitive(factOf(inference, value).type) && !inference.writes[value.id]) ||
  isOnlyReadFrom(inference, value) ||
  (value.op === 'member' && factOf(inference, value.operands[0]).objects.length === 0);

/** A mention of a parameter that only takes properties of it, which are then the keys. */
function isOnlyReadFrom(inference: Inference, value: Value): boolean {
  if ((value.op !== 'load' && value.op !== 'enclose') || sourceOf(value).op !== 'param') return false;
  if (value.op === 'load') return value.parent?.op === 'member';
  for (const { binding, steps } of capturedReads(inference.inner.get(value.parent!)!))
    if (binding === value.data.binding && steps.length === 0) return false;
  return true;
}

function isAssignedInto({ allocations, unit, writes }: Inference, { id }: Value): boolean {
  const group = allocations[id] && groupOf(allocations[id]);
  if (!group?.foreign || group.last <= id) return false;
  return unit.values
    .slice(id, group.last + 1)
    .some((value) => value.op === 'store' && writes[value.id]?.some((written) => groupOf(written) === group));
}
