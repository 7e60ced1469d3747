export * from './shared.ts';
export { useCache, useGatedCache } from './use-cache.ts';
