// Drops a cache's elements when the components in them may show something else now, although their props are the same.
import { END, listData, MORE } from './contents.ts';
import { findEra, hasChanged, hasProviders, Provided } from './era.ts';
import { type Fields, isElement, isObject, safely } from './kinds.ts';
import type { Pool } from './pools.ts';
import { Reading } from './readings.ts';
import { Stamp } from './stamps.ts';

const isPool = (value: unknown): value is Pool => isObject(value) && safely((each) => 'forProp' in each, value, false);

const mayHoldElement = (value: unknown): boolean =>
  isObject(value) && listData(value, 2000).some((part) => part === MORE || isElement(part) || isPool(part));

/** A provider that is still rendered tells of its value again. */
const isDropped = (held: unknown): boolean =>
  held instanceof Provided || mayHoldElement(held instanceof Reading ? held.value : held);

const hasChildren = (value: unknown): value is { props: Fields } => isElement(value) && isObject(value.props.children);

/** Whether an element, or one in it, has children and is given this value. */
function handsDown(element: unknown, value: unknown): boolean {
  if (Array.isArray(element)) return element.some((item) => isElement(item) && handsDown(item, value));
  if (!hasChildren(element)) return false;
  return Object.values(element.props).includes(value) || handsDown(element.props.children, value);
}

/** A provider, here or in a wrapper, only finds out that its value has changed once its children are made. */
function providesChange(slots: unknown[]): boolean {
  let mayWrap = false;
  for (const kept of slots) {
    if (!isObject(kept) || kept instanceof Stamp) continue;
    if (kept instanceof Provided && hasChanged(kept.value)) return true;
    mayWrap ||= Array.isArray(kept) ? kept[kept.length - 1] !== END && kept.some(isElement) : hasChildren(kept);
  }
  if (!mayWrap) return false;
  for (const kept of slots) {
    const value = kept instanceof Stamp ? kept.object : typeof kept === 'function' && kept;
    if (value && hasChanged(value) && slots.some((element) => handsDown(element, value))) return true;
  }
  return false;
}

/** The last slot holds the era of the cache's last render. Gives that of this one. */
export function sweep(slots: unknown[]): number {
  const last = slots.length - 1;
  const before = slots[last];
  const era = (slots[last] = findEra());
  if (before === undefined || (before === era && !(hasProviders() && safely(providesChange, slots, true)))) return era;
  for (let slot = 1; slot < last; slot++) {
    const held = slots[slot];
    // A function that is cached goes on using its pool.
    if (isPool(held)) held.clear();
    else if (safely(isDropped, held, true)) slots[slot] = undefined;
  }
  return era;
}
