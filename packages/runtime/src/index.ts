export { fields, guard, live, same } from './cache.ts';
export { rows, snapshot } from './rows.ts';
export { useCache, useGatedCache } from './use-cache.ts';
