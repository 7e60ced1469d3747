// What is known of an import, from the tables and from the `live` option.
import type { LiveModule, Settings } from '../options.ts';
import { clockCallsOf } from './clocks.ts';
import { type Known, memberOf } from './known.ts';
import { LIVE_MODULES, MODULES } from './libraries.ts';
import { REACT, REACT_SOURCES } from './react.ts';
import { Trait } from './traits.ts';

const LIVE_EXPORT: Known = { traits: Trait.LIVE | Trait.MARKED };

const entryOf = <T>(table: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

function knownOfLive(entry: LiveModule[string]): Known {
  if (entry === true) return LIVE_EXPORT;
  const members = Object.fromEntries(entry.map((name) => [name, LIVE_EXPORT]));
  return { members, returns: { ...LIVE_EXPORT, members, otherMembers: {} } };
}

/** The part of a date library at a dotted path, if a call of it or of something in it reads the clock. */
function knownOfClocks(calls: Readonly<Record<string, number>>, path: string): Known | undefined {
  const clockBelow = entryOf(calls, path);
  const prefix = path && `${path}.`;
  if (!clockBelow && !Object.keys(calls).some((other) => other.startsWith(prefix))) return undefined;
  return {
    traits: clockBelow === Infinity ? Trait.CALL_VOLATILE | Trait.PASS_VOLATILE : 0,
    clockBelow: clockBelow ?? 0,
    findMember: (name) => knownOfClocks(calls, prefix + name),
  };
}

/** By source, for the libraries that the `live` option does not name. */
const builtIn = new Map<string, Known | undefined>();

function knownOfModule(source: string, live: Settings['live']): Known | undefined {
  const users = entryOf(live, source);
  if (users) return fromTables(source, users);
  if (source.startsWith('.')) return undefined;
  if (!builtIn.has(source)) builtIn.set(source, fromTables(source, undefined));
  return builtIn.get(source);
}

function fromTables(source: string, users: LiveModule | undefined): Known | undefined {
  if (REACT_SOURCES.has(source)) return REACT;
  const listed = entryOf(LIVE_MODULES, source);
  const clocks = clockCallsOf(source);
  const other = clocks ? knownOfClocks(clocks, '') : entryOf(MODULES, source);
  if (!listed && !users) return other;
  const entries = Object.entries<LiveModule[string]>({ ...listed, ...users }).map(([name, entry]) => [
    name,
    knownOfLive(entry),
  ]);
  return { ...other, members: { ...other?.members, ...Object.fromEntries(entries) } };
}

export function knownOfImport(source: string, path: readonly string[], live: Settings['live']): Known | undefined {
  let known = knownOfModule(source, live);
  // The parts of a live export are live.
  for (const name of path) known = known === LIVE_EXPORT ? known : memberOf(known, name);
  return known;
}
