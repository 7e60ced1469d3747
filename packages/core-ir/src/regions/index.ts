// Phase 4: which expressions and runs of statements are cached, and on which keys?
import { isMember, unwrap } from '../ast.ts';
import type { Binding } from '../discover/scopes.ts';
import { isLeftToItsReader } from '../infer/called.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import { traitsOf } from '../infer/heap.ts';
import { type Read, type Value, type ValueOf, variableOf } from '../lower/ir.ts';
import { HOLDS_LIVE, HOOK, IMPURE, LIVE, OPAQUE, READS_AGAIN, VOLATILE } from '../tables/knowledge.ts';
import { changesWith, haveSameKeys } from './cover.ts';
import { findDemand } from './demand.ts';
import { keysForOmissions, type Omission } from './dependencies.ts';
import { Extents } from './extents.ts';
import type { Children } from './children.ts';
import { type Handlers, NO_HANDLERS } from './handlers.ts';
import { KeyFinder, type Outside } from './keys.ts';
import { canHaveRows, Lists } from './lists.ts';
import { measuringElementIn, obstacleToFinerCache, providedTo } from './places.ts';
import { resultsGivenTo } from './rechecks.ts';
import { listSiteOf } from './rows.ts';
import { outputsOf } from './runs.ts';
import { Sorts } from './sorts.ts';
import { followsEra, holdsReadings, treatmentOf } from './treatment.ts';
import { type Extent, isReading, type Key, type Obstacle, type Region, type Regions } from './types.ts';

export interface RegionSettings {
  rows: boolean;
  /** Nothing shares a slot, so that a warning names the very expression. */
  audit: boolean;
  takesProps: boolean;
  omissions: readonly Omission[];
  children: Children;
  handlers: Handlers;
}

export function findRegions(inference: Inference, settings: RegionSettings, outside?: Outside): Regions {
  return new Chooser(inference, settings, outside).choose();
}

const isObstacle = (value: object): value is Obstacle => 'reason' in value;

class Chooser {
  private readonly result: Regions;
  private readonly extents: Extents;
  private readonly keys: KeyFinder;
  private readonly extraKeys: Map<Value, Read[]>;
  private readonly sorts: Sorts | undefined;
  private readonly memoRows: Map<Value, ValueOf<'element'>[]>;
  /** The values that a region has moved into a temporary. */
  private readonly moved = new Set<Value>();
  /** Those that each region has among its keys. */
  private readonly given = new Map<Region, ReadonlySet<Value>>();
  /** The variables that runs keep to themselves, with the lists of outputs to join if a key needs one. */
  private readonly unread = new Map<Binding, Binding[][]>();
  /** The cached regions around the one that is being decided. */
  private open: Region[] = [];

  constructor(
    private readonly inference: Inference,
    private readonly settings: RegionSettings,
    private readonly outside: Outside | undefined,
  ) {
    const { stable } = settings.handlers;
    const handlers = stable.size > 0 ? inference.unit.values.filter((value) => stable.has(value)) : [];
    this.result = {
      inference,
      regions: [],
      cached: new Map(),
      uncached: new Map(),
      rechecks: [],
      handlers,
      lists: [],
      loops: new Map(),
    };
    this.extents = new Extents(inference, outside, stable);
    this.keys = new KeyFinder(this.result, outside, settings.children, settings.handlers);
    this.extraKeys = keysForOmissions(inference, settings.omissions);
    this.sorts = inference.sorts.size > 0 ? new Sorts(inference) : undefined;
    this.memoRows = settings.children.memoRowsIn(inference.unit, !!outside?.isInRow);
  }

