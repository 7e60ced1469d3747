import * as React from 'react';
import { asCache, type Cache, LARGE, newCache } from './cache.ts';
import { Handlers, withoutHandlers } from './handlers.ts';
import { isObject } from './kinds.ts';
import { heldSlots, HOLDER_SIZE, ownSlots } from './order.ts';
import { dropRelied, told } from './reliance.ts';
import { sweep } from './sweep.ts';

/** What only later versions of React have. */
interface Exports {
  useInsertionEffect?(effect: () => void): void;
  __COMPILER_RUNTIME?: { c(size: number): unknown[] };
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: {
    H?: { useMemoCache(size: number): unknown[] } | null;
  };
}

// The name is no literal here, so that bundlers do not ask React 17 and 18 for an export that they lack.
const exportOf = <Name extends keyof Exports>(name: Name): Exports[Name] => (React as Exports)[name.toString() as Name];
const useCommit = exportOf('useInsertionEffect');
const internals = exportOf('__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE');
// React 19.0 has the memo cache, but not yet this export of it.
const memoCache =
  exportOf('__COMPILER_RUNTIME')?.c ?? (internals && ((size: number) => internals.H!.useMemoCache(size)));

/** How a component without hooks was called: its `arguments`, or an array of those after the first. */
type Call = ArrayLike<unknown>;

/** React passes exactly two arguments. The second is `undefined` on 19, and before that an empty legacy context. */
function isByReact(call: Call): boolean {
  const index = Array.isArray(call) ? 0 : 1;
  if (call.length !== index + 1) return false;
  const second = call[index];
  if (memoCache) return second === undefined;
  return isObject(second) && Object.getPrototypeOf(second) === Object.prototype && Object.keys(second).length === 0;
}

let checkedHook: unknown;
let warns = false;

/** There is no dispatcher while nothing renders. In development, that of a `useMemo`'s callback warns of each hook. */
function mayCallHook(): boolean {
  if (internals?.H === null) return false;
  const hook = internals?.H?.useMemoCache;
  if (hook !== checkedHook) warns = String((checkedHook = hook)).includes('warnInvalidHookAccess');
  return !warns;
}

/** React DevTools gives a badge to a component whose first hook holds this symbol. */
const newSlots = (size: number): unknown[] =>
  Object.assign(Array(size), { [Symbol.for('react.memo_cache_sentinel')]: true });

/** React empties each of these after Fast Refresh. */
function useSlots(size: number, owner: unknown, call: Call | undefined): unknown[] | undefined {
  const isRendered = call ? isByReact(call) : !owner;
  if (!memoCache) {
    if (call && !isRendered) return undefined;
    return ownSlots(
      React.useMemo(() => newSlots(size), []),
      size,
      owner,
    );
  }
  if (isRendered) return ownSlots(memoCache(size), size, owner);
  return mayCallHook() ? heldSlots(memoCache(HOLDER_SIZE), size, owner) : undefined;
}

/**
 * The cache of one component or hook. One that another function may call names itself as the `owner`, so that it reads
 * no other's values. A component without hooks may be called anywhere, and gets an empty cache where no hook can be.
 */
export function useCache(size: number, owner?: unknown, call?: Call): Cache {
  let slots: unknown[] | undefined;
  try {
    // Two more slots say what had happened by the cache's last render.
    slots = useSlots(size + 2, owner, call);
  } catch (error) {
    if (!owner) throw error;
  }
  if (!slots) return newCache(size);
  const cache = asCache(slots);
  if (told.count) dropRelied(slots, size);
  const era = sweep(slots);
  if (size >= LARGE) cache.era = era;
  return cache;
}

/** For a component with handlers that keep their identity. That takes a real hook, which only React's own call can hold. */
export function useCacheWithHandlers(size: number, owner?: unknown, call?: Call): Cache {
  const cache = useCache(size + 1, owner, call);
  if (cache[0] !== owner) return withoutHandlers(cache);
  const handlers = (cache[size] ??= new Handlers(!useCommit)) as Handlers;
  handlers.open(cache);
  // No event comes between this effect and the change of the page.
  useCommit?.(handlers.commit);
  return cache;
}

/** For the `gating` option. `enabled` is decided once, when the module loads. */
export const useGatedCache = (enabled: unknown, size: number, owner?: unknown, call?: Call): Cache =>
  enabled ? useCache(size, owner, call) : newCache(size);
