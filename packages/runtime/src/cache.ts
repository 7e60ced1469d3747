/** What a region remembers. The names are short because compiled code spells two of them out. */
export interface Entry {
  /** The keys. Most regions have few, and as fields those need no array. */
  a: unknown;
  b: unknown;
  c: unknown;
  d: unknown;
  more: readonly unknown[] | undefined;
  /** The cached value, `undefined` until the region has run to its end. */
  v: unknown;
  /** What a run of statements returned early, in an array of one. */
  r?: unknown;
}

/** Gives the entry in `slot` if it was made for these keys, and otherwise an empty one that replaces it. */
export type Cache = (slot: number, ...keys: unknown[]) => Entry;

/** An app may hold several copies of the runtime, inlined ones among them. An object is live in all or in none. */
const shared = ((globalThis as Record<symbol, { live?: WeakSet<object> } | undefined>)[Symbol.for('automemo')] ??= {});

export const isReference = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const isLive = (value: unknown): boolean | undefined => shared.live?.has(value as object);

const isSame = (old: unknown, key: unknown): boolean => Object.is(old, key) && !isLive(key);

export function matches(
  entry: Entry | undefined,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  more: Entry['more'],
): entry is Entry {
  if (!entry || !isSame(entry.a, a) || !isSame(entry.b, b) || !isSame(entry.c, c) || !isSame(entry.d, d)) return false;
  if (entry.more?.length !== more?.length) return false;
  if (more)
    for (let index = 0; index < more.length; index++) if (!isSame(entry.more![index], more[index])) return false;
  return true;
}

export const newEntry = (a?: unknown, b?: unknown, c?: unknown, d?: unknown, more?: Entry['more']): Entry => ({
  a,
  b,
  c,
  d,
  more,
  v: undefined,
});

export const noCache: Cache = () => newEntry();

/**
 * Marks an object whose content changes under one identity, and its named members. From then on they match
 * no key, so a component in another file that is handed one cannot go stale on it.
 */
export function live<T>(value: T, ...members: string[]): T {
  if (isReference(value)) {
    (shared.live ??= new WeakSet()).add(value);
    for (const member of members) live((value as Record<string, unknown>)[member]);
  }
  return value;
}

/** The key for a value that may be live: a primitive stands for itself, and an object matches nothing. */
export const guard = (value: unknown): unknown => (isReference(value) ? {} : value);

/** The keys for an object that is new on every render: its size, names and values. */
export function fields(object: object): unknown[] {
  const keys: unknown[] = [0];
  const record = object as Record<PropertyKey, unknown>;
  for (const name in record) keys.push(name, record[name]);
  for (const symbol of Object.getOwnPropertySymbols(record)) keys.push(symbol, record[symbol]);
  keys[0] = keys.length;
  return keys;
}

/** For props and rest objects: the earlier object, if it has the same fields. */
export function same<T extends object>(cache: Cache, slot: number, object: T): T {
  if (Object.getPrototypeOf(object ?? 0) !== Object.prototype) return object;
  const entry = cache(slot, ...fields(object));
  const earlier = entry.v as T | undefined;
  // The earlier object may have been changed since its keys were taken.
  if (earlier) for (const name in object) if (!Object.is(earlier[name], object[name])) entry.v = undefined;
  return (entry.v ??= object) as T;
}
