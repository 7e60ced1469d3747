// Which loops and functions of a function get caches of their own, and what are they told of it?
import type { Inference } from '../infer/facts.ts';
import type { Loop, Read, Value, ValueOf } from '../lower/ir.ts';
import { goesStraightToReact } from './children.ts';
import type { KeyFinder, Outside } from './keys.ts';
import { hasKey } from './places.ts';
import { hasSeveralCalls, mayRecurse, poolKindOf } from './pools.ts';
import { listSiteOf, mapsToObjects, mayChain, rowKeyOf, runsInPlace } from './rows.ts';
import type { Sorts } from './sorts.ts';
import type { List, Region, Regions } from './types.ts';

/** The function whose own regions have been chosen. */
interface Owner {
  keys: KeyFinder;
  sorts: Sorts | undefined;
  extraKeys: ReadonlyMap<Value, Read[]>;
  outside: Outside | undefined;
  takesProps: boolean;
  regionsOf(inner: Inference, outside: Outside): Regions;
}

export function canHaveRows(loop: Loop | undefined): boolean {
  for (; loop; loop = loop.outer) if (!loop.statement.list) return false;
  return true;
}

export class Lists {
  constructor(
    private readonly result: Regions,
    private readonly owner: Owner,
  ) {}

  add(): void {
    const { result } = this;
    const { inference } = result;
    const needRows = new Set<Loop>();
    const need = (loop: Loop | undefined): void => {
      for (; loop; loop = loop.outer) needRows.add(loop);
    };
    for (const callback of this.owner.outside?.mayRecurse ? [] : inference.inner.keys()) {
      const list = callback.op === 'closure' ? this.listOf(callback) : undefined;
      if (list) result.lists.push(list);
      if (list?.key) need(list.site.block.loop);
    }
    for (const { loop, sharedWith } of result.regions) if (!sharedWith) need(loop);
    for (const { block } of result.handlers) need(block.loop);
    for (const loop of needRows)
      result.loops.set(loop, {
        ...rowKeyOf(inference, loop.body, loop, this.startsIn(result, loop), loop.item),
        mayChain: mayChain(inference, loop, inference.unit.values.slice(loop.first, loop.last + 1)),
      });
  }

  private listOf(callback: ValueOf<'closure'>): List | undefined {
    const { result } = this;
    const { inference } = result;
    const { outside } = this.owner;
    const call = listSiteOf(inference, callback);
    const pool = call ? undefined : poolKindOf(inference, callback);
    const site = call ?? (pool && callback);
    if (!site || !this.canHaveCaches(callback, site)) return undefined;
    const inner = inference.inner.get(callback)!;
    const makesObjects = !!call && mapsToObjects(inference, callback);
    const isRow = !!pool || !runsInPlace(inference, callback);
    const isKeyed = inner.unit.values.some(hasKey);
    const takesItems = isRow && (!pool || inner.unit.params.length > 0);
    // A function without parameters is only called again when it is new.
    const isCachedWhole = !pool || (pool === 'local' && !takesItems);
    const sharesCaches = pool === 'lent' || (pool === 'local' && !isKeyed && hasSeveralCalls(inference, callback));
    if (makesObjects && !result.cached.has(site) && result.uncached.get(site)?.reason !== 'volatile') return undefined;
    const regions = this.owner.regionsOf(inner, {
      keys: this.owner.keys,
      callback,
      pool,
      isRow,
      makesObjects,
      isInRow: takesItems || !!outside?.isInRow || !!site.block.loop,
      sharesCaches,
      isLent: pool === 'lent' || !!outside?.isLent,
      mayRecurse: pool === 'lent' && mayRecurse(inference, callback),
      hasPlace: pool !== 'lent' && ((pool ? isKeyed : isRow) || !!outside?.hasPlace || !!site.block.loop),
      isUnseen: !!call && goesStraightToReact(callback.parent!) && (outside?.isUnseen ?? this.owner.takesProps),
      region: isCachedWhole ? result.cached.get(site) : undefined,
    });
    if (regions.regions.length === 0 && regions.lists.length === 0) return undefined;
    const starts = this.startsIn(regions, undefined);
    if (starts.length === 0) return { callback, site, pool, regions, key: undefined };
    const range = { first: 0, last: inner.unit.values.length - 1 };
    const key = rowKeyOf(
      inner,
      inner.unit.body,
      range,
      starts,
      pool === 'local' && !sharesCaches ? undefined : inner.unit.params[0],
      !!pool,
    );
    const chains = isRow && mayChain(inference, { first: site.first, last: site.id }, inner.unit.values);
    return { callback, site, pool, regions, key: { ...key, mayChain: chains } };
  }

  private canHaveCaches(callback: ValueOf<'closure'>, site: Value): boolean {
    const isInitial = ({ once, extent }: Region): boolean => once && extent.first <= site.id && site.id <= extent.last;
    // The keys that a dependency list omits are to make every part of the value new.
    const isListed =
      this.owner.extraKeys.has(callback) || (!!callback.parent && this.owner.extraKeys.has(callback.parent));
    return (
      !this.owner.sorts?.areReadBy(callback) &&
      !isListed &&
      canHaveRows(site.block.loop) &&
      !this.result.regions.some(isInitial)
    );
  }

  /** Where the uses of a row's cache start. */
  private startsIn({ regions, lists, handlers }: Regions, loop: Loop | undefined): number[] {
    const starts = [
      ...regions.flatMap(({ extent, sharedWith }) => (sharedWith ? [] : extent.first)),
      ...lists.flatMap(({ site, key }) => (key ? site.first : [])),
      ...handlers.map(({ first }) => first),
    ];
    return loop ? starts.filter((id) => id >= loop.body.statements[0].first && id <= loop.last) : starts;
  }
}
