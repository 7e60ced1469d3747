// A call that may read state is made again, and its earlier result is kept if the new one has the same content:
// `$.keep(1, $.due(1, called(editor)) && editor.getMarks())`. So what is made from it is reused, and effects settle.
import { isAlike } from './alike.ts';
import { areSame, listData, MORE } from './contents.ts';
import { currentEra } from './era.ts';
import { isStore, markDeeply } from './evidence.ts';
import { compareKeys, isCalledLive, shownKeys } from './keys.ts';
import { isArray, isFunction, isObject, PLAIN, safely } from './kinds.ts';
import { isKnownLive, isLive, isMarked, isReference, mark, marks } from './marks.ts';
import { Stamp } from './stamps.ts';
import { CHANGED, isTracking, OTHER, SAME, UNSURE, type Verdict } from './verdicts.ts';

/** What a slot holds is never changed, since React may go back to an earlier copy of the cache. */
export class Reading {
  constructor(
    readonly value: unknown,
    /** The data in the value, if the call may have handed out its own state. */
    readonly contents: unknown[] | undefined,
    readonly era = currentEra(),
  ) {}
}

interface Pending {
  earlier: Reading | undefined;
  /** Those of the earlier result, also where its value was dropped. */
  contents: Reading['contents'];
  verdict: Verdict;
  readsState: boolean;
  readsLive: boolean;
}

const isPromise = (value: unknown): boolean => value instanceof Promise;
/** A list of promises has to grow with a list that changes in place. */
const isMadeOnce = (value: unknown, keys: readonly unknown[]): boolean =>
  isFunction(value) ||
  (Array.isArray(value) && isPromise(value[0]) && !keys.some((key) => isLive(key) && isArray(key)));

/** The stamps that follow the slot have seen whether a key has any function. */
function markStores(keys: readonly unknown[], cache: unknown[], slot: number): void {
  for (let index = 0; index < keys.length; index++) {
    const kept = cache[slot + 1 + index];
    const isData = kept instanceof Stamp && kept.kind === PLAIN && !kept.own.some(isFunction);
    if (!isData && !isMarked(keys[index]) && isStore(keys[index])) mark(keys[index] as object);
  }
}

function ask(cache: unknown[], slot: number, all: readonly unknown[], least: Verdict, followsEra: boolean): boolean {
  const held = cache[slot] as Reading | Pending | undefined;
  let verdict = compareKeys(cache, slot, all);
  const keys = shownKeys(cache, all);
  const earlier = held instanceof Reading && verdict !== OTHER ? held : undefined;
  if (!earlier) markStores(keys, cache, slot);
  if (isTracking() || (marks.asked && keys.some((key) => marks.asked!.has(key as object)))) least = UNSURE;
  if (earlier) {
    const { value, era } = earlier;
    if (isCalledLive(value)) least = UNSURE;
    // A function in a key may read a variable of a module.
    const isOld = era !== currentEra() && (followsEra || keys.some(isReference));
    verdict = Math.max(verdict, isOld ? CHANGED : least) as Verdict;
    // A call that gives a promise or a function makes something, and reads nothing that a second result could show.
    const isMade =
      safely(isPromise, value, false) || (verdict === UNSURE && safely((each) => isMadeOnce(each, keys), value, false));
    cache[slot] = earlier;
    if (verdict === SAME || isMade) return false;
  }
  const readsState = least !== SAME || keys.some(isLive);
  cache[slot] = {
    earlier,
    contents: (held instanceof Reading ? earlier : held)?.contents,
    verdict,
    readsState,
    readsLive: keys.some(isKnownLive),
  } satisfies Pending;
  return true;
}

/** Whether the value has to be worked out: a key is another, or may have changed in place. */
export function due(this: unknown[], slot: number, ...keys: unknown[]): boolean {
  return ask(this, slot, keys, SAME, false);
}

/** The same, for a call that reads a variable of another module. */
export function poll(this: unknown[], slot: number, ...keys: unknown[]): boolean {
  return ask(this, slot, keys, SAME, true);
}

/** And for one that is known to read more than its keys. */
export function redo(this: unknown[], slot: number, ...keys: unknown[]): boolean {
  return ask(this, slot, keys, UNSURE, true);
}

/** Gives the slot's value. `hasClosures` says that a function in a fresh one may hold what was just read. */
export function keep(this: unknown[], slot: number, fresh?: unknown, hasClosures?: unknown): unknown {
  const held = this[slot] as Reading | Pending;
  if (held instanceof Reading) return held.value;
  const { earlier, contents: before, verdict, readsState, readsLive } = held;
  let value = fresh;
  let contents: unknown[] | undefined;
  if (isObject(fresh)) {
    const wasChanged = !!before && !areSame(before, listData(before[0] as object));
    if (wasChanged) markDeeply(fresh, false);
    else if (earlier && safely((old) => isAlike(old, fresh, verdict === UNSURE, !hasClosures), earlier.value, false))
      value = earlier.value;
    if (readsLive) markDeeply(value as object, true);
    else if (readsState) contents = listData(value as object);
    // Of so much data, a change in place would not show.
    if (fresh === (earlier?.value ?? before?.[0]) && contents?.[contents.length - 1] === MORE) mark(fresh);
  }
  this[slot] = new Reading(value, contents);
  return value;
}