  choose(): Regions {
    const { inference, result } = this;
    const { outside } = this;
    const { stable: unkeyed } = this.settings.handlers.needKeys ? NO_HANDLERS : this.settings.handlers;
    const { wanted, initial } = findDemand(inference, this.extents, !!outside?.isRow && !outside.makesObjects, unkeyed);
    if (outside?.pool === 'memo') wanted.clear();
    const members = new Map<Extent | Value, { extent: Extent; values: Value[]; once: boolean }>();
    for (const root of initial) {
      if (root.place)
        members.set(root, {
          extent: { kind: 'expression', root, first: root.first, last: root.id },
          values: [root],
          once: true,
        });
    }
    for (const [value, extent] of wanted) {
      if (isObstacle(extent)) {
        if (value.op !== 'param') result.uncached.set(value, extent);
        continue;
      }
      const name = extent.kind === 'expression' ? extent.root : extent;
      if (!members.has(name)) members.set(name, { extent, values: [], once: false });
      members.get(name)!.values.push(value);
    }

    const isRun = ({ kind }: Extent): number => Number(kind === 'statements');
    const inOrder = [...members.values()].sort(
      ({ extent: a }, { extent: b }) => a.first - b.first || b.last - a.last || isRun(b) - isRun(a),
    );
    for (const { extent, values, once } of inOrder) {
      this.open = this.open.filter((region) => region.extent.last >= extent.last);
      const around = this.open.findLast((region) => this.holds(region, extent));
      const own = this.decide(extent, values, once, around);
      if (!own) continue;
      // What cannot have a slot of its own is still reused with the region that it lies in.
      const region = isObstacle(own) ? around : own;
      for (const value of values) {
        if (region) result.cached.set(value, region);
        else result.uncached.set(value, own as Obstacle);
      }
      if (isObstacle(own)) continue;
      result.regions.push(own);
      if (!own.sharedWith) this.open.push(own);
    }
    if (!outside && !this.settings.audit) for (const value of wanted.keys()) this.recheck(value);
    if (this.settings.rows) {
      const regionsOf = (inner: Inference, around: Outside): Regions =>
        findRegions(inner, { ...this.settings, takesProps: false, omissions: [] }, around);
      const { keys, sorts, extraKeys } = this;
      new Lists(result, { keys, sorts, extraKeys, outside, takesProps: this.settings.takesProps, regionsOf }).add();
    }
    return result;
  }

  /** Whether the code of `extent` only runs when that of `region` does. */
  private holds(region: Region, { first, last }: Extent): boolean {
    const outer = region.extent;
    const has = (value: Value): boolean => value.first <= first && last <= value.id;
    if (outer.kind === 'statements')
      return (
        last <= outer.statements.at(-1)!.last ||
        outer.tails.some(has) ||
        (first < outer.tails[0]?.first && last <= outer.last && first <= outer.statements.at(-1)!.last)
      );
    const given = this.given.get(region);
    for (let part: Value | undefined = this.inference.unit.values[last]; given && part; part = part.parent)
      if (given.has(part) && has(part)) return false;
    return true;
  }

