// Data should be replaced when it changes, but instances and stores change in place, and so does the data in them. So a
// key on an object is a stamp: what could be seen of it at the time.
import { areSame, contentsOf, END, MORE } from './contents.ts';
import {
  ARRAY,
  COLLECTION,
  fieldOf,
  type Fields,
  GETTER,
  hasField,
  HIDDEN,
  INSTANCE,
  isObject,
  type Kind,
  kindOf,
  namesOf,
  PLAIN,
  sizeOf,
  VALUE,
} from './kinds.ts';
import { isKnownLive, isLive, isMarked, mark, marks } from './marks.ts';

/** How a value compares with the one that a key has kept, from best to worst. */
export const SAME = 0;
/** It looks the same, but has state that only a call shows. */
export const UNSURE = 1;
/** It is the same object with other content. */
export const CHANGED = 2;
export const OTHER = 3;
export type Verdict = 0 | 1 | 2 | 3;

/** How many values a stamp has of an instance, and how many fields or items of anything else. */
const DEEP = 200;
const SHALLOW = 32;

export class Stamp {
  constructor(
    /** It starts with the object. */
    readonly contents: unknown[],
    readonly kind: Kind,
  ) {}
}

const ALL = (): boolean => true;

export const listInstance = (instance: object): unknown[] => contentsOf(instance, DEEP, ALL);

/** Of a literal or a list, that is its own fields, the instances among them, and for a literal the sizes of its lists. */
function listContents(root: object, kind: Kind): unknown[] {
  if (kind === INSTANCE) return listInstance(root);
  if (kind > ARRAY) return contentsOf(root, DEEP, (each) => each === root);
  const contents: unknown[] = [root];
  let size = 0;
  if (Array.isArray(root))
    for (size = root.length; contents.length <= Math.min(size, SHALLOW);) contents.push(root[contents.length - 1]);
  else
    for (const name of namesOf(root))
      if (size++ < 2 * SHALLOW && name !== 'current') contents.push(fieldOf(root, name));
  for (let index = contents.length - 1; index > 0 && contents.length < 2 * DEEP; index--) {
    const part = contents[index];
    const kindOfPart = isObject(part) ? kindOf(part) : PLAIN;
    if (kindOfPart === HIDDEN) mark(part as object);
    if (kindOfPart === INSTANCE || kindOfPart === VALUE) contents.push(...listInstance(part as object));
    else if (kind === PLAIN && (kindOfPart === ARRAY || kindOfPart === COLLECTION))
      contents.push(sizeOf(part as object));
  }
  contents.push(size);
  return contents;
}

/** What a key keeps of a value. A row takes snapshots of its data itself. */
export function stampOf(value: unknown, isInRow = false): unknown {
  if (!isObject(value)) return value;
  const kind = kindOf(value);
  if (isInRow && kind <= ARRAY) return value;
  if (kind === HIDDEN) mark(value);
  if (kind > COLLECTION && kind !== VALUE && kind !== INSTANCE) return value;
  try {
    return takeStamp(value, kind);
  } catch {
    mark(value);
    return value;
  }
}

function takeStamp(value: Fields, kind: Kind): unknown {
  if (kind === ARRAY && value[sizeOf(value) - 1] === END) return value;
  const contents = isMarked(value) ? [value] : listContents(value, kind);
  const hasGetters = kind === PLAIN ? contents.includes(GETTER) : kind === INSTANCE && hasField(value, isGetter);
  // It has outgrown what a stamp shows of it.
  if (hasGetters || (contents[contents.length - 1] === MORE && marks.asked?.has(value))) mark(value);
  return new Stamp(contents, kind);
}

const isInstance = (part: unknown): boolean => isObject(part) && kindOf(part) >= VALUE;
const isGetter = (field: unknown): boolean => field === GETTER;

/** MobX only renders a component again for what it has read in its last render. */
export const isTracking = (): boolean =>
  !!(globalThis as { __mobxGlobals?: { trackingDerivation: unknown } }).__mobxGlobals?.trackingDerivation;

const verdictOfLive = (value: unknown): Verdict => (isKnownLive(value) ? CHANGED : UNSURE);

/** `isHiding` finds the parts of a stamp that may have changed out of sight. */
export function compare(kept: unknown, value: unknown, isHiding: (part: unknown) => unknown = isMarked): Verdict {
  if (Object.is(kept, value)) return isLive(value) ? verdictOfLive(value) : SAME;
  if (!(kept instanceof Stamp) || kept.contents[0] !== value) return OTHER;
  if (isMarked(value)) return verdictOfLive(value);
  const { contents, kind } = kept;
  let now: unknown[];
  try {
    now = listContents(value as object, kind);
  } catch {
    return OTHER;
  }
  if (!areSame(contents, now)) {
    // Data that has changed in place once will do so again, perhaps where no stamp looks. A list may only have been sorted.
    const isSorted = kind === ARRAY && sizeOf(value as object) === contents[contents.length - 1];
    if (kind <= ARRAY && !isSorted && !contents.some(isInstance)) mark(value as object);
    return CHANGED;
  }
  return (marks.live && contents.some(isHiding)) || (kind === INSTANCE && isTracking()) ? UNSURE : SAME;
}
