// For the `audit` option. The program gets each fresh value, as it would uncompiled. The caches only run beside it, on the
// values that the compiled program would have had, and a warning says where the two would part.
import type { Cache } from '../cache.ts';
import { isObject } from '../kinds.ts';
import { Reading } from '../readings.ts';
import { checkCommitted, watchChild } from './children.ts';
import { differenceOf, noteDifferent, noteTwins } from './compare.ts';
import { type Site, warnOfValue } from './warnings.ts';

function check(cached: unknown, fresh: unknown, site: Site): void {
  const difference = differenceOf(cached, fresh);
  if (!difference) {
    noteTwins(cached, fresh);
    if (isObject(fresh) && '$$typeof' in fresh) watchChild(fresh, site);
    return;
  }
  noteDifferent(fresh);
  if (!difference.isKnown) warnOfValue(site, difference);
}

/** `source` and `name` are those of an import that the value calls. */
export function audit<T>(
  cache: Cache,
  slot: number,
  fresh: T,
  place: string,
  text: string,
  source?: string,
  name?: string,
): T {
  checkCommitted();
  if (cache[slot] !== undefined) check(cache[slot], fresh, { place, text, source, name });
  return (cache[slot] = fresh);
}

/** The same for a call that is made again where `due` says so. */
export function auditReading<T>(
  cache: Cache,
  slot: number,
  isDue: boolean,
  fresh: T,
  hasClosures: unknown,
  place: string,
  text: string,
  source?: string,
  name?: string,
): T {
  checkCommitted();
  const kept = cache.keep(slot, fresh, hasClosures);
  if (!isDue) check(kept, fresh, { place, text, source, name });
  else if (kept !== fresh) noteTwins(kept, fresh);
  cache[slot] = new Reading(fresh, (cache[slot] as Reading).contents);
  return fresh;
}

/** For props and rest objects, which `same` has compared. */
export function auditFields<T>(earlier: T, fresh: T): T {
  noteTwins(earlier, fresh);
  return fresh;
}

export { takeAuditWarnings } from './warnings.ts';
