// A memo whose dependency list omits something may only work because an item is new on each render. So a cache makes what
// holds such an item once more. If the item is stable that is all, and otherwise the memo tells of the next one.
import { isObject, partsOfData, safely } from './kinds.ts';
import { common, isReference, original } from './marks.ts';
import { Reading } from './readings.ts';
import { isList } from './rows.ts';

// Items are numbered as they come. Every cache looks for those up to `sought`, and one that has found any for all.
const told = /* @__PURE__ */ common<{ count: number; sought: number; items?: WeakMap<object, number> }>(
  'automemo.relied',
  { count: 0, sought: 0 },
);

// After so many new items in a row, their cache is known if there is one. The others need not look on each render.
const LONGEST_SEARCH = 3;

/** It takes two slots. */
export function relied<T>(cache: unknown[], slot: number, item: T): T {
  const object = original(item);
  if (!isReference(object)) return item;
  const number = (told.items ??= new WeakMap()).get(object) ?? ++told.count;
  told.items.set(object, number);
  const streak = cache[slot] === number ? 0 : ((cache[slot + 1] as number | undefined) ?? 0) + 1;
  cache[slot] = number;
  cache[slot + 1] = streak;
  if (streak <= LONGEST_SEARCH) told.sought = Math.max(told.sought, number);
  return item;
}

const MOST_OBJECTS = 200;

function partsOf(value: object): unknown[] {
  if (value instanceof Reading) return [value.value];
  if (isList(value)) return value.made?.map((snapshot) => snapshot?.[0]) ?? [];
  return partsOfData(value, MOST_OBJECTS);
}

function holdsItem(held: object, after: number): boolean {
  const reached = new Set([held]);
  for (const value of reached) {
    if (told.items!.get(value)! > after) return true;
    if (isObject(value) && reached.size < MOST_OBJECTS)
      for (const part of safely(partsOf, value, [])) if (isReference(part)) reached.add(part);
  }
  return false;
}

// A call is then due, and its result stays new. A change in place still shows.
const remainsOf = (held: object): unknown => (held instanceof Reading ? { contents: held.contents } : undefined);

// The slot at `last` has the count when the cache last looked, negated once it has found an item.
export function dropRelied(slots: unknown[], last: number): void {
  const { count, sought } = told;
  const state = (slots[last] ??= count) as number;
  const after = Math.abs(state);
  if (after >= (state < 0 ? count : sought)) return;
  slots[last] = state < 0 ? -count : count;
  for (let slot = 1; slot < last; slot++) {
    const held = slots[slot];
    if (!isReference(held) || !holdsItem(held, after)) continue;
    slots[slot] = safely(remainsOf, held, undefined);
    slots[last] = -count;
  }
}
