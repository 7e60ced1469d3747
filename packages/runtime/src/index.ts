export { audit } from './audit.ts';
export { fields, guard, live, same } from './cache.ts';
export { endRows, row, rows } from './rows.ts';
export { data, part } from './snapshot.ts';
export { useCache, useGatedCache } from './use-cache.ts';
