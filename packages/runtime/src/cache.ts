/** A region has a slot for its value, which is `undefined` until it has run to its end, and then one for each key. */
export interface Cache extends Array<unknown> {
  /** Empties the slot unless its value was made for these keys, and gives its number: `$[$.key(1, a)] ??= f(a)`. */
  key(slot: number, ...keys: unknown[]): number;
}

/** An app may hold several copies of the runtime, inlined ones among them. An object is live in all or in none. */
const shared = ((globalThis as Record<symbol, { live?: WeakSet<object> } | undefined>)[Symbol.for('automemo')] ??= {});

export const isReference = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const isLive = (value: unknown): boolean | undefined => shared.live?.has(value as object);

const isSame = (old: unknown, now: unknown): boolean => Object.is(old, now) && !isLive(now);

function key(this: Cache, slot: number, ...keys: unknown[]): number {
  let index = 0;
  if (this[slot] !== undefined) while (index < keys.length && isSame(this[slot + 1 + index], keys[index])) index++;
  if (index < keys.length) this[slot] = undefined;
  for (; index < keys.length; index++) this[slot + 1 + index] = keys[index];
  return slot;
}

/** As a method, `key` needs no import, and compiled code is smaller. */
export function asCache(slots: unknown[]): Cache {
  (slots as Cache).key = key;
  return slots as Cache;
}

/** An array that has to grow would slow down every store into any cache. */
export const newCache = (size: number): Cache => asCache(Array(size));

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

/** The key for an object that is new on every render. It stays the same as long as the names and values do. */
export function fields(cache: Cache, slot: number, object: object): unknown {
  const content: unknown[] = [];
  const record = object as Record<PropertyKey, unknown>;
  for (const name in record) content.push(name, record[name]);
  for (const symbol of Object.getOwnPropertySymbols(record)) content.push(symbol, record[symbol]);
  const earlier = cache[slot] as unknown[] | undefined;
  const isAlike = earlier?.length === content.length && content.every((part, index) => isSame(earlier[index], part));
  return isAlike ? earlier : (cache[slot] = content);
}

/** For props, rest objects and rest arrays: the earlier one, if it has the same fields. It takes two slots. */
export function same<T extends object>(cache: Cache, slot: number, object: T): T {
  if (Object.getPrototypeOf(object ?? 0) !== Object.prototype && !Array.isArray(object)) return object;
  const before = cache[slot + 1];
  let earlier = fields(cache, slot + 1, object) === before ? (cache[slot] as T) : object;
  // The earlier object may have been changed since its fields were taken.
  for (const name in object) if (!Object.is(earlier[name], object[name])) earlier = object;
  return (cache[slot] = earlier);
}
