// The ways to compare a region's keys. Each empties the slot unless its value still holds, and gives the slot's number:
// `$[$.key(1, a)] ??= <A a={a} />`.
import { hasField, isArray, isElement, isFunction } from './kinds.ts';
import { inPlace, isMarked, isReference, mark, marks, original } from './marks.ts';
import { stampOf } from './stamps.ts';
import { CHANGED, compare, OTHER, SAME, UNSURE, type Verdict } from './verdicts.ts';

type Slots = unknown[] & { place?: number };

/** Kept for a key that is `undefined`, so that a slot which has been emptied matches nothing. */
const NOTHING = /* @__PURE__ */ Symbol();

const asKey = (value: unknown): unknown => (value === undefined ? NOTHING : original(value));

function keptOf(value: unknown, cache: Slots): unknown {
  if (typeof value === 'object') return stampOf(original(value), cache.place !== undefined);
  return typeof value === 'function' || value === undefined ? asKey(value) : value;
}

function compareIdentities(cache: Slots, slot: number, keys: readonly unknown[], from: number): boolean {
  let isSame = true;
  for (let index = from; index < keys.length; index++) {
    const now = asKey(keys[index]);
    if (Object.is(cache[slot + 1 + index], now)) continue;
    isSame = false;
    cache[slot] = undefined;
    cache[slot + 1 + index] = now;
  }
  return isSame;
}

/** For an empty slot, where there is nothing to compare. All of a mount comes here. */
function keepKeys(cache: Slots, slot: number, keys: readonly unknown[]): void {
  let isShown = true;
  for (let index = 0; index < keys.length; index++) {
    const each = keys[index];
    if (typeof each === 'object' && each === cache) isShown = false;
    else cache[slot + 1 + index] = isShown ? keptOf(each, cache) : asKey(each);
  }
}

/**
 * Keeps the keys in the slots after `slot`, and gives the worst verdict on them. Those that only handlers read come last,
 * behind the cache itself: `$.key(1, title, $, editor)`.
 */
export function compareKeys(cache: Slots, slot: number, keys: readonly unknown[]): Verdict {
  if (cache[slot] === undefined) {
    keepKeys(cache, slot, keys);
    return OTHER;
  }
  let worst: Verdict = SAME;
  for (let index = 0; index < keys.length; index++) {
    if (keys[index] === cache) return compareIdentities(cache, slot, keys, index + 1) ? worst : OTHER;
    const verdict = compare(cache[slot + 1 + index], asKey(keys[index]));
    if (verdict > UNSURE) {
      // Nothing may be left of the old value if taking a stamp throws.
      cache[slot] = undefined;
      cache[slot + 1 + index] = keptOf(keys[index], cache);
    }
    if (verdict === UNSURE || verdict === CHANGED) inPlace.misses++;
    if (verdict > worst) worst = verdict;
  }
  return worst;
}

export const shownKeys = (cache: unknown[], keys: readonly unknown[]): readonly unknown[] =>
  keys.includes(cache) ? keys.slice(0, keys.indexOf(cache)) : keys;

const isLiveFunction = (value: unknown): unknown => isFunction(value) && isMarked(value);

/** A component has called this function, or the one that the first of these rows gives it, and it may read state. */
export function isCalledLive(value: unknown): unknown {
  if (!marks.live) return false;
  const first: unknown = isArray(value) && value[0];
  return isLiveFunction(value) || (isElement(first) && hasField(first.props, isLiveFunction));
}

/** For what React is shown: it is made again if a key may have changed in place, or if it is a live function itself. */
export function key(this: unknown[], slot: number, ...keys: unknown[]): number {
  const value = this[slot];
  if (value === undefined) keepKeys(this, slot, keys);
  else if (compareKeys(this, slot, keys) !== SAME || isCalledLive(value)) this[slot] = undefined;
  return slot;
}

/** For what an effect may depend on: it keeps its identity, and is live once a key may have changed in place. */
export function hold(this: unknown[], slot: number, ...keys: unknown[]): number {
  const value = this[slot];
  const verdict = compareKeys(this, slot, keys);
  if (verdict === OTHER) return slot;
  this[slot] = value;
  const isAsked = marks.asked && shownKeys(this, keys).some((each) => marks.asked!.has(each as object));
  if ((verdict !== SAME || isAsked) && isReference(value)) mark(value);
  return slot;
}

/** For handlers, which read an object when they are called: only the identity of the keys counts. */
export function id(this: unknown[], slot: number, ...keys: unknown[]): number {
  compareIdentities(this, slot, keys, 0);
  return slot;
}
