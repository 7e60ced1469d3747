// On which keys is a region cached?
import { isHandlerName } from '../discover/names.ts';
import { type Binding, lookUp } from '../discover/scopes.ts';
import { isLeftToItsReader, runsInRender } from '../infer/called.ts';
import { type Fact, factOf, type Inference, UNKNOWN } from '../infer/facts.ts';
import { reachableFrom, settledAt, traitsOf } from '../infer/heap.ts';
import { AS_HANDLER } from '../infer/uses.ts';
import { CALLED } from '../infer/ways.ts';
import {
  type Block,
  type Path,
  type Read,
  isCell,
  isChangedGlobal,
  NEVER,
  type Range,
  sourceOf,
  type Statement,
  TAG,
  type Value,
  type ValueOf,
  variableOf,
} from '../lower/ir.ts';
import {
  HOLDS_LIVE,
  isPrimitive,
  LIVE,
  MARKED,
  MAY_BE_INSTANCE,
  OPAQUE,
  READS_AGAIN,
  READS_CLOCK,
  STABLE,
  WRITES,
} from '../tables/knowledge.ts';
import { withoutCovered } from './cover.ts';
import { BARRIER, isLiteral } from './extents.ts';
import { globalReadsOf, isChangingGlobal } from './globals.ts';
import type { Children } from './children.ts';
import type { Handlers } from './handlers.ts';
import { Accesses, NO_STEPS, readsOf, variableBehind } from './paths.ts';
import { isPicked, listSiteOf } from './rows.ts';
import type { Extent, Key, Obstacle, PoolKind, Region, Regions } from './types.ts';

/** The callback of a list, as the function around it sees it. */
export interface Outside {
  keys: KeyFinder;
  callback: Value;
  /** It makes rows, and does not just run once in place. */
  isRow: boolean;
  /** It, or code around it, makes rows. */
  isInRow: boolean;
  /** No component but their own gets to see the props of its elements. */
  isUnseen: boolean;
  /** It makes an object for each item, which nothing changes afterwards. */
  makesObjects: boolean;
  pool: PoolKind | undefined;
  /** Two of its calls may get the same cache. */
  sharesCaches: boolean;
  /** A call of it may start before another has ended, with the same cache. */
  mayRecurse: boolean;
  /** It, or code around it, is a function that is handed on. */
  isLent: boolean;
  /** Its rows, or those around it, can move. */
  hasPlace: boolean;
  /** The region that holds the whole list. */
  region: Region | undefined;
}

export interface KeyQuery {
  extent: Extent;
  /** The values that the region evaluates itself, and those that it is given in temporaries. */
  stay: readonly Value[];
  given: readonly Value[];
  /** The code that runs without a condition once the keys are read. */
  sure: Range;
  extra: readonly Read[];
}

export class KeyFinder {
  private readonly inference: Inference;
  private readonly accesses: Accesses;
  private readonly constants = new Map<Value, boolean>();

  constructor(
    private readonly decided: Regions,
    private readonly outside: Outside | undefined,
    private readonly children: Children,
    private readonly handlers: Handlers,
  ) {
    this.inference = decided.inference;
    this.accesses = new Accesses(this.inference);
  }

  /** The hold of the list's callback on a variable that a row reads. */
  private holderOf({ id }: Value): Value | undefined {
    return id < 0 ? this.outside?.callback.operands[-1 - id] : undefined;
  }

  /** Whether a value is the same on every render, for code at `at`. What is not is reactive. */
  isConstant(value: Value, at: number): boolean {
    value = sourceOf(value);
    if (factOf(this.inference, value).traits & STABLE) return true;
    if (value.op === 'capture') {
      const holder = this.holderOf(value);
      return !!holder && this.outside!.keys.isConstant(holder, holder.id);
    }
    if (this.mayDiffer(value) || isLeftToItsReader(this.inference, value)) return false;
    const region = this.decided.cached.get(value);
    // Inside a run, its objects are new whenever it runs.
    if (region) return isFixed(region) && region.extent.last < at;
    if (this.inference.allocations[value.id] || value.op === 'element') return false;

    let known = this.constants.get(value);
    if (known === undefined) {
      this.constants.set(value, false);
      known = this.isComputedFromConstants(value, at);
      this.constants.set(value, known);
    }
    return known;
  }

