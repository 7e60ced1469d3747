import type { Node } from '../ast.ts';
import { NEVER, type Unit, type Value } from '../lower/ir.ts';
import {
  ANYTHING,
  CHANGE,
  CHANGE_BY_RESULT,
  CHANGE_LATER,
  HOLD,
  HOLDS_FROZEN,
  HOLD_ITEMS,
  IMPURE,
  isPrimitive,
  ITERATE,
  ITERATE_ITEMS,
  LIVE,
  MUTATE,
  MUTATE_ITEMS,
  signature,
  STABLE,
  SURELY,
  THROW,
  type Type,
  WRITE,
  WRITE_ITEMS,
  CALL,
} from '../tables/knowledge.ts';
import {
  type Fact,
  fact,
  factOf,
  type Inference,
  type Mutation,
  PRIMITIVE,
  traitsOfHolder,
  traitsOfPart,
  UNKNOWN,
  variantOf,
} from './facts.ts';
import {
  addContents,
  type Allocation,
  groupOf,
  hold,
  itemsOf,
  merge,
  newAllocation,
  reachableFrom,
  traitsOf,
} from './heap.ts';
import type { ModuleFacts } from './module.ts';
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
  /** Where every call passes the same. */
  params: readonly (Fact | undefined)[];
  /** Missing for a variable that has no value yet. */
  captured: readonly (Fact | undefined)[];
}

/** Among the tainted, this says that the function forces updates to show what has changed in place. */
export const FORCED = '<forced>';

/** More alternatives than this are merged. */
const MOST_OBJECTS = 24;
const REACHES = ANYTHING | HOLD | HOLD_ITEMS | CALL | THROW;

