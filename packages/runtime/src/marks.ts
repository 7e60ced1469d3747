// What the app has found out about its objects and functions. It may hold several copies of the runtime, inlined ones
// among them, so the marks are global.
import { isArray } from './kinds.ts';

interface Marks {
  /** Its content may change under one identity, so it matches no key. */
  live?: WeakSet<object>;
  /** Those of them of which the compiler knows it. What is read from one is live too. */
  known?: WeakSet<object>;
  /** Instances whose methods a render calls, and whose fields are all in sight. */
  asked?: WeakSet<object>;
  /** Functions whose result follows from their arguments. */
  pure?: WeakSet<object>;
  /** Under audit, the value that the compiled program would have had in the place of a fresh one. */
  twins?: WeakMap<object, object>;
}

/** An object of this name that every copy of the runtime has in common. */
export const common = <T extends object>(name: string, fresh: T): T =>
  ((globalThis as Record<symbol, T | undefined>)[Symbol.for(name)] ??= fresh);

export const marks = /* @__PURE__ */ common<Marks>('automemo', {});

export const isReference = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const original = <T>(value: T): T => (marks.twins?.get(value as object) as T | undefined) ?? value;

export const isMarked = (value: unknown): boolean | undefined => marks.live?.has(original(value) as object);

/** The items of a list are alike, so the first stands for all. */
export const isLive = (value: unknown): boolean | undefined =>
  marks.live && isReference(value) && (isMarked(value) || (isArray(value) && isMarked(value[0])));

export const isKnownLive = (value: unknown): boolean | undefined => marks.known?.has(original(value) as object);

export function mark(value: object, isKnown?: boolean): void {
  (marks.live ??= new WeakSet()).add(original(value));
  if (isKnown) (marks.known ??= new WeakSet()).add(original(value));
}

/** Counts the keys that have missed because an object may have changed in place. */
export const inPlace = { misses: 0 };