  /** Whether a value may be another for the same operands. */
  private mayDiffer(value: Value): boolean {
    const { inference } = this;
    if (inference.acts[value.id] & (BARRIER | READS_AGAIN)) return true;
    if (value.op === 'closure') return globalReadsOf(inference, [value], value.block).length > 0;
    // A variable that holds it may be looked into anywhere.
    const isCopied = value.op === 'global' && !value.parent && factOf(inference, value).traits & MAY_BE_INSTANCE;
    return !!isCopied || isChangingGlobal(inference, value);
  }

  private isComputedFromConstants(value: Value, at: number): boolean {
    // A chain of 2,000 values is not worth the stack: as a key, a constant only costs a comparison.
    const follows = (operand: Value): boolean => at - sourceOf(operand).id < 400 && this.isConstant(operand, at);
    switch (value.op) {
      case 'constant':
      case 'global':
        return true;
      case 'join':
        return !!value.data.test && follows(value.data.test) && value.operands.every(follows);
      case 'member':
      case 'index':
      case 'operator':
      case 'call':
        return value.operands.every((operand) => follows(operand) && !(factOf(this.inference, operand).traits & LIVE));
      default:
        return false;
    }
  }

  /** Whether an expression reads nothing but constants, so that it is no use as a key. */
  readsConstants(part: Value): boolean {
    const values = this.inference.unit.values.slice(part.first, part.id + 1);
    return values.every((value) => {
      if (this.mayDiffer(value)) return false;
      if (!variableOf(value)) return true;
      return this.isConstant(value, part.first) && !(factOf(this.inference, value).traits & LIVE);
    });
  }

  /** Whether a row may get this value from an item. */
  private isFromItem(definition: Value): boolean {
    const holder = this.holderOf(definition);
    if (holder) return holder.operands.length > 0 && this.outside!.keys.isFromItem(holder.operands[0]);
    if (definition.id < 0) return false;
    if (isPicked(definition)) return true;
    const source = sourceOf(definition);
    if (isLiteral(source) && source.id >= 0) return false;
    return this.takesItems() || definition.block.kind === 'loop' || !!definition.block.loop;
  }

  /** Whether unknown code makes it from the clock, as in `startOfDay(new Date())`, so that it is new on every render. */
  private mayBeDate(definition: Value, at: number): boolean {
    const holder = this.holderOf(definition);
    if (holder) return holder.operands.length > 0 && this.outside!.keys.mayBeDate(holder.operands[0], holder.id);
    if (settledAt(factOf(this.inference, definition)) >= at) return false;
    const { unit, acts } = this.inference;
    const source = sourceOf(definition);
    if (source.op !== 'call' || !(acts[source.id] & OPAQUE) || factOf(this.inference, source).type !== 'unknown')
      return false;
    return unit.values.slice(source.first, source.id + 1).some(({ id }) => acts[id] & READS_CLOCK);
  }

  private identityOf(value: Value, user: Value | undefined): 'identity' | 'deep' {
    const element = user?.op === 'spread' ? user.parent : user;
    if (element?.op !== 'element' || !this.handlers.spared.has(element)) return 'identity';
    const isData = hasContent(factOf(this.inference, value).type) && !this.ignoresContent(value, user);
    return isData && element.data.names[element.operands.indexOf(value)] !== 'children' ? 'deep' : 'identity';
  }

  private takesItems(): boolean {
    const { outside, inference } = this;
    return !!outside && (!outside.pool || inference.unit.params.length > 0);
  }

