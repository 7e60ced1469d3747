// Keys for objects whose identity says nothing.
import type { Cache } from './cache.ts';
import { END } from './contents.ts';
import { isReference, original } from './marks.ts';
import { compare, SAME, stampOf } from './stamps.ts';

/** The key for a value that may be live: a primitive stands for itself, and an object matches nothing. */
export const guard = (value: unknown): unknown => (isReference(value) ? {} : value);

/** The key for an object that is new on every render. It stays the same as long as the names and values do. */
export function fields(cache: Cache, slot: number, object: object): unknown {
  const content: unknown[] = [];
  const record = object as Record<PropertyKey, unknown>;
  for (const name in record) content.push(name, original(record[name]));
  for (const symbol of Object.getOwnPropertySymbols(record)) content.push(symbol, record[symbol]);
  const earlier = cache[slot] as unknown[] | undefined;
  const isAlike =
    earlier?.length === content.length + 1 && content.every((part, index) => compare(earlier[index], part) === SAME);
  return isAlike ? earlier : (cache[slot] = content.map((part) => stampOf(part)).concat(END));
}

/** For props, rest objects and rest arrays: the earlier one, if it has the same fields. It takes two slots. */
export function same<T extends object>(cache: Cache, slot: number, object: T): T {
  if (Object.getPrototypeOf(object ?? 0) !== Object.prototype && !Array.isArray(object)) return object;
  const before = cache[slot + 1];
  let earlier = (fields(cache, slot + 1, object) === before && (cache[slot] as T | undefined)) || object;
  // The earlier object may have been changed since its fields were taken.
  for (const name in object) if (!Object.is(original(earlier[name]), original(object[name]))) earlier = object;
  return (cache[slot] = earlier);
}
