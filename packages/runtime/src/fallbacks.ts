// A parameter's default that stays in its place is made before the cache is open. The body then swaps it for the cached one.
import { isReference } from './marks.ts';

let made: WeakSet<object> | undefined;

export function fallback<T>(value: T): T {
  if (isReference(value)) (made ??= new WeakSet()).add(value);
  return value;
}

/** It says so only once, since the value may go on to be a child's prop. */
export const isFallback = (value: unknown): boolean => !!made?.delete(value as object);
