export type { Alias } from './aliases.ts';
export { changeCount, hasChangedSince } from './changes.ts';
export { sweep } from './freshness.ts';
export { Imports, type Summarise } from './modules.ts';
export { Resolver, type ResolverOptions } from './resolver.ts';
export { checkScripts } from './scripts.ts';
