import * as React from 'react';
import { asCache, type Cache, newCache } from './cache.ts';
import { sweep } from './sweep.ts';

// The name is put together so that bundlers do not ask React 17 and 18 for an export that they lack.
const compilerRuntime = (React as unknown as Record<string, { c(size: number): unknown[] } | undefined>)[
  '__COMPILER_RUNTIME'.toString()
];

const useOwnSlots = (size: number): unknown[] => React.useMemo(() => Array(size), []);

/** As an owner, this stands for one call of a hook that has state, and so is never called under a condition. */
const EACH_CALL = 1;

/**
 * The cache of one component or hook. React finds it by the order of calls, which a function that is called under a
 * condition upsets. So the first slot holds an `owner`, most often the function, and none reads another's values.
 */
export function useCache(size: number, owner?: unknown): Cache {
  if (owner === EACH_CALL) owner = React.useRef(null);
  let slots: unknown[];
  try {
    // React empties both after Fast Refresh. The last slot is for the era.
    slots = compilerRuntime ? compilerRuntime.c(size + 1) : useOwnSlots(size + 1);
  } catch (error) {
    // A component without hooks may be called as a plain function, while nothing renders.
    if (owner) return newCache(size);
    throw error;
  }
  // A new array of React's is full of a symbol.
  if (slots[0] !== owner) {
    for (let slot = 1; slot < slots.length; slot++) slots[slot] = undefined;
    slots[0] = owner;
  }
  const cache = asCache(slots);
  cache.era = sweep(slots);
  return cache;
}

/** For the `gating` option. `enabled` is decided once, when the module loads. */
export const useGatedCache = (enabled: unknown, size: number, owner?: unknown): Cache =>
  enabled ? useCache(size, owner) : newCache(size);
