// The forms that give each row of a list or a loop, and each call of a function, its cache.
import type { Loop } from '../lower/ir.ts';
import { statementOf } from '../regions/rows/pools.ts';
import type { List, RowKey } from '../regions/types.ts';
import { assign, call, declare, literal, pathExpression, run } from './build.ts';
import type { Draft } from './draft.ts';
import type { Expression, Statement } from './edits.ts';
import { peek } from './evidence.ts';
import { draftOf } from './function.ts';
import { Cache } from './slots.ts';

/** After how many passes a list whose rows may keep older rows alive makes all of them again. */
const CHAIN_LIFETIME = 100;

/** Starts and ends a pass around each loop. What it gives opens the rows, once their slots are counted. */
export function planLoops(draft: Draft): () => void {
  const { regions, layout, names } = draft;
  for (const loop of regions.loops.keys()) draft.caches.set(loop, new Cache(draft.listName()));
  const passes = new Map<Loop, Expression>();
  for (const [loop, key] of regions.loops) {
    const pass = draft.local(draft.listName());
    passes.set(loop, pass);
    layout.before(loop.statement, run(assign(pass, openRows(draft, loop.outer, key, 'rows'))));
    layout.after(loop.statement, run(call(names.runtime('endRows'), pass)));
  }
  return () => {
    for (const [loop, key] of regions.loops)
      layout.first(key.before, openRow(draft, key, passes.get(loop)!, draft.cacheOf(loop), 'row'));
  };
}

export function planList(draft: Draft, { callback, site, regions, pool }: List, key: RowKey): void {
  const { shared, names } = draft;
  const pass = draft.local(draft.listName());
  const opened = assign(pass, openRows(draft, site.block.loop, key, pool ? 'pool' : 'rows'));
  if (pool) draft.layout.first(statementOf(site)!, run(opened));
  else draft.wrap(site, (inner) => call(names.runtime('endRows'), opened, inner));
  const items = pool ? undefined : callback.parent!.operands.at(-2);
  if (items?.place && regions.regions.some(({ followsPlace }) => followsPlace)) draft.passes.set(items, pass);

  const cache = new Cache(draft.listName());
  const rows = draftOf(regions, shared, cache);
  const opening = openRow(draft, key, pass, cache, pool === 'lent' ? 'lent' : pool ? 'local' : 'row');
  // The defaults of the parameters may need the cache, and they precede the first statement.
  if (key.before.index > 0) rows.layout.foremost(key.before, opening);
  rows.finish(key.before.index === 0 ? opening : undefined);
}

function openRows(draft: Draft, loop: Loop | undefined, { mayChain }: RowKey, opener: 'rows' | 'pool'): Expression {
  const cache = draft.cacheOf(loop);
  const lifetime = mayChain ? [literal(CHAIN_LIFETIME)] : [];
  return call(draft.names.runtime(opener), cache.name, literal(cache.take(1)), ...lifetime);
}

function openRow(
  { inference, names }: Draft,
  { paths }: RowKey,
  pass: Expression,
  { name, size }: Cache,
  finder: 'row' | 'local' | 'lent',
): Statement {
  // The key only finds the cache, so it must not throw where the row would not read it.
  const key = paths.map((path) => (finder === 'lent' ? peek(inference, path, names) : pathExpression(path, true)));
  return declare('const', name, call(names.runtime(finder), pass, literal(size), ...key));
}
