// A Server Component renders once, and React's memo cache throws in one.
import { newCache } from './cache.ts';
import { withoutHandlers } from './handlers.ts';
import type * as client from './use-cache.ts';

export * from './shared.ts';

export const useCache: typeof client.useCache = newCache;
export const useCacheWithHandlers: typeof client.useCacheWithHandlers = (size) => withoutHandlers(newCache(size));
export const useGatedCache: typeof client.useGatedCache = (_enabled, size) => newCache(size);
