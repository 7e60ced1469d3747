// For objects whose identity says nothing.
import { isAlike } from './alike.ts';
import type { Cache } from './cache.ts';
import { END } from './contents.ts';
import { type Fields, isObject, kindOf, safely, VALUE } from './kinds.ts';
import { inPlace, isReference, original } from './marks.ts';
import { stampOf } from './stamps.ts';
import { compare, SAME } from './verdicts.ts';

/** The key for a value that may be live: a primitive stands for itself, and an object matches nothing. */
export function guard(value: unknown): unknown {
  if (!isReference(value)) return value;
  inPlace.misses++;
  return {};
}

/** A handler's key on what is made from the clock on every render: an earlier date stands for one that is like it. */
export function dated(cache: Cache, slot: number, value: unknown): unknown {
  const isDate = isObject(value) && kindOf(value) === VALUE;
  const isSame = isDate && safely((earlier) => isAlike(earlier, value, false, false), cache[slot], false);
  return isSame ? cache[slot] : (cache[slot] = value);
}

/** Whether an object has the names and values that `fields` has listed. */
function matches(listed: readonly unknown[], object: Fields, symbols: readonly symbol[]): boolean {
  let index = 0;
  for (const name in object)
    if (listed[index++] !== name || compare(listed[index++], original(object[name])) !== SAME) return false;
  for (const symbol of symbols)
    if (listed[index++] !== symbol || compare(listed[index++], object[symbol]) !== SAME) return false;
  return listed[index] === END;
}

/** The key for an object that is new on every render. It stays the same as long as the names and values do. */
export function fields(cache: Cache, slot: number, object: object): unknown {
  const record = object as Fields;
  const symbols = Object.getOwnPropertySymbols(record);
  const earlier = cache[slot] as unknown[] | undefined;
  if (earlier && matches(earlier, record, symbols)) return earlier;
  const listed: unknown[] = [];
  for (const name in record) listed.push(name, stampOf(original(record[name])));
  for (const symbol of symbols) listed.push(symbol, stampOf(record[symbol]));
  listed.push(END);
  return (cache[slot] = listed);
}

/** For props, rest objects and rest arrays: the earlier one, if it has the same fields. It takes two slots. */
export function same<T extends object>(cache: Cache, slot: number, object: T): T {
  if (Object.getPrototypeOf(object ?? 0) !== Object.prototype && !Array.isArray(object)) return object;
  const before = cache[slot + 1];
  const earlier = (fields(cache, slot + 1, object) === before && (cache[slot] as T | undefined)) || object;
  // The earlier object may have been changed since its fields were taken.
  if (earlier !== object)
    for (const name in object)
      if (!Object.is(original(earlier[name]), original(object[name]))) return (cache[slot] = object);
  return (cache[slot] = earlier);
}

/** Code that may change a cached list gets a copy. What only has an array's methods is taken not to change. */
export function copy<T>(list: T): T {
  // The `slice` of Node's Buffer would share its memory.
  if (ArrayBuffer.isView(list)) return Uint8Array.prototype.slice.call(list) as T;
  return Array.isArray(list) ? (list.slice() as T) : list;
}
