// The steps for one function: a component, a hook, or one in it that has caches.
import type { Value } from '../lower/ir.ts';
import type { Region, Regions } from '../regions/types.ts';
import { call, literal, member } from './build.ts';
import { defaultsInPlace, moveDefaults, swapDefault } from './defaults.ts';
import { Draft, type Shared } from './draft.ts';
import type { Expression } from './edits.ts';
import { markCalled, markLive, markProvided } from './evidence.ts';
import { cacher, rebind } from './expressions.ts';
import { planList, planLoops } from './lists.ts';
import { mergeLiterals } from './notes.ts';
import { markPure } from './purity.ts';
import { eagerRegions, regionsFor } from './readers.ts';
import { planCopies, planRun } from './runs.ts';
import type { Cache } from './slots.ts';

/** When this returns, the cache's slots are counted, and the draft only needs finishing. */
export function draftOf(decided: Regions, shared: Shared, cache: Cache): Draft {
  const regions = regionsFor(shared.readers, decided);
  const draft = new Draft(regions, shared, cache);
  // Of two regions on one expression, the first is the inner.
  const own = regions.rechecks.concat(regions.regions.filter(({ sharedWith }) => !sharedWith));
  const inPlace = defaultsInPlace(shared.readers, regions);
  if (shared.readers.types) draft.eager = eagerRegions(own, !!shared.auditIn);

  // Each step wraps what the steps before it have made of an expression.
  const openLoops = planLoops(draft);
  markPure(draft);
  for (const list of regions.lists) if (list.key) planList(draft, list, list.key);
  nameTemporaries(draft, own);
  const planStatements = planRegions(draft, own, inPlace);
  for (const handler of regions.handlers) planHandler(draft, handler);
  openLoops();
  planCopies(draft);
  markLive(draft);
  markProvided(draft);
  planStatements();
  if (shared.readers.types) mergeLiterals(draft);
  moveDefaults(draft, inPlace);
  markCalled(draft);
  return draft;
}

function nameTemporaries(draft: Draft, regions: readonly Region[]): void {
  for (const region of regions) {
    const { extent, hoisted } = region;
    for (const value of hoisted) {
      if (draft.eager.has(region)) draft.noted.set(value, draft.notes.take());
      else draft.temporaries.set(value, draft.local(draft.temporary()));
    }
    if (extent.kind === 'statements') for (const tail of extent.tails) draft.temporaries.set(tail, draft.temporary());
  }
}

/** Wraps the expressions. What it gives plans the regions that add statements, which take the final form of their parts. */
function planRegions(draft: Draft, regions: readonly Region[], inPlace: ReadonlySet<Value>): () => void {
  // Small regions go first, so that functions use the same few numbers, which compress well.
  const slots = new Map<Region, number>();
  for (const region of regions.toSorted((a, b) => a.keys.length - b.keys.length))
    slots.set(region, draft.cacheOf(region.loop).takeFor(region));
  draft.shared.root.isLarge ||= regions.some(({ followsEra }) => followsEra);
  const later: (() => void)[] = [];
  for (const region of regions) {
    const { extent } = region;
    const slot = slots.get(region)!;
    if (extent.kind === 'statements') later.push(() => planRun(draft, region, extent, slot));
    else if (inPlace.has(extent.root)) later.push(() => swapDefault(draft, region, extent.root, slot));
    else if (draft.inference.unit.rebindings.has(extent.root))
      later.push(() => rebind(draft, region, extent.root, slot));
    else draft.wrap(extent.root, cacher(draft, region, extent.root, slot));
  }
  return () => later.forEach((plan) => plan());
}

function planHandler(draft: Draft, handler: Value): void {
  const { root, counts, readers } = draft.shared;
  if (readers.types) draft.passing ??= draft.notes.take();
  const cache = draft.cacheOf(handler.block.loop);
  const slot = literal(cache.take(1));
  const stable = (closure: Expression): Expression =>
    call(member(root.name, 'on'), slot, closure, ...(cache === root ? [] : [cache.name]));
  draft.wrap(handler, (inner) => draft.through(inner, stable));
  if (handler.parent?.op === 'element' && !handler.parent.data.host) draft.givenToComponents.add(handler);
  counts.handlers++;
}