  /** What an element is handed from a row's item, as keys of a region that makes another of its props. */
  dataHandedTo(element: ValueOf<'element'>, extent: Extent): Read[] {
    const { inference } = this;
    const { operands, data } = element;
    const { first } = extent;
    const statement = startOf(extent);
    const isSure =
      element.first <= first || (element.block === statement.block && this.accesses.isReached(first, element.first));
    const users = [...operands.filter(({ op }) => op === 'spread'), element];
    // For `item={items[index]}`, the list stands in: a change in place comes with a copy of it.
    const lists = operands.flatMap((operand) => {
      const source = sourceOf(operand);
      const list = source.op === 'index' ? variableBehind(source.operands[0], first) : undefined;
      return list && isInSight(list.binding, statement) ? list : [];
    });
    const items = readsOf(inference, users, NEVER).flatMap((read) => {
      const { type } = factOf(inference, read.value);
      const isProp = !['key', TAG].includes(data.names[operands.indexOf(read.value)]);
      if (!isProp || !hasContent(type)) return [];
      // A path that the source may not read yet could run a getter, which a snapshot of its variable does not.
      const key = isSure && read.definition.id < first ? read : variableBehind(read.value, first);
      const isData = key && this.isFromItem(key.definition) && !this.alwaysNew(key.definition, first);
      return isData && isInSight(key.binding, statement) ? key : [];
    });
    return [...lists, ...items];
  }

  /** Whether a closure could see the variable change after it is made. */
  private mayChangeLater(holder: Value): boolean {
    if (holder.op !== 'enclose') return false;
    const outer = holder.operands.length > 0 ? this.holderOf(holder.operands[0]) : undefined;
    if (!outer) return false;
    return (
      outer.op === 'enclose' &&
      ((this.outside!.pool ? outer.data.binding.assigned : outer.data.early || outer.data.lateUntil >= 0) ||
        isCell(outer.data.binding) ||
        this.outside!.keys.mayChangeLater(outer))
    );
  }

  /** Whether later rows, or the function around them, may still write what a row's closure reads when it is called. */
  private isWrittenOutside({ objects }: Fact): boolean {
    const { outside } = this;
    if (!outside || objects.length === 0) return false;
    const { keys: owner, callback } = outside;
    if (outside.pool) return true;
    const call = callback.parent!;
    const { captures, params } = this.inference.signature;
    // A row reaches the items of other rows through a variable, or through its third parameter.
    const writesOthers = [...captures, params[2]].some((effects) => effects & WRITES);
    const isWritten = (input: Value): boolean => {
      const holder = this.holderOf(input);
      const given = factOf(owner.inference, holder ?? call.operands[call.operands.indexOf(callback) - 1] ?? callback);
      return settledAt(given) > (holder || writesOthers ? callback.id : call.id) || owner.isWrittenOutside(given);
    };
    return reachableFrom(objects).some(
      ({ leavesBy, inputs }) => leavesBy === 'store' || inputs?.some(({ input }) => isWritten(input)),
    );
  }

  /** Whether a variable of the functions around may hold other content at the next call, or is live for all we know here. */
  private isUnsettled(definition: Value): boolean {
    const holder = this.holderOf(definition);
    if (!holder) return false;
    const { keys: owner, callback, pool } = this.outside!;
    return holder.operands.some((operand) => {
      const fact = factOf(owner.inference, operand);
      const isWritten = settledAt(fact) > Math.max(callback.id, operand.id);
      const isUnseen = operand.id > callback.id && traitsOf(fact) & (LIVE | HOLDS_LIVE);
      return (!!pool && (isWritten || !!isUnseen)) || owner.isUnsettled(operand);
    });
  }

  /** A row may also rely on what the code around its list has read: `group.id` is safe inside `group.items.map(…)`. */
  private safeSteps(path: Path, range: Range, block: Block): Path['steps'] {
    const own = this.accesses.safeSteps(path, range, block);
    const holder = own.length < path.steps.length ? this.holderOf(path.definition) : undefined;
    if (holder?.op !== 'enclose' || holder.data.early || holder.data.binding.assigned) return own;
    const { keys: owner, callback } = this.outside!;
    const outer = owner.safeSteps(
      { ...path, definition: holder.operands[0] },
      { first: callback.id, last: callback.id },
      callback.block,
    );
    // What was read then may have changed since, but not the variable itself.
    return own.length === 0 ? outer.slice(0, 1) : own;
  }

