import type { Cache } from './cache.ts';
import { isReference } from './marks.ts';
import { Reading } from './readings.ts';

/** A comparison gives up after this many objects, and takes the values to be alike. */
const BUDGET = 10_000;
let warned: Set<string> | undefined;
/** Fresh values that differed. What holds one differs too, which needs no second warning. */
let replaced: WeakSet<object> | undefined;

/** For the `audit` option: checks a cached value against the one that was just computed. */
export function audit(cache: Cache, slot: number, fresh: unknown, place: string, text: string): unknown {
  const cached = cache[slot];
  const difference = cached === undefined ? undefined : differenceOf(cached, fresh);
  if (cached !== undefined && !difference) return cached;
  if (difference === 'new' && !warned?.has(place)) {
    (warned ??= new Set()).add(place);
    console.warn(
      `automemo: ${place}: \`${text}\` gave another value for the same inputs, so its cache would be stale. ` +
        'Most likely it calls an imported function that is not pure, or reads an object that changes in place. ' +
        'Name that import in the `live` option, or add "use no memo" to the function.',
    );
  }
  if (difference && isReference(fresh)) (replaced ??= new WeakSet()).add(fresh);
  return (cache[slot] = fresh);
}

/** The same for a call that is made again where `due` says so. */
export function auditReading(
  cache: Cache,
  slot: number,
  isDue: boolean,
  fresh: unknown,
  place: string,
  text: string,
  hasClosures?: unknown,
): unknown {
  if (isDue) return cache.keep(slot, fresh, hasClosures);
  const { value, contents } = cache[slot] as Reading;
  const [checked] = audit([[value]] as Cache, 0, [fresh], place, text) as unknown[];
  if (checked !== value && isReference(checked)) replaced!.add(checked);
  cache[slot] = new Reading(checked, contents);
  return checked;
}

function differenceOf(cached: unknown, fresh: unknown): 'new' | 'known' | undefined {
  const seen = new Set<object>();
  const pending: [unknown, unknown][] = [[cached, fresh]];
  for (const [old, now] of pending) {
    if (Object.is(old, now) || (typeof old === 'function' && typeof now === 'function')) continue;
    if (!isReference(old) || !isReference(now)) return 'new';
    if (replaced?.has(now)) return 'known';
    if (seen.has(old) || seen.size > BUDGET) continue;
    seen.add(old);
    const [before, after] = [partsOf(old), partsOf(now)];
    if (before.length !== after.length) return 'new';
    for (const [index, part] of before.entries()) pending.push([part, after[index]]);
  }
  return undefined;
}

/** What can be compared of an object. A class instance may hold ids and timestamps, so only its class counts. */
function partsOf(object: object): unknown[] {
  if ('$$typeof' in object && 'props' in object && 'type' in object && 'key' in object)
    return [object.type, object.key, object.props];
  const prototype = Object.getPrototypeOf(object) as object | null;
  // By its name, since a class that a render declares is new each time.
  const kind = prototype?.constructor?.name;
  if (object instanceof Date) return [kind, +object];
  if (object instanceof Map || object instanceof Set || Array.isArray(object)) return [kind, ...object];
  // A `createRef()` is empty when it is new, and filled by React later.
  const isRef = 'current' in object && Reflect.ownKeys(object).length === 1;
  if (isRef || (prototype && prototype !== Object.prototype)) return [kind];
  return [
    kind,
    ...Object.entries(Object.getOwnPropertyDescriptors(object)).flatMap(([name, { value }]) => [name, value]),
  ];
}
