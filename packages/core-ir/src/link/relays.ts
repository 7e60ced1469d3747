// Follows a prop that is handed down through several files.
import type { Imported, PartPath, Paths, Relay } from './summary.ts';

/** Components that render one another with parts of a prop would give ever more paths. The shortest come first. */
const MOST_PATHS = 32;

export interface PathsInFile {
  paths: Paths;
  file: string;
}

const startsWithPath = (path: PartPath, start: PartPath): boolean => start.every((name, index) => name === path[index]);

const isSamePath = (one: PartPath, other: PartPath): boolean =>
  one.length === other.length && startsWithPath(one, other);

/** Gives whether the path is new, and there was room for it. */
export function addPath(paths: PartPath[], path: PartPath): boolean {
  const isAdded = paths.length < MOST_PATHS && !paths.some((other) => isSamePath(other, path));
  if (isAdded) paths.push(path);
  return isAdded;
}

/** The paths of a function, with those that come to it through its relays. */
export function relayedPaths(
  start: PathsInFile,
  follow: (to: Imported, from: string) => PathsInFile | undefined,
): PartPath[] {
  const callers = new Map<Paths, [Paths, Relay][]>([[start.paths, []]]);
  const reached = [start];
  for (const { paths, file } of reached) {
    for (const relay of paths.relays) {
      const next = follow(relay.to, file);
      if (!next) continue;
      if (!callers.has(next.paths)) {
        callers.set(next.paths, []);
        reached.push(next);
      }
      callers.get(next.paths)!.push([paths, relay]);
    }
  }
  const found = new Map(reached.map(({ paths }) => [paths, [...paths.direct]]));
  const pending = reached.flatMap(({ paths }) => paths.direct.map((path) => [paths, path] as const));
  for (const [paths, path] of pending) {
    for (const [caller, { own, their }] of callers.get(paths)!) {
      if (!startsWithPath(path, their)) continue;
      const relayed = own.concat(path.slice(their.length));
      if (addPath(found.get(caller)!, relayed)) pending.push([caller, relayed]);
    }
  }
  return found.get(start.paths)!;
}