/** The heap of one function, as it stands at the value that is being inferred. */
export class State {
  readonly result: Inference;
  /** What the function does to each of its inputs. */
  readonly effects = new Map<Value, number>();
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
    };
  }

  factOf(value: Value): Fact {
    return factOf(this.result, value);
  }

  act(acts: number): void {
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

  store(holder: Allocation, value: Fact): void {
    const group = groupOf(holder);
    const isForeign = !isPrimitive(value.type) && this.writable(value).length === 0 && value.within.length === 0;
    const traits = group.traits | traitsOfHolder(traitsOf(value)) | (isForeign ? HOLDS_FROZEN : 0);
    if (traits !== group.traits) this.version++;
    group.traits = traits;
    for (const object of this.writable(value)) if (hold(group, object)) this.version++;
  }

  /** Any property or item of a value. */
  partOf(value: Fact, origin = value.origin): Fact {
    if (isPrimitive(value.type)) return PRIMITIVE;
    const traits = traitsOfPart(traitsOf(value));
    if (value.objects.length === 0)
      return fact('unknown', traits, value.objects, origin, undefined, true, value.within);
    const part = fact('unknown', traits, this.limit(itemsOf(value.objects)), origin, undefined, true, value.objects);
    if (this.isFrozen(value)) part.frozenUntil = NEVER;
    return part;
  }

  /** Any part of a value, at any depth. */
  deepPartOf(value: Fact): Fact {
    const part = this.partOf(value);
    if (part.objects.length === 0) return part;
    // A closure's variables are no parts of it.
    const reached = new Set(part.objects);
    for (const group of reached) if (!group.closure) addContents(reached, group);
    let { traits } = part;
    for (const group of reached) traits |= traitsOfPart(group.traits);
    return variantOf(part, traits, this.limit([...reached]));
  }

  /** A value that is one of these. */
  join(values: readonly Fact[]): Fact {
    if (values.length === 1) return values[0];
    let type: Type | undefined;
    let traits = 0;
    let origin: Fact | undefined;
    let objects: Set<Allocation> | undefined;
    let within: Set<Allocation> | undefined;
    for (const value of values) {
      traits |= value.traits & ~STABLE;
      if (value.origin) origin ??= value;
      for (const object of this.writable(value)) (objects ??= new Set()).add(groupOf(object));
      for (const object of value.within) (within ??= new Set()).add(groupOf(object));
      if (!type || type === 'void') type = !type || isPrimitive(value.type) ? value.type : 'unknown';
      else if (type !== value.type && !(type === 'primitive' && value.type === 'void')) type = 'unknown';
    }
    return fact(
      type ?? 'void',
      traits,
      objects && this.limit([...objects]),
      origin?.origin,
      undefined,
      origin?.isPart,
      within && this.limit([...within]),
    );
  }

  private limit(objects: Allocation[]): Allocation[] {
    if (objects.length <= MOST_OBJECTS) return objects;
    const plain = objects.filter(({ closure }) => !closure);
    return plain.length < 2 ? objects : [plain.reduce(merge), ...objects.filter(({ closure }) => closure)];
  }

  note(input: Value, effects: number): void {
    this.effects.set(input, (this.effects.get(input) ?? 0) | effects);
  }

  write(object: Allocation): void {
    const group = groupOf(object);
    const { id } = this.value;
    this.hasWrites = true;
    group.last = Math.max(group.last, id);
    // In a loop, a write may stand above the creation of what it writes.
    group.first = Math.min(group.first, id);
    (this.result.writes[id] ??= []).push(group);
    for (const { input, isPart } of group.inputs ?? []) this.note(input, isPart ? WRITE_ITEMS : WRITE);
  }

  /** Unknown code gets these objects: it may write all that they reach, and tangle them with each other and with `into`. */
  writeDeep(objects: readonly Allocation[], into?: Allocation): void {
    if (objects.length === 0) return;
    const reached = new Set<Allocation>();
    for (const object of objects) reached.add(groupOf(object));
    const untouched: Allocation[] = [];
    let group: Allocation | undefined;
    for (const object of reached) {
      const isFrozen = object.fact && this.isFrozen(object.fact);
      if (object.closure || isFrozen) {
        untouched.push(object);
        if (object.closure && !isFrozen)
          for (const next of this.reachedByCalling(object.closure)) reached.add(groupOf(next));
        continue;
      }
      addContents(reached, object);
      if (group && groupOf(object) !== group) this.version++;
      group = group ? merge(group, object) : groupOf(object);
    }
    if (group) {
      if (into) group = merge(group, into);
      group.foreign = true;
      hold(group, group);
      this.write(group);
    }
    const holder = group ?? into;
    // `each(items, (item) => list.push(item))` is done with its callback. One whose result is used may have kept it.
    if (holder) for (const object of untouched) if (!object.closure || !this.isStatement()) hold(holder, object);
  }

  /** Nothing uses the current value. */
  isStatement(): boolean {
    return !this.value.parent && this.result.uses[this.value.id] === 0;
  }

  /**
   * In `const list = []; useEffect(() => send(list)); append(list, item);` the last call is there to fill the literal.
   * What unknown code made counts as frozen by then, as it does under React Compiler.
   */
  writeEnclosed({ objects, within }: Fact): void {
    if (![...objects, ...within].some(({ isEnclosed, closure, foreign }) => isEnclosed && !closure && !foreign)) return;
    for (const group of reachableFrom(objects)) if (!group.closure) this.write(group);
  }

  private reachedByCalling(closure: Value): Allocation[] {
    return this.result.inner.get(closure)!.signature.captures.flatMap((effects, index) => {
      const value = this.captureFact(closure.operands[index]);
      if (effects & (MUTATE | MUTATE_ITEMS | CHANGE_BY_RESULT)) return value.objects;
      if (effects & REACHES) return this.writable(value);
      return effects & (ITERATE | ITERATE_ITEMS) ? this.iterated(value, effects) : [];
    });
  }

  /** What a closure's variable is now, with the values that it was given after the closure was made. */
  captureFact(holder: Value): Fact {
    if (holder.op !== 'enclose' || holder.data.lateUntil < 0) return this.factOf(holder);
    return this.join(
      holder.operands.filter(({ id }) => id < this.result.facts.length).map((operand) => this.factOf(operand)),
    );
  }

  /** The objects that iteration may use up. */
  iterated(value: Fact, effects: number): Allocation[] {
    const objects = this.writable(value);
    if (objects.length === 0) return [];
    const whole =
      effects & ITERATE && value.type !== 'array' && value.type !== 'collection' ? objects.map(groupOf) : [];
    const groups = effects & ITERATE_ITEMS ? [...whole, ...reachableFrom(itemsOf(objects))] : whole;
    for (const { inputs } of groups)
      for (const { input, isPart } of inputs ?? []) this.note(input, isPart ? ITERATE_ITEMS : ITERATE);
    return groups.filter(({ foreign }) => foreign);
  }

  /** The source is seen to change this value. */
  mutate(value: Fact, kind: Mutation['kind'], sure: boolean, node: Node = this.value.node): void {
    if (isPrimitive(value.type)) return;
    for (const object of value.objects) this.write(object);
    const { origin } = value;
    const isInput = this.isInput(origin);
    if (isInput) this.note(origin, value.isPart ? MUTATE_ITEMS : MUTATE);
    if (origin) this.noteChange(value, { node, origin, kind, duringRender: true, sure, taints: true });
    if (value.objects.length > 0 && (!origin || isInput)) return;
    // `copy.style.color = c` changes what `copy` shows, although it does not change `copy`.
    for (const object of value.within) this.write(object);
    if (!isInput && (origin || value.within.length === 0 || value.traits & HOLDS_FROZEN)) this.act(IMPURE);
  }

  private isInput(origin: Value | undefined): origin is Value {
    return !this.situation.isRoot && (origin?.op === 'param' || origin?.op === 'capture');
  }

  noteChange(value: Fact, mutation: Mutation): void {
    const { mutations, changeSites } = this.result;
    if (this.isInput(mutation.origin)) {
      this.note(mutation.origin, mutation.sure ? CHANGE | SURELY : CHANGE);
      if (mutation.sure || !changeSites.has(mutation.origin)) changeSites.set(mutation.origin, mutation.node);
    } else if (!(value.traits & LIVE) || this.situation.tainted.size > 0) {
      mutations.set(this.value, [...(mutations.get(this.value) ?? []), mutation]);
    }
  }

  mayThrow(value: Fact): void {
    if (value.objects.length > 0) this.thrown.push(value);
  }

  /** React has the value from here on, and with a closure, the variables that it reads. */
  freeze(value: Fact): void {
    for (const object of value.objects) object.isEnclosed = false;
    if (value.objects.length === 0 || this.isFrozen(value)) return;
    this.escape(value);
    for (const pending = [value]; pending.length > 0;) {
      const next = pending.pop()!;
      if (next.objects.length === 0 || this.isFrozen(next)) continue;
      next.frozenFrom = this.value.id;
      next.frozenUntil = this.value.block.last;
      if (next !== value) for (const object of next.objects) object.isEnclosed = true;
      for (const holder of next.closure?.operands ?? []) pending.push(this.factOf(holder));
    }
  }

  /** The value outlives the call, so its closures may run at any time. */
  escape(value: Fact, effect = CHANGE_LATER): void {
    if (!this.hasChangingClosures) return;
    for (const { closure, changes } of reachableFrom(value.objects)) {
      for (const changed of changes ?? []) this.changeLater(changed, effect);
      for (const [index, effects] of (closure && this.result.inner.get(closure)!.signature.captures.entries()) ?? []) {
        if (effects & (CHANGE | CHANGE_BY_RESULT)) this.changeLater(this.captureFact(closure!.operands[index]), effect);
      }
    }
  }

  changeLater(value: Fact, effect = CHANGE_LATER): void {
    for (const group of reachableFrom(value.objects)) {
      if (group.closure) continue;
      this.hasWrites = true;
      group.last = NEVER;
      for (const { input } of group.inputs ?? []) this.note(input, effect);
    }
  }
}

/** That of a function which does nothing. */
const NO_SIGNATURE = signature({ type: 'void' });
