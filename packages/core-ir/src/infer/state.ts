import type { Node } from '../ast.ts';
import type { Unit, Value } from '../lower/ir.ts';
import type { Act } from '../tables/acts.ts';
import type { Effect } from '../tables/effects.ts';
import { newSignature } from '../tables/signatures.ts';
import { type Fact, factOf, type Inference, UNKNOWN } from './facts.ts';
import { type Allocation, hold, newAllocation } from './heap.ts';
import type { ModuleFacts } from './module/index.ts';
import { findUses } from './uses.ts';
import { findWays } from './ways.ts';

/** What a function's analysis is told from outside. */
export interface Situation {
  module: ModuleFacts;
  /** React calls it, so its parameters are frozen. Otherwise it is summarised for any arguments. */
  isRoot: boolean;
  takesProps: boolean;
  tracked: boolean;
  /** The props, by name, and the hook calls whose values the function is seen to change in place. */
  tainted: ReadonlySet<Value | string>;
  /** The tags of the components that are only right if their parent renders them. */
  needy: ReadonlySet<Node>;
  /** The expressions that an incomplete dependency list of another function needs new on each render. */
  reliedOn: ReadonlySet<Node>;
  /** Where every call passes the same. */
  params: readonly (Fact | undefined)[];
  /** Missing for a variable that has no value yet. */
  captured: readonly (Fact | undefined)[];
}

/** The heap of one function, as it stands at the value that is being inferred. */
export class State {
  readonly result: Inference;
  /** What the function does to each of its inputs. */
  readonly effects = new Map<Value, Effect>();
  readonly placeholders: Allocation[] = [];
  /** Each `prop ?? []` or the like since the last hook call. The next one freezes them. */
  readonly defaulted: Fact[] = [];
  /** What a `catch`, here or in a caller, may be given. */
  readonly thrown: Fact[] = [];
  /** Grows whenever the heap or a join does, so a loop is done when it stays. */
  version = 0;
  hasChangingClosures = false;
  hasWrites = false;
  /** What the inputs of each closure in a loop looked like when it was summarised. */
  readonly shapes = new Map<Value, string>();
  value!: Value;

  constructor(
    unit: Unit,
    readonly situation: Situation,
  ) {
    const { length } = unit.values;
    const uses = findUses(unit);
    this.result = {
      unit,
      isRoot: situation.isRoot,
      facts: [],
      captured: [],
      acts: Array(length),
      uses,
      ways: findWays(unit, uses),
      allocations: Array(length),
      writes: Array(length),
      inner: new Map(),
      hookCalls: [],
      reactHooks: new Map(),
      mutations: new Map(),
      uncompiled: [],
      sorts: new Map(),
      signature: NO_SIGNATURE,
      changeSites: new Map(),
      observable: false,
      fillsArguments: false,
      capturedReads: undefined,
      called: undefined,
      omissions: undefined,
    };
  }

  factOf(value: Value): Fact {
    return factOf(this.result, value);
  }

  act(acts: Act): void {
    this.result.acts[this.value.id] |= acts;
  }

  /** The object that the current value makes. */
  allocate(): Allocation {
    const { id } = this.value;
    if (!this.result.allocations[id]) this.version++;
    return (this.result.allocations[id] ??= newAllocation(id));
  }

  /** Stands for whatever a caller passes, and for all that it holds. */
  placeholder(input: Value): Allocation {
    const whole = newAllocation(-1);
    const parts = newAllocation(-1);
    whole.inputs = [{ input, isPart: false }];
    parts.inputs = [{ input, isPart: true }];
    hold(whole, parts);
    hold(parts, parts);
    this.placeholders.push(whole, parts);
    return whole;
  }

  isFrozen({ frozenFrom, frozenUntil }: Fact): boolean {
    return frozenFrom <= this.value.id && this.value.id <= frozenUntil;
  }

  /** The objects that unknown code may change through this value. */
  writable(value: Fact): readonly Allocation[] {
    return this.isFrozen(value) ? UNKNOWN.objects : value.objects;
  }

  /** Whether a call could change anything through this value. A closure that only reads is as good as frozen. */
  isMutable(value: Fact): boolean {
    return this.writable(value).some(
      ({ closure }) => !closure || this.result.inner.get(closure)!.signature.captures.some(Boolean),
    );
  }

  note(input: Value, effects: Effect): void {
    this.effects.set(input, (this.effects.get(input) ?? 0) | effects);
  }

  /** Nothing uses the current value. */
  isStatement(): boolean {
    return !this.value.parent && this.result.uses[this.value.id] === 0;
  }

  mayThrow(value: Fact): void {
    if (value.objects.length > 0) this.thrown.push(value);
  }
}

/** That of a function which does nothing. */
const NO_SIGNATURE = newSignature({ type: 'void' });