  find({ extent, stay, given, sure, extra }: KeyQuery, moved: ReadonlySet<Value>): Key[] | Obstacle {
    const { inference } = this;
    const { first, last } = extent;
    const start = extent.kind === 'expression' ? extent.root : extent.statements[0];
    const isRow = !!this.outside?.isInRow || !!start.block.loop;
    const keys: Key[] = [];

    for (const holder of stay) {
      if (holder.op !== 'enclose') continue;
      const isUnsettledCell =
        isCell(holder.data.binding) && !holder.data.early && settledAt(factOf(inference, holder)) > last;
      if (isUnsettledCell || this.mayChangeLater(holder))
        return { reason: 'changed-later', cause: holder.data.binding.node };
    }
    for (const read of extra) {
      const { binding, definition } = read;
      if (definition.id >= first || !isInSight(binding, startOf(extent)))
        return { reason: 'dependency-list', cause: binding.node };
    }

    const reads = readsOf(inference, stay, first, moved);
    for (const read of extra.length > 0 ? [...reads, ...extra] : reads) {
      const { binding, definition, value, user } = read;
      const root = factOf(inference, definition);
      const isPath = read.steps.length > 0 && !(value.op === 'enclose' && this.isWrittenOutside(root));
      const steps = isPath ? this.safeSteps(read, sure, start.block) : NO_STEPS;
      const isWhole = steps.length === read.steps.length && value.op !== 'enclose';
      const fact = isWhole ? factOf(inference, value) : root;
      const isIgnored = this.ignoresContent(value, user);
      // A snapshot shows all that is copied of an item, in a list that changes in place too.
      const isCopied = !!this.outside?.makesObjects && sourceOf(definition).op === 'param' && !(fact.traits & MARKED);
      const isLive = !!((fact.traits & LIVE && !isCopied) || (isCell(binding) && definition.id < 0)) && !isIgnored;
      if (isLive && fact.type !== 'unknown' && !isCell(binding) && (isWhole || steps.length === 0))
        return { reason: 'live', cause: binding.node };
      const isUnsettled = !isPrimitive(isWhole ? fact.type : 'unknown') && this.isUnsettled(definition);
      if (!isLive && !isUnsettled && !isCell(binding) && this.isConstant(definition, first)) continue;
      const cause = steps.length === 0 ? this.alwaysNew(definition, first) : undefined;
      if (cause) return { reason: 'new-input', cause: binding.node };
      const hasData =
        isRow && (steps.length > 0 && !isWhole ? true : hasContent(fact.type)) && this.isFromItem(definition);
      const parts =
        hasData && isWhole && !isLive && !isUnsettled && this.outside?.isUnseen
          ? this.children.fieldsOf(value, user)
          : undefined;
      const isRest = steps.length === 0 && isHandedOver(inference, definition);
      const compare =
        isLive || isUnsettled
          ? 'guard'
          : hasData && !parts
            ? 'snapshot'
            : isRest
              ? 'fields'
              : steps.length === 0 && isIgnored && this.mayBeDate(definition, first)
                ? 'date'
                : this.identityOf(value, user);
      const content = contentOf(isWhole || steps.length === 0 ? fact : UNKNOWN, isIgnored);
      keys.push({ path: { binding, definition, steps }, value, site: value, compare, ...content });
      for (const { name, isSure } of parts ?? []) {
        const path = { binding, definition, steps: [...steps, { name, optional: isSure }] };
        keys.push({ path, value, site: value, compare: isSure ? 'field' : 'part', ...content });
      }
    }
    for (const { path, value } of globalReadsOf(inference, stay, start.block))
      keys.push({ path, value, site: value, compare: 'identity', isIgnored: false, isEmpty: false });
    for (const value of given) {
      if (this.handlers.stable.has(value)) {
        keys.push({ path: undefined, value, site: value, compare: 'identity', isIgnored: true, isEmpty: true });
        continue;
      }
      const { type, traits } = factOf(inference, value);
      const isIgnored = this.ignoresContent(value, value.parent);
      const isLive = !!(traits & LIVE) && !isIgnored;
      if (isLive && (type !== 'unknown' || isChangedGlobal(value))) return { reason: 'live', cause: value.node };
      if (inference.acts[value.id] & BARRIER && this.isNewObject(value))
        return { reason: 'new-input', cause: value.node };
      keys.push({
        path: undefined,
        value,
        site: value,
        compare: isLive
          ? 'guard'
          : isRow && hasContent(type) && !this.isMadeHere(value)
            ? 'snapshot'
            : this.identityOf(value, value.parent),
        ...contentOf(factOf(inference, value), isIgnored),
      });
    }
    return withoutCovered(keys);
  }

