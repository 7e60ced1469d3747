import { same } from './fields.ts';
import type { Handlers } from './handlers.ts';
import { hold, id, key } from './keys.ts';
import { due, keep, poll, redo } from './readings.ts';

/** A region has a slot for its value, which is `undefined` until it has run to its end, and then one for each key. */
export interface Cache extends Array<unknown> {
  key: typeof key;
  id: typeof id;
  same<T extends object>(slot: number, object: T): T;
  /** In a row's cache, a key for what may measure where it is. */
  place?: number;

  // Only a large cache has the rest.
  hold: typeof hold;
  due: typeof due;
  poll: typeof poll;
  redo: typeof redo;
  keep: typeof keep;
  /** A key for what reads a variable of another module. */
  era?: number;

  // Only `useCacheWithHandlers` gives these.
  /** The one function that stands for this closure and its successors. `row` is the cache of the row that it is in. */
  on(slot: number, closure: unknown, row?: Cache): unknown;
  /** Another function for it, if something has changed in place. A `memo` component would not render for that alone. */
  anew(handler: unknown): unknown;
  /** A key for what holds such a function. */
  discards?: number;
  handlers?: Handlers;
}

/** Each member costs every mount a little, which shows in small rows. The compiler asks for this size where it needs all. */
export const LARGE = 12;

function sameIn<T extends object>(this: Cache, slot: number, object: T): T {
  return same(this, slot, object);
}

/** As methods, these need no import, and compiled code is smaller. */
function withMethods(slots: unknown[]): Cache {
  const cache = slots as Cache;
  cache.key = key;
  cache.id = id;
  if (slots.length < LARGE) return cache;
  cache.hold = hold;
  cache.due = due;
  cache.poll = poll;
  cache.redo = redo;
  cache.keep = keep;
  return cache;
}

export function asCache(slots: unknown[]): Cache {
  const cache = withMethods(slots);
  cache.same = sameIn;
  return cache;
}

/** An array that has to grow would slow down every store into any cache. Without `new`, V8 takes a slower way. */
export const newCache = (size: number): Cache => asCache(new Array(size));

/** It has no use for `same`, and V8 makes room for three members at a time. */
export function newRow(size: number): Cache {
  const cache = withMethods(new Array(size));
  cache.place = 0;
  return cache;
}
