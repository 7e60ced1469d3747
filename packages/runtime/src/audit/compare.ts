// Would a cached value have done for the fresh one?
import { fieldOf } from '../kinds.ts';
import { isReference, marks, original } from '../marks.ts';

/** A comparison gives up after this many objects, and takes the values to be alike. */
const BUDGET = 10_000;
/** Fresh values that differed. What holds one differs too, which needs no second warning. */
let different: WeakSet<object> | undefined;

export interface Difference {
  cached: unknown;
  fresh: unknown;
  isKnown: boolean;
}

export function noteDifferent(fresh: unknown): void {
  if (isReference(fresh)) (different ??= new WeakSet()).add(fresh);
}

/** Meets the parts that stand at the same place in both, until `meet` gives something. */
function walk<T>(
  cached: unknown,
  fresh: unknown,
  meet: (old: unknown, now: unknown, isUneven: boolean) => T | undefined,
): T | undefined {
  const seen = new Set<object>();
  const pending: [unknown, unknown][] = [[cached, fresh]];
  for (const [old, now] of pending) {
    if (Object.is(original(old), original(now))) continue;
    const isNew = isReference(old) && isReference(now) && !seen.has(old) && seen.size < BUDGET;
    const [before, after] = isNew && seen.add(old) ? [partsOf(old), partsOf(now)] : [[], []];
    const found = meet(old, now, before.length !== after.length);
    if (found !== undefined) return found;
    for (const [index, part] of before.entries()) pending.push([part, after[index]]);
  }
  return undefined;
}

export const differenceOf = (cached: unknown, fresh: unknown): Difference | undefined =>
  walk(cached, fresh, (old, now, isUneven) => {
    const isKnown = isReference(now) && !!different?.has(now);
    const differs = isKnown || isUneven || !isReference(old) || typeof old !== typeof now || !isReference(now);
    return differs ? { cached: old, fresh: now, isKnown } : undefined;
  });

/** From here on, keys take each part of the fresh value for the one that the compiled program would have had. */
export function noteTwins(cached: unknown, fresh: unknown): void {
  walk(cached, fresh, (old, now) => {
    if (isReference(old) && isReference(now)) (marks.twins ??= new WeakMap()).set(now, original(old));
    return undefined;
  });
}

/** What can be compared of an object. A class instance may hold ids and timestamps, so only its class counts. */
function partsOf(object: object): unknown[] {
  if (typeof object === 'function') return [];
  if ('$$typeof' in object)
    return 'props' in object && 'type' in object && 'key' in object ? [object.type, object.key, object.props] : [];
  const prototype = Object.getPrototypeOf(object) as object | null;
  // By its name, since a class that a render declares is new each time.
  const kind = prototype?.constructor?.name;
  if (object instanceof Date) return [kind, +object];
  if (object instanceof Map || object instanceof Set || Array.isArray(object)) return [kind, ...object];
  // A `createRef()` is empty when it is new, and filled by React later.
  const isRef = 'current' in object && Reflect.ownKeys(object).length === 1;
  if (isRef || (prototype && prototype !== Object.prototype)) return [kind];
  return [kind, ...Object.keys(object).flatMap((name) => [name, fieldOf(object, name)])];
}