  /** Each alternative of a conditional is a literal or a list of rows, with keys of its own, or a primitive. */
  private isMadeHere(value: Value): boolean {
    if (value.op === 'join' && !value.data.binding) return value.operands.every((operand) => this.isMadeHere(operand));
    return (
      isLiteral(value) ||
      !hasContent(factOf(this.inference, value).type) ||
      value.operands.some((operand) => operand.op === 'closure' && listSiteOf(this.inference, operand) === value)
    );
  }

  /** A handler reads a live object when it is called, and never shows an old state of it. */
  private ignoresContent(value: Value, user: Value | undefined): boolean {
    const { uses, ways, inner } = this.inference;
    if (value.op === 'enclose') {
      const closure = value.parent!;
      const isRun = ways[closure.id] & CALLED && runsInRender(this.inference, closure);
      return !isRun && (uses[closure.id] === AS_HANDLER || !inner.get(closure)!.observable);
    }
    return user?.op === 'element' && isHandlerName(user.data.names[user.operands.indexOf(value)]);
  }

  private isNewObject(value: Value): boolean {
    const { type, objects } = factOf(this.inference, value);
    const isOwn = objects.length === 1 && objects[0] === this.inference.allocations[value.id];
    return isOwn && (value.op === 'rest' || (value.op === 'call' && type !== 'unknown'));
  }

  /** The value, if it is made anew whenever code at `at` runs, so that a key on it would never match. */
  private alwaysNew(definition: Value, at: number): Value | undefined {
    const source = sourceOf(definition);
    if (source.id < 0 || !(isLiteral(source) || this.isNewObject(source))) return undefined;
    const region = this.decided.cached.get(source);
    if (!region) return source;
    return region.extent.kind === 'statements' && region.extent.last >= at && region.extent.first <= at
      ? source
      : undefined;
  }
}

const isFixed = ({ keys, byFields, treatment, followsEra, followsPlace, followsDiscards }: Region): boolean =>
  keys.length === 0 && !followsDiscards && !byFields && !followsEra && !followsPlace && treatment === 'key';

const contentOf = ({ type }: Fact, isIgnored: boolean): Pick<Key, 'isIgnored' | 'isEmpty'> => ({
  isIgnored,
  isEmpty: isPrimitive(type) || type === 'element',
});

export const startOf = (extent: Extent): Statement =>
  extent.kind === 'expression' ? extent.root.statement : extent.statements[0];

export const isInSight = (binding: Binding, { scope }: Statement): boolean =>
  !binding.assigned && lookUp(scope, binding.name) === binding;

const hasContent = (type: Parameters<typeof isPrimitive>[0]): boolean =>
  !isPrimitive(type) && type !== 'element' && type !== 'function' && type !== 'setter' && type !== 'ref';

const isHandedOver = ({ allocations }: Inference, definition: Value): boolean =>
  sourceOf(definition).op === 'rest' && !allocations[sourceOf(definition).id];
