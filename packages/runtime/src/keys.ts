// The ways to compare a region's keys. Each empties the slot unless its value still holds, and gives the slot's number:
// `$[$.key(1, a)] ??= <A a={a} />`.
import { ARRAY, hasField, isElement, isObject, kindOf } from './kinds.ts';
import { isMarked, isReference, mark, marks, original } from './marks.ts';
import { compare, OTHER, SAME, stampOf, UNSURE, type Verdict } from './stamps.ts';

/** Kept for a key that is `undefined`, so that a slot which has been emptied matches nothing. */
const NOTHING = /* @__PURE__ */ Symbol();

const keyAt = (keys: readonly unknown[], index: number): unknown =>
  keys[index] === undefined ? NOTHING : original(keys[index]);

/** Keeps the keys in the slots after `slot`, and gives the worst verdict on them. */
export function compareKeys(cache: unknown[], slot: number, keys: readonly unknown[]): Verdict {
  const isEmpty = cache[slot] === undefined;
  let worst: Verdict = isEmpty ? OTHER : SAME;
  for (let index = 0; index < keys.length; index++) {
    const now = keyAt(keys, index);
    const verdict = isEmpty ? OTHER : compare(cache[slot + 1 + index], now);
    if (verdict > UNSURE) {
      // Nothing may be left of the old value if taking a stamp throws.
      cache[slot] = undefined;
      cache[slot + 1 + index] = typeof now === 'object' ? stampOf(now, 'place' in cache) : now;
    }
    if (verdict > worst) worst = verdict;
  }
  return worst;
}

const isLiveFunction = (value: unknown): unknown => typeof value === 'function' && isMarked(value);

/** A component has called this function, or the one that the first of these rows gives it, and it may read state. */
export function isCalledLive(value: unknown): unknown {
  if (!marks.live) return false;
  const first: unknown = isObject(value) && kindOf(value) === ARRAY && value[0];
  return isLiveFunction(value) || (isElement(first) && hasField(first.props, isLiveFunction));
}

/** For what React is shown: it is made again if a key may have changed in place, or if it is a live function itself. */
export function key(this: unknown[], slot: number, ...keys: unknown[]): number {
  const value = this[slot];
  if (compareKeys(this, slot, keys) !== SAME || isCalledLive(value)) this[slot] = undefined;
  return slot;
}

/** For what an effect may depend on: it keeps its identity, and is live once a key may have changed in place. */
export function hold(this: unknown[], slot: number, ...keys: unknown[]): number {
  const value = this[slot];
  const verdict = compareKeys(this, slot, keys);
  if (verdict === OTHER) return slot;
  this[slot] = value;
  const isAsked = marks.asked && keys.some((each) => marks.asked!.has(each as object));
  if ((verdict !== SAME || isAsked) && isReference(value)) mark(value);
  return slot;
}

/** For handlers, which read an object when they are called: only the identity of the keys counts. */
export function id(this: unknown[], slot: number, ...keys: unknown[]): number {
  for (let index = 0; index < keys.length; index++) {
    const now = keyAt(keys, index);
    if (Object.is(this[slot + 1 + index], now)) continue;
    this[slot] = undefined;
    this[slot + 1 + index] = now;
  }
  return slot;
}
