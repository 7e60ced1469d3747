export { audit } from './audit.ts';
export { fields, guard, live, same } from './cache.ts';
export { endRows, rows } from './rows.ts';
export { useCache, useGatedCache } from './use-cache.ts';
