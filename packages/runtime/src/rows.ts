import { type Cache, newRow } from './cache.ts';
import { END } from './contents.ts';
import { isElement, isObject, safely } from './kinds.ts';
import { isReference } from './marks.ts';
import { isCurrent, type Snapshot, snapshotOf } from './snapshot.ts';

/** The rows of a list and their keys, in the order of the last pass. */
export interface List {
  /** It is `END`, which tells it from the app's data. */
  readonly tag: symbol;
  readonly keys: unknown[];
  readonly rows: Cache[];
  passes: number;
  /** The place of the row that it is in. */
  outer: number | undefined;
  items: unknown[] | undefined;
  /** If the rows make objects, each as it was made. Whoever gets one may write to it, and then needs a new one. */
  made: (Snapshot | undefined)[] | undefined;
}

/** One pass over a list. It moves each row that it meets to the front, behind those that it has met. */
export interface Pass {
  list: List | undefined;
  met: number;
  /** A row has come, gone or moved, as far as the pass knows. */
  hasMoved: boolean;
  /** How many more keys it may look through for rows that have moved. After that it makes an index of them. */
  steps: number;
  index: Map<unknown, number> | undefined;
}

/** Looking at a key costs a small part of what indexing it does. */
const STEPS_PER_ROW = 16;

/**
 * A cached handler keeps its render's variables alive. If one of those holds the rows, and so older handlers, the chain
 * has no end. Such a list is given a `lifetime`, and starts afresh after that many passes.
 */
export function rows(cache: Cache, slot: number, lifetime = Infinity): Pass {
  let list = cache[slot] as List | undefined;
  if (!list || ++list.passes >= lifetime)
    list = cache[slot] = {
      tag: END,
      keys: [],
      rows: [],
      passes: 0,
      outer: cache.place,
      items: undefined,
      made: undefined,
    };
  for (const [index, snapshot] of list.made?.entries() ?? [])
    if (!snapshot || !safely(isCurrent, snapshot, false)) list.rows[index]?.fill(undefined);
  const hasMoved = list.outer !== cache.place;
  list.outer = cache.place;
  return { list, met: 0, hasMoved, steps: STEPS_PER_ROW * list.keys.length, index: undefined };
}

/** The place of a row that the pass has not met yet, or the one after the last. */
function placeOf(pass: Pass, keys: unknown[], key: unknown): number {
  const { met } = pass;
  if (pass.steps > 0) {
    const found = keys.indexOf(key, met);
    const place = found < 0 ? keys.length : found;
    pass.steps -= place - met;
    return place;
  }
  if (!pass.index) {
    pass.index = new Map();
    for (let place = met; place < keys.length; place++) pass.index.set(keys[place], place);
  }
  const place = pass.index.get(key) ?? -1;
  pass.index.delete(key);
  return place < met ? keys.length : place;
}

/** The row may never make text of this part of its key, so doing that must not throw. */
const textOf = (part: unknown): string => (isReference(part) ? '' : String(part));

export const joinKey = (key: unknown, ...more: unknown[]): unknown =>
  more.length > 0 ? [key, ...more].map(textOf).join() : key;

let places = 0;

/** A row gets a new place when it may have moved on the page. */
export const newPlace = (): number => (places = (places + 1) % 2 ** 30);

/** Tells a pass of its items, so that its first rows know of a change further down. An item that is replaced is no move. */
export function over<T>(pass: Pass, items: T): T {
  const { list } = pass;
  if (!list || !Array.isArray(items)) return items;
  const before = list.items ?? [];
  if (items.length !== list.keys.length) pass.hasMoved = true;
  else if (before !== items) {
    const gone = new Set(before.filter((item, index) => item !== items[index]));
    pass.hasMoved ||= items.some((item, index) => item !== before[index] && gone.has(item));
  }
  list.items = items;
  return items;
}

/** The cache of the next row, found by its key or else by its position. No two rows of a pass get the same. */
export function row(pass: Pass, size: number, key: unknown = pass.met, ...more: unknown[]): Cache {
  // A callback that comes after the pass's end caches nothing.
  if (!pass.list) return newRow(size);
  if (more.length > 0) key = joinKey(key, ...more);
  const { keys, rows: all } = pass.list;
  const { met } = pass;
  if (met < keys.length) return findRow(pass, size, key);
  const made = newRow(size);
  keys.push(key);
  all.push(made);
  pass.met++;
  return made;
}

function findRow(pass: Pass, size: number, key: unknown): Cache {
  const { keys, rows: all } = pass.list!;
  const { met } = pass;
  const place = Object.is(keys[met], key) ? met : placeOf(pass, keys, key);
  const found = place < all.length ? all[place] : newRow(size);
  if (place > met) {
    keys[place] = keys[met];
    all[place] = all[met];
    pass.index?.set(keys[place], place);
  }
  keys[met] = key;
  all[met] = found;
  if ((pass.hasMoved ||= place > met)) found.place = newPlace();
  pass.met++;
  return found;
}

/** Drops the rows that a pass did not meet, and hands on the pass's result. */
export function endRows<T = void>(pass: Pass, result?: T): T {
  const { keys, rows: all } = pass.list!;
  keys.length = all.length = pass.met;
  const makesObjects =
    Array.isArray(result) && isObject(result[0]) && !isElement(result[0]) && !Array.isArray(result[0]);
  pass.list!.made = makesObjects ? result.map((each: object) => safely(snapshotOf, each, undefined)) : undefined;
  // Every cached handler of a row keeps the pass alive.
  pass.list = pass.index = undefined;
  return result as T;
}
