import * as React from 'react';
import { type Cache, type Entry, matches, newEntry, noCache } from './cache.ts';

/** The function that owns the cache, and its entries. */
type Home = [owner?: unknown, entries?: (Entry | undefined)[]];

// The name is put together so that bundlers do not ask React 17 and 18 for an export that they lack.
const compilerRuntime = (React as unknown as Record<string, { c(size: number): Home } | undefined>)[
  '__COMPILER_RUNTIME'.toString()
];

// React empties both after Fast Refresh.
const useHome = (): Home => (compilerRuntime ? compilerRuntime.c(2) : React.useMemo((): Home => [], []));

/**
 * The cache of one component or hook. React finds it by the order of calls, so a function that may be called
 * conditionally names itself as `owner`, and never reads another's entries.
 */
export function useCache(owner?: unknown): Cache {
  let home: Home;
  try {
    home = useHome();
  } catch (error) {
    // A component without hooks may be called as a plain function, while nothing renders.
    if (owner) return noCache;
    throw error;
  }
  // React copies `home` for each render, but not the entries: the first write does, so that a render
  // which React discards leaves those of the render on screen alone.
  let shared = home[0] === owner && home[1] !== undefined;
  let entries = shared ? home[1]! : (((home[0] = owner), (home[1] = [])) as NonNullable<Home[1]>);
  return (slot, a, b, c, d, ...rest) => {
    const entry = entries[slot];
    const more = rest.length > 0 ? rest : undefined;
    if (matches(entry, a, b, c, d, more)) return entry;
    if (shared) entries = home[1] = entries.slice();
    shared = false;
    return (entries[slot] = newEntry(a, b, c, d, more));
  };
}

/** For the `gating` option. `enabled` is decided once, when the module loads. */
export const useGatedCache = (enabled: unknown, owner?: unknown): Cache => (enabled ? useCache(owner) : noCache);
