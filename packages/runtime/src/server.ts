// A Server Component renders once, and React's memo cache throws in one.
import { type Cache, newCache } from './cache.ts';

export { audit } from './audit.ts';
export { fields, guard, live, same } from './cache.ts';
export { endRows, row, rows } from './rows.ts';
export { data, part } from './snapshot.ts';

export const useCache = newCache;
export const useGatedCache = (_enabled: unknown, size: number): Cache => newCache(size);
