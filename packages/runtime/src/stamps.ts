// Plain data is replaced when it changes, so its identity is a key. An instance or a store changes in place, so its
// key is a stamp: what could be seen of it at the time.
import { areSame, contentsOf } from './contents.ts';
import {
  ARRAY,
  COLLECTION,
  fieldOf,
  itemsOf,
  sizeOf,
  GETTER,
  hasField,
  HIDDEN,
  INSTANCE,
  isObject,
  kindOf,
  PLAIN,
  VALUE,
} from './kinds.ts';
import { isKnownLive, isLive, isMarked, mark } from './marks.ts';

/** How a value compares with the one that a key has kept, from best to worst. */
export const SAME = 0;
/** It looks the same, but has state that only a call shows. */
export const UNSURE = 1;
/** It is the same object with other content. */
export const CHANGED = 2;
export const OTHER = 3;
export type Verdict = 0 | 1 | 2 | 3;

const BUDGET = 200;

export class Stamp {
  constructor(readonly contents: unknown[]) {}
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** What a plain object or a list may hold that is no data. */
function isMoreThanData(value: unknown): boolean {
  if (!isObject(value)) return value === GETTER || isFunction(value);
  const kind = kindOf(value);
  return kind >= INSTANCE || !!isMarked(value) || (kind === PLAIN && hasField(value, isFunction, 4));
}

const ALL = (): boolean => true;

/** Below an instance everything counts. A plain holder only has its own fields, its instances, and as a store its lists. */
function listContents(root: object): unknown[] {
  const kind = kindOf(root);
  if (kind !== PLAIN && kind !== ARRAY)
    return contentsOf(root, BUDGET, kind === INSTANCE ? ALL : (each) => each === root);
  const own =
    kind === ARRAY ? itemsOf(root, BUDGET) : Object.keys(root).map((name) => name === 'current' || fieldOf(root, name));
  const contents = [root, kind === ARRAY ? sizeOf(root) : own.length, ...own.slice(0, BUDGET)];
  const isStore = own.some(isFunction);
  for (const part of own) {
    if (!isObject(part) || contents.length > 2 * BUDGET) continue;
    const kindOfPart = kindOf(part);
    if (kindOfPart === INSTANCE || kindOfPart === VALUE) contents.push(...contentsOf(part, BUDGET, ALL));
    else if (isStore && (kindOfPart === ARRAY || kindOfPart === COLLECTION)) contents.push(sizeOf(part));
  }
  return contents;
}

/** What a key keeps of a value. */
export function stampOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  const kind = kindOf(value);
  if (kind === HIDDEN) mark(value);
  const needsStamp =
    kind === PLAIN
      ? hasField(value, isMoreThanData)
      : kind === ARRAY
        ? isObject(value[0]) && kindOf(value[0]) >= INSTANCE
        : kind === INSTANCE || kind === VALUE || kind === COLLECTION;
  if (!needsStamp) return value;
  if (kind !== VALUE && hasField(value, (field) => field === GETTER)) mark(value);
  return new Stamp(isMarked(value) ? [value] : listContents(value));
}

/** MobX only renders a component again for what it has read in its last render. */
export const isTracking = (): boolean =>
  !!(globalThis as { __mobxGlobals?: { trackingDerivation: unknown } }).__mobxGlobals?.trackingDerivation;

const hidesState = (value: unknown): unknown => isMarked(value) || (isObject(value) && kindOf(value) === HIDDEN);

const verdictOfLive = (value: unknown): Verdict => (isKnownLive(value) ? CHANGED : UNSURE);

/** `isHiding` finds the parts of a stamp that may have changed out of sight. */
export function compare(kept: unknown, value: unknown, isHiding = hidesState): Verdict {
  if (Object.is(kept, value)) return isLive(value) ? verdictOfLive(value) : SAME;
  if (!(kept instanceof Stamp) || kept.contents[0] !== value) return OTHER;
  if (isMarked(value)) return verdictOfLive(value);
  if (!areSame(kept.contents, listContents(value as object))) return CHANGED;
  return kept.contents.some(isHiding) || isTracking() ? UNSURE : SAME;
}
