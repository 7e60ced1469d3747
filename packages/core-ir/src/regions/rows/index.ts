// Which loops and functions of a function get caches of their own, and what are they told of it?
import type { Inference } from '../../infer/facts.ts';
import type { Loop, Value, ValueOf } from '../../lower/ir.ts';
import type { Study } from '../study.ts';
import type { List, Region, Regions } from '../types.ts';
import { rowKeyOf } from './keys.ts';
import { type Outside, outsideOf } from './outside.ts';
import { poolKindOf } from './pools.ts';
import { canHaveRows, listSiteOf, mayChain } from './sites.ts';

type RegionsOf = (inner: Inference, outside: Outside) => Regions;

/** Comes after the function's own regions have been chosen. */
export function addLists(study: Study, regionsOf: RegionsOf): void {
  const { inference, outside, result } = study;
  const needRows = new Set<Loop>();
  const need = (loop: Loop | undefined): void => {
    for (; loop; loop = loop.outer) needRows.add(loop);
  };
  for (const callback of outside?.mayRecurse ? [] : inference.inner.keys()) {
    const list = callback.op === 'closure' ? listOf(study, callback, regionsOf) : undefined;
    if (list) result.lists.push(list);
    if (list?.key) need(list.site.block.loop);
  }
  for (const { loop, sharedWith } of result.regions) if (!sharedWith) need(loop);
  for (const { block } of result.handlers) need(block.loop);
  for (const loop of needRows) {
    const starts = startsIn(result).filter((id) => id >= loop.body.statements[0].first && id <= loop.last);
    const chains = mayChain(inference, loop, inference.unit.values.slice(loop.first, loop.last + 1));
    result.loops.set(loop, { ...rowKeyOf(inference, loop.body, loop, starts, loop.item), mayChain: chains });
  }
}

function listOf(study: Study, callback: ValueOf<'closure'>, regionsOf: RegionsOf): List | undefined {
  const { inference } = study;
  const call = listSiteOf(inference, callback);
  const pool = call ? undefined : poolKindOf(inference, callback);
  const site = call ?? (pool && callback);
  if (!site || !allowsCaches(study, callback, site)) return undefined;
  const outside = outsideOf(study, callback, site, pool);
  if (outside.makesObjects && !isWanted(study.result, site)) return undefined;
  const inner = inference.inner.get(callback)!;
  const regions = regionsOf(inner, outside);
  if (regions.regions.length === 0 && regions.lists.length === 0) return undefined;

  const starts = startsIn(regions);
  if (starts.length === 0) return { callback, site, pool, regions, key: undefined };
  const { body, values, params } = inner.unit;
  const item = pool === 'local' && !outside.sharesCaches ? undefined : params[0];
  const { before, paths } = rowKeyOf(inner, body, { first: 0, last: values.length - 1 }, starts, item, !!pool);
  const chains = outside.isRow && mayChain(inference, { first: site.first, last: site.id }, values);
  return { callback, site, pool, regions, key: { before, paths, mayChain: chains } };
}

const isWanted = ({ cached, uncached }: Regions, site: Value): boolean =>
  cached.has(site) || uncached.get(site)?.reason === 'volatile';

function allowsCaches(
  { extra: { omitted, sorts }, result }: Study,
  callback: ValueOf<'closure'>,
  site: Value,
): boolean {
  const isInitial = ({ once, extent }: Region): boolean => once && extent.first <= site.id && site.id <= extent.last;
  // The keys that a dependency list omits are to make every part of the value new.
  const isListed = omitted.has(callback) || (!!callback.parent && omitted.has(callback.parent));
  return !isListed && !sorts?.areReadBy(callback) && canHaveRows(site.block.loop) && !result.regions.some(isInitial);
}

/** Where the uses of a row's cache start. */
const startsIn = ({ regions, lists, handlers }: Regions): number[] => [
  ...regions.flatMap(({ extent, sharedWith }) => (sharedWith ? [] : extent.first)),
  ...lists.flatMap(({ site, key }) => (key ? site.first : [])),
  ...[...handlers].map(({ first }) => first),
];
