// A Server Component renders once, and React's memo cache throws in one.
import { type Cache, noCache } from './cache.ts';

export { audit } from './audit.ts';
export { fields, guard, live, same } from './cache.ts';
export { endRows, rows } from './rows.ts';

export const useCache = (): Cache => noCache;
export const useGatedCache = useCache;
