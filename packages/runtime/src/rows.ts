import { type Cache, type Entry, isReference, matches, noCache } from './cache.ts';

interface Row {
  readonly entries: (Entry | undefined)[];
  /** The last pass over the list that had this row. */
  pass: number;
}

interface List {
  readonly rows: Map<unknown, Row>;
  passes: number;
}

/** One pass over a list. It is the cache of the row that `at` last chose. */
export interface Rows extends Cache {
  /** Chooses a row by its key, or without one by its position. */
  at(key?: unknown): void;
  end(): void;
}

export function rows(cache: Cache, slot: number): Rows {
  // Every cached handler of a row keeps this scope alive, so `end` lets go of the list. A callback that
  // comes after that finds no row and caches nothing.
  let list = (cache(slot).v ??= { rows: new Map(), passes: 0 }) as List | undefined;
  let entries: Row['entries'] | undefined;
  let seen = 0;
  const pass = ++list!.passes;

  const current: Rows = (...keys) => {
    if (!entries) return noCache(0);
    const entry = entries[keys[0]];
    return matches(entry, keys) ? entry : (entries[keys[0]] = { k: keys, v: undefined });
  };
  current.at = (key = seen) => {
    let row = list?.rows.get(key);
    // Only the first row with a key gets the cache, so two rows never share a value.
    entries = undefined;
    if (!list || row?.pass === pass) return;
    if (!row) list.rows.set(key, (row = { entries: [], pass }));
    row.pass = pass;
    entries = row.entries;
    seen++;
  };
  current.end = () => {
    if (list && list.rows.size > seen) for (const [key, row] of list.rows) if (row.pass < pass) list.rows.delete(key);
    list = entries = undefined;
  };
  return current;
}

/** Drops the rows that a pass did not have, and hands on the pass's result. */
export function endRows<T>(pass: Rows, result?: T): T | undefined {
  pass.end();
  return result;
}

/** How many names and values a row's snapshot may hold. */
const SNAPSHOT_BUDGET = 400;

/**
 * The keys for values from a row's item: the values, and all the data that they hold, so that a change in place
 * shows. Data that is too large, or that hides behind a class or a getter, gives keys that match nothing.
 */
export function snapshot(...keys: unknown[]): unknown[] {
  for (let index = 0; index < keys.length; index++) {
    const value = keys[index];
    if (typeof value === 'object' && isReference(value) && !addContent(value, keys)) return [{}];
  }
  return keys;
}

function addContent(object: object, keys: unknown[]): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  if (prototype === Object.prototype || !prototype) {
    // React's elements and component types never change.
    if ('$$typeof' in object) return true;
    for (const name in object) {
      const property = Object.getOwnPropertyDescriptor(object, name);
      if (!property || property.get || keys.push(name, property.value) > SNAPSHOT_BUDGET) return false;
    }
  } else if (prototype === Array.prototype || prototype === Set.prototype || prototype === Map.prototype) {
    for (const item of object as Iterable<unknown>) {
      const size = prototype === Map.prototype ? keys.push(...(item as unknown[])) : keys.push(item);
      if (size > SNAPSHOT_BUDGET) return false;
    }
  } else if (prototype === Date.prototype) keys.push(+object);
  else return false;
  // Marks where this object's content ends: moving an item between two lists is a change.
  return keys.push(addContent) <= SNAPSHOT_BUDGET;
}
