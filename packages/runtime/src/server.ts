// A Server Component renders once, and React's memo cache throws in one.
import { type Cache, newCache } from './cache.ts';

export * from './shared.ts';

export const useCache = newCache;
export const useGatedCache = (_enabled: unknown, size: number): Cache => newCache(size);