  private decide(
    extent: Extent,
    values: readonly Value[],
    once: boolean,
    around: Region | undefined,
  ): Region | Obstacle | undefined {
    const { inference, extents } = this;
    const start = extent.kind === 'expression' ? extent.root : extent.statements[0];
    const { loop } = start.block;
    const cause = values[0].node;
    const region = newRegion(extent, once, !!this.outside);
    if (once && this.settings.audit) return undefined;
    if (around?.once) return { reason: 'stays-in-place', cause };
    if (loop && !(this.settings.rows && canHaveRows(loop))) return { reason: 'in-loop', cause };

    const { stable, makers } = this.settings.handlers;
    let stay: Value[];
    let given: Value[] = [];
    let sure: Extent = extent;
    let unread: Map<Binding, Binding[]> | undefined;
    if (extent.kind === 'statements') {
      // Two runs cannot both take expressions out of one statement.
      const outer = this.open.findLast(
        (other) =>
          other.extent.kind === 'statements' &&
          other.extent.tails.length > 0 &&
          other.extent.tails[0].statement === extent.tails[0]?.statement,
      );
      if (
        outer ||
        values.every(({ op }) => op === 'param') ||
        values.some((value) => value.op === 'closure' && value.data.sealed && isServerFunction(value))
      )
        return { reason: 'stays-in-place', cause };
      stay = extents.valuesOf(extent);
      const outputs = outputsOf(inference.unit, extent, stay);
      if (isObstacle(outputs)) return extents.obstacleIn(stay) ?? outputs;
      region.declares = outputs.declares;
      region.assigns = outputs.assigns;
      unread = outputs.unread;
    } else {
      const { root } = extent;
      if (root.op === 'param' || root.op === 'rest') return this.decideFields(region, root);
      if (!this.canReplace(root)) return { reason: 'stays-in-place', cause };
      if (once) return this.canComputeOnce(root) ? region : undefined;
      // The callback of a list holds this render's rows, and that of any call lives no longer than the call.
      if (root.op === 'closure' && root.parent?.op === 'call' && !(inference.acts[root.parent.id] & HOOK)) {
        if (around) return { reason: 'stays-in-place', cause };
        if (listSiteOf(inference, root) || !inference.allocations[root.parent.id]?.foreign) return undefined;
      }
      const outer =
        around?.extent.kind === 'expression' && around.extent.root.block === root.block ? around : undefined;
      const leaves = (part: Value): boolean =>
        this.moved.has(part) ||
        (extents.isHoistable(part, root) &&
          (this.settings.audit ||
            stable.has(part) ||
            !(extents.isClosed(part) && part.op !== 'closure' && this.keys.readsConstants(part))));
      ({ stay, leave: given } = extents.split(root, leaves));
      region.hoisted = given.filter((part) => !this.moved.has(part));
      sure = outer?.extent ?? extent;
    }

    const obstacle =
      extents.obstacleIn(stay) ??
      obstacleToFinerCache(inference, stay, !!loop, this.outside, this.settings.children.module);
    if (obstacle) return obstacle;
    const extra = this.sorts?.keysFor(stay, extent) ?? [];
    if (isObstacle(extra)) return extra;
    if (this.extraKeys.size > 0) for (const value of stay) extra.push(...(this.extraKeys.get(value) ?? []));
    if (this.memoRows.size > 0)
      for (const value of extent.kind === 'expression' && extent.root.op !== 'element' ? stay : values)
        for (const element of this.memoRows.get(value) ?? []) extra.push(...this.keys.dataHandedTo(element, extent));
    if (region.isInRow) extra.push(...providedTo(inference, stay, extent));
    if (given.length > 0) this.given.set(region, new Set(given));
    const keys = this.keys.find({ extent, stay, given, sure, extra }, this.given.get(region) ?? NOTHING);
    if (isObstacle(keys)) return keys;
    region.keys = keys;
    region.treatment = treatmentOf(inference, extent, stay, keys);
    // A stamp would show the sort itself as a change.
    if (region.treatment === 'key' && stay.some((value) => inference.sorts.has(value))) region.treatment = 'id';
    const hasPlace = !!loop || !!this.outside?.hasPlace;
    region.followsPlace = hasPlace && !!measuringElementIn(inference, stay, this.settings.children.module);
    region.followsEra = !isReading(region) && followsEra(inference, stay);
    const isOwnHandler = (value: Value): boolean => extent.kind === 'expression' && extent.root === value;
    region.followsDiscards =
      stable.size > 0 && stay.some((value) => makers.has(value) || (stable.has(value) && !isOwnHandler(value)));
    region.holdsReadings = isReading(region) && holdsReadings(inference, stay, extent.first);
    if (isReading(region) && extent.kind === 'statements' && stay.some(({ op }) => op === 'return')) {
      // What such a run returns has no earlier result to be compared with.
      const reread = stay.find(({ id }) => inference.acts[id] & READS_AGAIN);
      if (reread) return { reason: 'volatile', cause: reread.node };
      region.treatment = 'key';
    }
    // These keys are no reads of the source's, so an earlier run may be keeping their variables to itself.
    for (const { binding } of extra) {
      for (const outputs of this.unread.get(binding) ?? []) outputs.push(binding);
      this.unread.delete(binding);
    }
    for (const [binding, outputs] of unread ?? [])
      this.unread.set(binding, [...(this.unread.get(binding) ?? []), outputs]);

    region.sharedWith = this.settings.audit ? undefined : this.holderFor(region, around);
    if (!region.sharedWith)
      for (const part of extent.kind === 'statements' ? extent.tails : region.hoisted) this.moved.add(part);
    return region;
  }

