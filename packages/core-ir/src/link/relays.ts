// Follows a prop that is handed down through several files, or a hook's result that is handed up.
import type { Imported, PartPath, Parts, Relay } from './summary.ts';

/** A cycle may make a path ever longer. */
const LONGEST_PATH = 6;

export interface Relaying {
  parts: Parts;
  file: string;
}

export const startsWithPath = (path: PartPath, start: PartPath): boolean =>
  start.every((name, index) => name === path[index]);

export const hasPath = (paths: readonly PartPath[], path: PartPath): boolean =>
  paths.some((other) => other.length === path.length && startsWithPath(path, other));

/** The paths of a function, with those that come to it through its relays. */
export function relayedPaths(
  start: Relaying,
  follow: (to: Imported, from: string) => Relaying | undefined,
): PartPath[] {
  const callers = new Map<Parts, [Parts, Relay][]>([[start.parts, []]]);
  const reached = [start];
  for (const { parts, file } of reached) {
    for (const relay of parts.relays) {
      const next = follow(relay.to, file);
      if (!next || callers.get(next.parts)?.push([parts, relay])) continue;
      callers.set(next.parts, [[parts, relay]]);
      reached.push(next);
    }
  }
  const found = new Map(reached.map(({ parts }) => [parts, [...parts.paths]]));
  const pending = reached.flatMap(({ parts }) => parts.paths.map((path) => [parts, path] as const));
  for (const [parts, path] of pending) {
    for (const [caller, { own, their }] of callers.get(parts)!) {
      const relayed = own.concat(path.slice(their.length));
      if (!startsWithPath(path, their) || relayed.length > LONGEST_PATH || hasPath(found.get(caller)!, relayed))
        continue;
      found.get(caller)!.push(relayed);
      pending.push([caller, relayed]);
    }
  }
  return found.get(start.parts)!;
}
