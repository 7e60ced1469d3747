// A memo whose dependency list omits something may only work because an item is new on each render. So a cache makes what
// holds such an item once more. If the item is stable that is all, and otherwise the memo tells of the next one.
import { contentsOf } from './contents.ts';
import { ARRAY, isObject, kindOf } from './kinds.ts';
import { common, isReference, original } from './marks.ts';
import { Reading } from './readings.ts';
import type { List } from './rows.ts';

/** How many items memos have told of, and the number of each. */
const told = /* @__PURE__ */ common<{ count: number; items?: WeakMap<object, number> }>('automemo.relied', {
  count: 0,
});

/** `useMemo(() => amount + format.unit, [relied(format)])` */
export function relied<T>(item: T): T {
  const object = original(item);
  if (isReference(object) && !(told.items ??= new WeakMap()).has(object)) told.items.set(object, ++told.count);
  return item;
}

const BUDGET = 100;

const isData = (value: unknown): value is object => isObject(value) && kindOf(value) <= ARRAY;

function partsOf(held: unknown): unknown[] {
  if (held instanceof Reading) return partsOf(held.value);
  if (!isData(held)) return [held];
  if ('passes' in held && 'made' in held) return (held as List).made?.flat() ?? [];
  return contentsOf(held, BUDGET, isData);
}

/** The slot at `last` has the count of the cache's last render. */
export function dropRelied(slots: unknown[], last: number): void {
  const before = slots[last] as number | undefined;
  slots[last] = told.count;
  if (before === undefined || before === told.count) return;
  const isNew = (part: unknown): boolean => (told.items!.get(part as object) ?? 0) > before;
  for (let slot = 1; slot < last; slot++) {
    const held = slots[slot];
    if (partsOf(held).some(isNew)) slots[slot] = held instanceof Reading ? held.spent() : undefined;
  }
}
