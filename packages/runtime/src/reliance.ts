// A memo whose dependency list omits something may only work because an item is new on each render. So a cache that holds
// such an item starts afresh. If the item is stable that happens once, and otherwise the memo tells of the next one.
import { END } from './contents.ts';
import { fieldOf, isObject, partsOfData, safely } from './kinds.ts';
import { common, isReference, original } from './marks.ts';
import { Reading } from './readings.ts';
import type { List } from './rows.ts';
import { Stamp } from './stamps.ts';
import { compare } from './verdicts.ts';

// Items are numbered as they come. A cache looks for new ones when `sought` rises, and always once it has found one.
export const told = /* @__PURE__ */ common('automemo.relied', {
  count: 0,
  sought: 0,
  items: /* @__PURE__ */ new WeakMap<object, { number: number }>(),
});

// After so many new items in a row, `sought` stays. Otherwise every cache of the app would look on each render.
const MOST_TRIES = 3;

// It takes two slots, for the item's entry and for how many new ones have come in a row.
export function relied<T>(cache: unknown[], slot: number, item: T, mayBeOwn?: unknown): T {
  if (!isReference(item)) return item;
  const entry = told.items.get(original(item)) ?? { number: ++told.count };
  told.items.set(original(item), entry);
  // A cache does not look for an item whose entry it has.
  const seen = mayBeOwn ? entry.number : entry;
  const tries = cache[slot] === seen ? 0 : ((cache[slot + 1] as number | undefined) ?? 0) + 1;
  cache[slot] = seen;
  cache[slot + 1] = tries;
  if (tries <= MOST_TRIES) told.sought = Math.max(told.sought, entry.number);
  return item;
}

// How many objects of a slot are looked into.
const BUDGET = 200;

function partsIn(value: object): unknown[] {
  if (value instanceof Reading) return [value.value];
  if (fieldOf(value, 'tag') === END) return (value as List).made?.map((snapshot) => snapshot?.[0]) ?? [];
  return partsOfData(value, BUDGET);
}

function holdsItem(held: object, after: number, slots: unknown[]): boolean {
  const reached = new Set([held]);
  for (const value of reached) {
    const entry = told.items.get(value);
    if (entry && entry.number > after && !slots.includes(entry)) return true;
    if (isObject(value) && reached.size < BUDGET)
      for (const part of safely(partsIn, value, [])) if (isReference(part)) reached.add(part);
  }
  return false;
}

// Other caches still have to learn of a change in place.
function remainsOf(held: unknown): unknown {
  if (held instanceof Stamp) compare(held, held.object);
  return held instanceof Reading ? { contents: held.contents } : undefined;
}

// The slot at `last` has the count when the cache last looked, negated once it has found an item.
export function dropRelied(slots: unknown[], last: number): void {
  const state = (slots[last] ?? 0) as number;
  const after = Math.abs(state);
  if (after >= (state < 0 ? told.count : told.sought)) return;
  const isFound = slots.some((held) => isReference(held) && holdsItem(held, after, slots));
  slots[last] = isFound || state < 0 ? -told.count : told.count;
  // A constant is no key of what is made from it, so all go together.
  for (let slot = 1; isFound && slot < last; slot++)
    if (isReference(slots[slot])) slots[slot] = safely(remainsOf, slots[slot], undefined);
}
