// A Server Component renders once, and React's memo cache throws in one.
import { newCache } from './cache.ts';
import type * as client from './use-cache.ts';

export * from './shared.ts';

export const useCache: typeof client.useCache = newCache;
export const useGatedCache: typeof client.useGatedCache = (_enabled, size) => newCache(size);
