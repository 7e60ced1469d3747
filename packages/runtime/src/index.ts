export * from './shared.ts';
export { useCache, useCacheWithHandlers, useGatedCache } from './use-cache.ts';
