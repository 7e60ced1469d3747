import { same } from './fields.ts';
import { hold, id, key } from './keys.ts';
import { due, keep, poll, redo } from './readings.ts';

/** A region has a slot for its value, which is `undefined` until it has run to its end, and then one for each key. */
export interface Cache extends Array<unknown> {
  key: typeof key;
  hold: typeof hold;
  id: typeof id;
  due: typeof due;
  poll: typeof poll;
  redo: typeof redo;
  keep: typeof keep;
  same<T extends object>(slot: number, object: T): T;
  /** A key for what reads a variable of another module. */
  era?: number;
  /** In a row's cache, a key for what may measure where it is. */
  place?: number;
}

function sameIn<T extends object>(this: Cache, slot: number, object: T): T {
  return same(this, slot, object);
}

/** As methods, these need no import, and compiled code is smaller. */
export function asCache(slots: unknown[]): Cache {
  const cache = slots as Cache;
  cache.key = key;
  cache.hold = hold;
  cache.id = id;
  cache.due = due;
  cache.poll = poll;
  cache.redo = redo;
  cache.keep = keep;
  cache.same = sameIn;
  return cache;
}

/** An array that has to grow would slow down every store into any cache. */
export const newCache = (size: number): Cache => asCache(Array(size));
