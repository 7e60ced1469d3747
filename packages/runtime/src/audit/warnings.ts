// One warning for each place, with its cause and a fix that applies there.
import { common, isReference } from '../marks.ts';
import type { Difference } from './compare.ts';

export interface Site {
  place: string;
  text: string;
  /** The import that it calls, if any. */
  source: string | undefined;
  name: string | undefined;
}

/** A test's setup file may have another copy of the runtime than the code under test. */
const logOf = (): { places: Set<string>; untaken: string[]; count: number } =>
  common('automemo.audit', { places: new Set<string>(), untaken: [], count: 0 });

/** How many differences have been found, with those at a place that has had its warning. */
export const differenceCount = (): number => logOf().count;

/** The warnings since the last call, for a test to fail on. Each place can then warn again. */
export function takeAuditWarnings(): string[] {
  const log = logOf();
  log.places.clear();
  return log.untaken.splice(0);
}

function warn({ place, text }: Site, finding: string): void {
  const log = logOf();
  log.count++;
  if (log.places.has(place)) return;
  log.places.add(place);
  const message = `automemo: ${place}: \`${text}\` would be stale: ${finding}`;
  log.untaken.push(message);
  console.warn(message);
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isReference(value))
    return typeof value === 'function' ? 'a function' : `{ ${Object.keys(value).slice(0, 8).join(', ')} }`;
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

export function warnOfValue(site: Site, { cached, fresh }: Difference): void {
  const { source, name } = site;
  const cause =
    source === undefined
      ? 'Something that it reads has changed in place, or out of sight. Replace that object when it changes'
      : `Either \`${name}\` depends on more than its arguments, or one of those has changed in place. ` +
        `For the first, set the option \`live: { ${JSON.stringify(source)}: { ${name}: true } }\``;
  warn(
    site,
    `for the same keys, it now has ${show(fresh)} where it had ${show(cached)}. ${cause}, or add "use no memo" to this function.`,
  );
}

export function warnOfChild(site: Site, { cached, fresh }: Omit<Difference, 'isKnown'>): void {
  warn(
    site,
    `it would not have rendered, but with the same props it now shows ${show(fresh)} where it showed ${show(cached)}. ` +
      'It reads something that it does not subscribe to. Give it that as a prop, or add "use no memo" to this function.',
  );
}
