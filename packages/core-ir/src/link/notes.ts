// What the linker has found out. The host keeps it from one file to the next.
import type { Reach, Target } from './index.ts';
import type { ImportUse, PartPath } from './summary.ts';

/** The answers about one way to use an import. */
export interface Answers {
  needsParent: boolean | undefined;
  reach: Reach | undefined;
  mayMeasure: boolean | undefined;
  mayAsk: boolean | undefined;
}

export interface PathNotes {
  /** It is `null` if the module has no such export. */
  target: Target | null | undefined;
  /** Those that were looked at to find it. */
  files: Iterable<string>;
  answers: Map<ImportUse['how'], Answers>;
  needs: PartPath[] | undefined;
}

export interface ModuleNotes {
  isCompiled: boolean | undefined;
  paths: Map<string, PathNotes>;
}

/** By a module's file, or a library's source. */
export type Links = Map<string, ModuleNotes>;

export function notesOfModule(links: Links, module: string): ModuleNotes {
  let notes = links.get(module);
  if (!notes) links.set(module, (notes = { isCompiled: undefined, paths: new Map() }));
  return notes;
}

export function notesOfPath(links: Links, module: string, path: readonly string[]): PathNotes {
  const { paths } = notesOfModule(links, module);
  const name = path.length === 1 ? path[0] : path.join();
  let notes = paths.get(name);
  if (!notes) paths.set(name, (notes = { target: undefined, files: [], answers: new Map(), needs: undefined }));
  return notes;
}

export function answersOf({ answers }: PathNotes, how: ImportUse['how']): Answers {
  let found = answers.get(how);
  if (found) return found;
  found = { needsParent: undefined, reach: undefined, mayMeasure: undefined, mayAsk: undefined };
  answers.set(how, found);
  return found;
}
