import { type Cache, type Entry, matches, newEntry } from './cache.ts';
import { type Snapshot, snapshotOf } from './snapshot.ts';

interface Row {
  /** By slot. A slot holds entries or snapshots, never both. */
  readonly slots: (Entry | Snapshot | undefined)[];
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
  /** The key for a value from the row's item. It also changes when any data in the value does. */
  data(slot: number, value: unknown): unknown;
  end(): void;
}

export function rows(cache: Cache, slot: number): Rows {
  // Every cached handler of a row keeps this scope alive, so `end` lets go of the list. A callback that
  // comes after that finds no row and caches nothing.
  let list = (cache(slot).v ??= { rows: new Map(), passes: 0 }) as List | undefined;
  let slots: Row['slots'] | undefined;
  let seen = 0;
  const pass = ++list!.passes;

  const current: Rows = (own, a, b, c, d, ...rest) => {
    if (!slots) return newEntry();
    const entry = slots[own] as Entry | undefined;
    const more = rest.length > 0 ? rest : undefined;
    return matches(entry, a, b, c, d, more) ? entry : (slots[own] = newEntry(a, b, c, d, more));
  };
  current.at = (key = seen) => {
    let row = list?.rows.get(key);
    // Only the first row with a key gets the cache, so two rows never share a value.
    slots = undefined;
    if (!list || row?.pass === pass) return;
    // An empty array would grow by sixteen.
    if (!row) list.rows.set(key, (row = { slots: [undefined, undefined, undefined, undefined], pass }));
    row.pass = pass;
    slots = row.slots;
    seen++;
  };
  current.data = (own, value) =>
    slots && typeof value === 'object' && value
      ? ((slots[own] = snapshotOf(value, slots[own] as Snapshot | undefined)) ?? {})
      : value;
  current.end = () => {
    if (list && list.rows.size > seen) for (const [key, row] of list.rows) if (row.pass < pass) list.rows.delete(key);
    list = slots = undefined;
  };
  return current;
}

/** Drops the rows that a pass did not have, and hands on the pass's result. */
export function endRows<T>(pass: Rows, result?: T): T | undefined {
  pass.end();
  return result;
}