  private recheck(call: Value): void {
    const { inference, result, extents } = this;
    const results = call.block.loop ? undefined : resultsGivenTo(inference, call);
    const outer = result.cached.get(call);
    if (!results || outer?.once || outer?.keys.length === 0 || !this.canReplace(call)) return;
    if (
      this.sorts ||
      this.extraKeys.size > 0 ||
      outer?.followsEra ||
      outer?.followsDiscards ||
      results.some((value) => this.moved.has(value))
    )
      return;
    const extent: Extent = { kind: 'expression', root: call, first: call.first, last: call.id };
    const hoisted = results.filter(({ op }) => op === 'call');
    const { stay, leave: given } = extents.split(call, (part) => this.moved.has(part) || hoisted.includes(part));
    const keys =
      extents.obstacleIn(stay) ?? this.keys.find({ extent, stay, given, sure: extent, extra: [] }, new Set(given));
    if (isObstacle(keys)) return;
    const isResult = ({ value, path }: Key): boolean =>
      results.some((each) => each === value || (!!path && variableOf(each) === path.binding));
    for (const key of keys) if (isResult(key)) key.compare = 'guard';
    const region = {
      ...newRegion(extent, false, false),
      keys,
      hoisted,
      treatment: treatmentOf(inference, extent, stay, keys),
    };
    region.holdsReadings = isReading(region) && holdsReadings(inference, stay, extent.first);
    result.rechecks.push(region);
    if (result.uncached.delete(call)) result.cached.set(call, region);
  }

  /** The region around this one, if a slot of its own would never be of use. */
  private holderFor(region: Region, around: Region | undefined): Region | undefined {
    const { extent } = region;
    if (
      extent.kind === 'expression' &&
      (isLeftToItsReader(this.inference, extent.root) || this.settings.handlers.stable.has(extent.root))
    )
      return undefined;
    if (around && around.loop === region.loop) {
      // A run that is made again may give way to its earlier result, but not with new elements or functions in it.
      const needsOwn = isReading(around) && !isReading(region) && around.holdsReadings;
      return region.hoisted.length === 0 && !needsOwn && haveSameKeys(region, around) ? around : undefined;
    }
    const list = around ?? this.outside?.region;
    return list && changesWith(region, list) ? list : undefined;
  }

  private decideFields(region: Region, root: Value): Region | Obstacle | undefined {
    const isProps = root.op === 'param' && root.data === 0 && this.settings.takesProps && !this.outside;
    const isLive = traitsOf(factOf(this.inference, root)) & (LIVE | HOLDS_LIVE);
    const omitted = this.extraKeys.get(root)?.[0];
    if (root.op === 'param' && (!isProps || isLive || omitted)) return undefined;
    if (isLive) return { reason: 'live', cause: root.operands[0].node };
    if (omitted) return { reason: 'dependency-list', cause: omitted.binding.node };
    // In a row the fields may have changed in place, which only a key on the item shows.
    if (this.outside || region.loop) return { reason: 'new-input', cause: root.node };
    region.byFields = true;
    return region;
  }

  private canReplace(root: Value): boolean {
    const { statement } = root;
    // A replacement may start with a parenthesis, which would continue the line above it.
    if (statement.node.type === 'ExpressionStatement' && root.first === statement.first && !isAssignedToVariable(root))
      return false;
    if (root.op === 'closure' && root.data.sealed && (!root.place || isServerFunction(root))) return false;
    if (statement.kind !== 'params') return true;
    let top = root;
    while (top.parent) top = top.parent;
    return this.inference.unit.defaults.has(top);
  }

  /** The clock may be read less often, but a method of a live object may be called for what it does. */
  private canComputeOnce(root: Value): boolean {
    const { acts, unit } = this.inference;
    return (
      this.extents.isClosed(root) &&
      !root.block.loop &&
      !unit.values
        .slice(root.first, root.id + 1)
        .some(({ id }) => acts[id] & (HOOK | IMPURE) || (acts[id] & VOLATILE && acts[id] & OPAQUE))
    );
  }
}

function newRegion(extent: Extent, once: boolean, isInCallback: boolean): Region {
  const { loop } = (extent.kind === 'expression' ? extent.root : extent.statements[0]).block;
  return {
    treatment: 'key',
    followsEra: false,
    followsPlace: false,
    followsDiscards: false,
    holdsReadings: false,
    extent,
    keys: [],
    hoisted: [],
    sharedWith: undefined,
    once,
    byFields: false,
    isInRow: !!loop || isInCallback,
    loop,
    declares: [],
    assigns: [],
  };
}

const NOTHING: ReadonlySet<Value> = new Set();

const isServerFunction = ({ node }: Value): boolean => 'async' in node && node.async === true;

/** In `label = <b />`, the element is evaluated first but does not stand first. */
function isAssignedToVariable(value: Value): boolean {
  for (let { parent } = value; parent; parent = parent.parent) {
    if (parent.node.type === 'AssignmentExpression' && !isMember(unwrap(parent.node.left))) return true;
  }
  return false;
}
