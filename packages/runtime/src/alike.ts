// Can the earlier result of a call stand for the new one?
import {
  ARRAY,
  COLLECTION,
  fieldOf,
  type Fields,
  GETTER,
  HIDDEN,
  isObject,
  itemsOf,
  kindOf,
  PLAIN,
  NATIVE,
  sourceOf,
  VALUE,
  valueOf,
  FIXED,
} from './kinds.ts';
import { isLive } from './marks.ts';

/** A comparison gives up after this many pairs, and takes the values to differ. */
const BUDGET = 20_000;

/** What can be compared of an object, if anything. */
function partsOf(object: Fields, isCalm: boolean): unknown[] | undefined {
  const kind = kindOf(object);
  if (kind === ARRAY || kind === COLLECTION) return itemsOf(object, BUDGET);
  if ('$$typeof' in object) return 'props' in object ? [object.type, object.key, object.props] : undefined;
  if (ArrayBuffer.isView(object)) return undefined;
  // These are a library's own notes, and no result.
  if (isCalm && (object instanceof WeakMap || object instanceof WeakSet)) return [];
  if (kind === FIXED && typeof object.resolvedOptions === 'function') return [object.resolvedOptions()];
  const names = Object.keys(object);
  const fields = names.length < BUDGET && names.flatMap((name) => [name, fieldOf(object, name)]);
  if (!fields || fields.includes(GETTER)) return undefined;
  if (kind === VALUE) return [valueOf(object), ...fields];
  if (kind === FIXED || kind === NATIVE || kind === HIDDEN) {
    // A URL, a Temporal value or a pattern says all that it is in its text.
    const text = kind === HIDDEN || 'nodeType' in object ? '[object' : String(object);
    return text.startsWith('[object') ? undefined : [text, ...fields];
  }
  // An instance without fields keeps its state out of sight.
  return fields.length > 0 || kind === PLAIN ? fields : undefined;
}

/**
 * With `isCalm`, nothing is known to have changed since the earlier call. Only then is an element like another, or with
 * `takesFunctions` a new function like the one that the same code made before.
 */
export function isAlike(earlier: unknown, fresh: unknown, isCalm: boolean, takesFunctions: boolean): boolean {
  const met = new Map<object, object>();
  const pending: [unknown, unknown, isProp: boolean][] = [[earlier, fresh, false]];
  for (const [old, now, isProp] of pending) {
    if (Object.is(old, now)) {
      // A component may read more of an object than its identity says.
      if (isProp && (isLive(now) || (isObject(now) && kindOf(now) !== FIXED))) return false;
    } else if (typeof old === 'function' && typeof now === 'function') {
      if (!isCalm || !takesFunctions || isProp || sourceOf(old) !== sourceOf(now)) return false;
    } else if (!isObject(old) || !isObject(now) || Object.getPrototypeOf(old) !== Object.getPrototypeOf(now)) {
      return false;
    } else if (met.get(now) !== old) {
      met.set(now, old);
      const isElement = '$$typeof' in now;
      const [before, after] = [partsOf(old, isCalm), partsOf(now, isCalm)];
      if (!before || before.length !== after?.length || pending.length + before.length >= BUDGET) return false;
      if (isElement && (!isCalm || refOf(old) !== refOf(now))) return false;
      for (const [index, part] of before.entries()) pending.push([part, after[index], isProp || isElement]);
    }
  }
  return true;
}

/** Before React 19 a ref is no prop. From 19 on, reading it here would run a getter that warns. */
const refOf = (element: object): unknown => fieldOf(element, 'ref');
