// How does a value compare with what a key has kept of it?
import { ARRAY, INSTANCE, isObject, kindOf, safely, sizeOf, VALUE } from './kinds.ts';
import { isKnownLive, isLive, isMarked, isReference, mark, marks } from './marks.ts';
import { isUpToDate, Stamp } from './stamps.ts';

/** The verdicts, from best to worst. */
export const SAME = 0;
/** It looks the same, but has state that only a call shows. */
export const UNSURE = 1;
/** It is the same object with other content. */
export const CHANGED = 2;
export const OTHER = 3;
export type Verdict = 0 | 1 | 2 | 3;

type Mobx = { __mobxGlobals?: { trackingDerivation: unknown } };

/** MobX only renders a component again for what it has read in its last render. */
export const isTracking = (): boolean =>
  // For a name that a window lacks, a plain read would search the page.
  Object.prototype.hasOwnProperty.call(globalThis, '__mobxGlobals') &&
  !!(globalThis as Mobx).__mobxGlobals?.trackingDerivation;

const verdictOfLive = (value: unknown): Verdict => (isKnownLive(value) ? CHANGED : UNSURE);
const isInstance = (part: unknown): boolean => isObject(part) && kindOf(part) >= VALUE;

function holds(parts: readonly unknown[], test: (part: unknown) => unknown): boolean {
  for (let index = 0; index < parts.length; index++) if (isReference(parts[index]) && test(parts[index])) return true;
  return false;
}

/** Data that has changed in place once will do so again, perhaps where no stamp looks. A list may only have been sorted. */
function noteChange({ object, kind, own, size }: Stamp): void {
  const isSorted = kind === ARRAY && sizeOf(object) === size;
  if (kind <= ARRAY && !isSorted && !holds(own, isInstance)) mark(object);
}

/** `isHiding` finds the parts of a stamp that may have changed out of sight. */
export function compare(kept: unknown, value: unknown, isHiding: (part: unknown) => unknown = isMarked): Verdict {
  if (Object.is(kept, value)) return isLive(value) ? verdictOfLive(value) : SAME;
  if (!(kept instanceof Stamp) || kept.object !== value) return OTHER;
  if (isMarked(value)) return verdictOfLive(value);
  const isSame = safely<Stamp, boolean | undefined>(isUpToDate, kept, undefined);
  if (isSame === undefined) return OTHER;
  if (!isSame) {
    noteChange(kept);
    return CHANGED;
  }
  const hides = marks.live && (holds(kept.own, isHiding) || holds(kept.inner, isHiding));
  return hides || (kept.kind === INSTANCE && isTracking()) ? UNSURE : SAME;
}
