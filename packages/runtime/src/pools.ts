// The caches of a function that makes elements, and is called who knows when: `renderRow`, or a render prop. Which
// cache a call gets only decides what is reused, since every region in it compares its own keys.
import { asCache, type Cache, newCache } from './cache.ts';
import { findEra } from './era.ts';
import { isObject } from './kinds.ts';
import { joinKey, newPlace } from './rows.ts';

/** The caches for one key, and how many of them this render of the owner has used. */
interface Entry {
  caches: Cache[];
  used: number;
}

/** A render prop may be called for ever new rows while its owner rests. Twice this many caches are kept at most. */
const GENERATION = 1200;

export class Pool {
  private young = new Map<unknown, Entry>();
  private old = new Map<unknown, Entry>();
  private last: Cache | undefined;
  private era: number | undefined;
  private calls = 0;
  /** The caches in the order of the last render, and the place of the row that the function is in. */
  private order: Cache[] = [];
  private outer: number | undefined;
  private hasMoved = false;
  passes = 0;

  clear(): void {
    this.young = new Map();
    this.old = new Map();
    this.last = undefined;
  }

  /** What has not been asked for since the last time is dropped. */
  age(): void {
    if (this.young.size === 0) return;
    this.old = this.young;
    this.young = new Map();
  }

  open(outer: Cache): void {
    this.age();
    if (this.calls > 0) this.order.length = this.calls;
    this.calls = 0;
    this.hasMoved = this.outer !== outer.place;
    this.outer = outer.place;
  }

  private entryFor(key: unknown): Entry {
    let entry = this.young.get(key);
    if (!entry) {
      this.young.set(key, (entry = this.old.get(key) ?? { caches: [], used: 0 }));
      entry.used = 0;
    }
    return entry;
  }

  /** As in a list, no two calls of one render get the same cache. */
  forRow(size: number, key: unknown): Cache {
    const entry = this.entryFor(key);
    const cache = (entry.caches[entry.used++] ??= newCache(size));
    if ((this.hasMoved ||= this.order[this.calls] !== cache)) cache.place = newPlace();
    this.order[this.calls++] = cache;
    return cache;
  }

  /** A new key starts with a copy of the last cache, which has all that does not depend on the arguments. */
  forProp(size: number, key: unknown): Cache {
    const era = findEra();
    if (era !== this.era) this.clear();
    this.era = era;
    if (this.young.size >= GENERATION) this.age();
    const { caches } = this.entryFor(key);
    return (this.last = caches[0] ??= this.last ? asCache(this.last.map(withoutRows)) : newCache(size));
  }
}

/** Lists and pools change in place, so each belongs to one cache. */
const withoutRows = (held: unknown): unknown => (isObject(held) && 'passes' in held ? undefined : held);

/** `lifetime` is that of `rows`. */
export function pool(cache: Cache, slot: number, lifetime = Infinity): Pool {
  const found = (cache[slot] ??= new Pool()) as Pool;
  if (++found.passes % lifetime === 0) found.clear();
  found.open(cache);
  return found;
}

/** For a function that only its owner calls, while it renders. */
export const local = (from: Pool, size: number, key?: unknown, ...more: unknown[]): Cache =>
  from.forRow(size, joinKey(key, ...more));

/** For one that is handed on. */
export const lent = (from: Pool, size: number, key?: unknown, ...more: unknown[]): Cache =>
  from.forProp(size, joinKey(key, ...more));
