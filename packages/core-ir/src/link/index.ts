// Follows an import to its export, through re-exports and barrels, and on to all that the export uses. The result is a
// union over a graph, so cycles end, and it is the same from wherever the search starts.
import { BASE } from '../discover/members.ts';
import type { Settings } from '../options.ts';
import { isDomEvent } from '../tables/dom.ts';
import type { Known } from '../tables/known.ts';
import { knownOfImport } from '../tables/modules.ts';
import { PASSING_COMPONENTS, REACT_SOURCES } from '../tables/react.ts';
import { Trait } from '../tables/traits.ts';
import type { Modules } from './host.ts';
import { type Answers, answersOf, type Links, notesOfModule, notesOfPath, type PathNotes } from './notes.ts';
import { type PathsInFile, relayedPaths } from './relays.ts';
import type { Ambient, Excerpt, Fates, Habit, Handoff, Imported, ImportUse, OwnExport, PartPath } from './summary.ts';

/** Where an import leads: to an export of the app, to the namespace of one of its modules, or out of sight. */
export type Target = { variable?: string | undefined } & (
  | { kind: 'own'; file: string; own: OwnExport; rest: string[] }
  | { kind: 'namespace'; file: string }
  | ({ kind: 'library' } & Imported)
);

/** What some code reads, with all that it uses of other files. */
export interface Reach {
  isVolatile: boolean;
  callsHooks: boolean;
  /** The names by which the runtime knows the variables. */
  variables: Set<string>;
}

/** The name is the same on every machine. If two variables share one, each is taken to change with the other. */
export const nameOfVariable = (file: string, variable: string): string =>
  `${file.replace(/^.*[\\/]|\.\w+$/g, '')}:${variable}`;

/** It is told of each use that a walk reaches, and says whether to go on into the export. */
type Meet = (target: Target, use: ImportUse, from: string) => boolean;

export class Linker {
  /** The files that the search for one export has looked at. */
  private visited = new Set<string>();
  private readonly links: Links;

  constructor(
    private readonly modules: Modules | undefined,
    private readonly live: Settings['live'],
  ) {
    this.links = modules?.links ?? new Map();
  }

  get canInvalidate(): boolean {
    return !!this.modules?.canInvalidate;
  }

  /** The files on which the answers about these uses rest. Each comes with the file that makes it. */
  filesOf(uses: readonly [readonly ImportUse[], string][]): Set<string> {
    const searches = new Set<PathNotes>();
    this.walkAll([...uses], (_, use, from) => {
      const file = this.fileOf(use, from);
      if (file) searches.add(notesOfPath(this.links, file, use.path));
      return true;
    });
    const files = new Set<string>();
    for (const search of searches) for (const file of search.files) files.add(file);
    return files;
  }

  /** What a table knows is not looked for. */
  private fileOf({ source, path }: Imported, from: string): string | undefined {
    return this.modules && !knownOfImport(source, path, this.live) ? this.modules.resolve(source, from) : undefined;
  }

  private answersAbout(use: ImportUse, from: string): Answers {
    return answersOf(notesOfPath(this.links, this.fileOf(use, from) ?? use.source, use.path), use.how);
  }

  /** `met` has the exports that have handed this one on. */
  targetOf(imported: Imported, from: string, met?: Set<string>): Target {
    const { source, path } = imported;
    const file = this.fileOf(imported, from);
    if (file && path.length === 0) return { kind: 'namespace', file };
    const target = file && (met ? this.exportOf(file, path, met) : this.notedExportOf(file, path));
    return target || { kind: 'library', source, path };
  }

  private notedExportOf(file: string, path: string[]): Target | null {
    const notes = notesOfPath(this.links, file, path);
    if (notes.target !== undefined) return notes.target;
    notes.files = this.visited = new Set();
    notes.target = this.exportOf(file, path, new Set()) ?? null;
    return notes.target;
  }

  private exportOf(file: string, path: string[], met: Set<string>): Target | undefined {
    const [name, ...rest] = path;
    if (path.length > 8 || met.has(`${file} ${path.join()}`)) return undefined;
    met.add(`${file} ${path.join()}`);
    this.visited.add(file);
    const summary = this.modules!.summaryOf(file);
    let found = summary?.exports.get(name);
    for (let member; (member = found && 'members' in found && found.members?.get(rest[0] ?? BASE)); rest.shift())
      found = member;
    const variable = found?.variable && this.variableOf(file, found.variable);
    if (found && !('source' in found)) {
      const isMade = !variable && !!found.maker && this.makesState(found.maker, file, met);
      return { kind: 'own', file, own: found, rest, variable: isMade ? UNSHARED : variable };
    }
    if (found) {
      const target = this.targetOf({ source: found.source, path: [...found.path, ...rest] }, file, met);
      return variable ? { ...target, variable } : target;
    }
    let library: Target | undefined;
    const passed: string[] = [];
    for (const source of name === 'default' ? [] : (summary?.stars ?? [])) {
      if (knownOfImport(source, [name], this.live)) library ??= { kind: 'library', source, path };
      const other = this.modules!.resolve(source, file);
      const target = other && this.modules!.mayExport(other, name) ? this.exportOf(other, path, met) : undefined;
      if (target) return target;
      if (other) passed.push(other);
    }
    // Any of them may get the export later.
    for (const other of passed) this.visited.add(other);
    return library;
  }

  makesState(maker: Imported, from: string, met?: Set<string>): boolean {
    const target = this.targetOf(maker, from, met);
    return target.kind === 'own' && target.own.makesState;
  }

  /** Gives `UNSHARED` if the runtime will not hear of the variable. */
  private variableOf(file: string, variable: string): string {
    const isCompiled = (notesOfModule(this.links, file).isCompiled ??= this.modules!.isCompiled(file));
    const isShared = isCompiled && this.modules!.summaryOf(file)!.shared.includes(variable);
    return isShared ? nameOfVariable(file, variable) : UNSHARED;
  }

  private walk(use: ImportUse, from: string, meet: Meet): void {
    this.walkAll([[[use], from]], meet);
  }

  private walkAll(pending: [readonly ImportUse[], string][], meet: Meet): void {
    const entered = new Set<OwnExport>();
    for (const [each, file] of pending) {
      for (const use of each) {
        const target = this.targetOf(use, file);
        if (!meet(target, use, file) || target.kind !== 'own' || !runs(use, target.own) || entered.has(target.own))
          continue;
        entered.add(target.own);
        pending.push([target.own.ambient.imports, target.file]);
      }
    }
  }

  /** Whether code that makes this use of an import is only right if its parent renders it. */
  needsParent(use: ImportUse, from: string): boolean {
    const answers = this.answersAbout(use, from);
    if (answers.needsParent !== undefined) return answers.needsParent;
    let found = false;
    this.walk(use, from, (target, each) => !(found ||= this.isBlind(target, each)));
    return (answers.needsParent = found);
  }

  /** The first read that this use leads to, of those that make it need its parent, or make it volatile. */
  causeOf(use: ImportUse, from: string, field: keyof Ambient['causes']): Excerpt | undefined {
    let found: Excerpt | undefined;
    this.walk(use, from, (target, each) => {
      if (found || target.kind !== 'own' || !runs(each, target.own)) return false;
      const { causes } = target.own.ambient;
      const isBlind = field === 'needsParent' && this.isBlind(target, each);
      const span = causes[field] ?? (isBlind ? causes.isVolatile : undefined);
      const text = span && this.modules!.textOf?.(target.file).replace(/^\uFEFF/, '');
      if (text)
        found = { file: target.file, line: text.slice(0, span[0]).split('\n').length, text: text.slice(...span) };
      return true;
    });
    return found;
  }

  /** Whether a component, or one that it renders, has this habit. A library's may measure. */
  may(habit: Habit, use: ImportUse, from: string): boolean {
    const answers = this.answersAbout(use, from);
    if (answers[habit] !== undefined) return answers[habit];
    let found = false;
    this.walk(use, from, (target, { how }) => {
      if ((how !== 'render' && habit === 'mayMeasure') || found) return false;
      if (target.kind === 'own') found = target.own.ambient[habit] || !this.canInvalidate;
      else found = habit === 'mayMeasure' && (target.kind !== 'library' || !REACT_SOURCES.has(target.source));
      return true;
    });
    return (answers[habit] = found);
  }

  /** What an imported component or hook needs new on each render. */
  needsOf(imported: Imported, from: string): readonly PartPath[] {
    const follow = (to: Imported, importer: string): PathsInFile | undefined => {
      const target = this.targetOf(to, importer);
      if (target.kind !== 'own' || target.rest.length > 0) return undefined;
      return { paths: target.own.needsNew, file: target.file };
    };
    const file = this.fileOf(imported, from);
    if (!file) return [];
    const notes = notesOfPath(this.links, file, imported.path);
    const start = notes.needs ? undefined : follow(imported, from);
    return (notes.needs ??= start ? relayedPaths(start, follow) : []);
  }

  /** Whether a prop keeps its role all the way to the page. `meet` is told of each import on the way. */
  ends(start: Handoff, from: string, meet: (imported: Imported, file: string) => void): boolean {
    const pending: [Handoff, string][] = [[start, from]];
    const met = new Map<Handoff[], Set<string>>();
    for (const [{ to, name = '', role }, importer] of pending) {
      if (to && 'source' in to) meet(to, importer);
      const [fates, file] = to && 'source' in to ? this.fatesOf(to, importer) : ([to ?? 'host', importer] as const);
      if (fates === 'host') {
        if (role === 'event' ? isDomEvent(name) : name === 'children') continue;
        return false;
      }
      const handoffs = (fates?.named.get(name) ?? fates?.others)?.[role];
      if (!handoffs) return false;
      const names = met.get(handoffs) ?? new Set();
      if (!names.has(name))
        for (const each of handoffs) pending.push([{ to: each.to, name: each.name ?? name, role: each.role }, file]);
      met.set(handoffs, names.add(name));
    }
    return true;
  }

  private fatesOf(imported: Imported, from: string): [Fates | 'host' | undefined, string] {
    const target = this.targetOf(imported, from);
    if (target.kind === 'own' && this.canInvalidate) {
      // What hangs on a component and is not known is another component.
      const isWhole = target.rest.length === 0;
      return [target.own.isContext ? 'host' : isWhole ? target.own.fates : undefined, target.file];
    }
    const isReacts = target.kind === 'library' && REACT_SOURCES.has(target.source);
    return [isReacts && PASSING_COMPONENTS.has(target.path.at(-1)!) ? 'host' : undefined, from];
  }

  /** Whether nothing tells the runtime when what this use reads has changed. */
  private isBlind(target: Target, use: ImportUse): boolean {
    if (target.variable === UNSHARED && use.how !== 'render') return true;
    if (target.kind === 'library') {
      const known = knownOfImport(target.source, target.path, this.live);
      return readsClock(known, use);
    }
    if (target.kind !== 'own') return false;
    if (!runs(use, target.own)) return use.how === 'made' && target.own.makesState;
    const { needsParent, variables } = target.own.ambient;
    return needsParent || variables.some((name) => this.variableOf(target.file, name) === UNSHARED);
  }

  /** A compiled component or hook looks after what it reads itself. */
  reachOf(use: ImportUse, from: string): Reach {
    const answers = this.answersAbout(use, from);
    if (answers.reach) return answers.reach;
    const reach: Reach = { isVolatile: false, callsHooks: false, variables: new Set() };
    this.walk(use, from, (target, each) => this.addTo(reach, target, each, each === use));
    if (reach.variables.delete(UNSHARED)) reach.isVolatile = true;
    return (answers.reach = reach);
  }

  private addTo(reach: Reach, target: Target, use: ImportUse, isFirst: boolean): boolean {
    const { how } = use;
    const isCall = typeof how === 'number';
    if (how === 'made') return (reach.isVolatile ||= target.kind === 'own' && target.own.makesState);
    if (target.variable && how !== 'render') reach.variables.add(target.variable);
    if (target.kind === 'library') {
      const known = knownOfImport(target.source, target.path, this.live);
      const readsState = known ? readsClock(known, use) : how === 0 && !isFirst;
      reach.isVolatile ||= readsState || !!((known?.traits ?? 0) & (Trait.LIVE | Trait.CALL_VOLATILE));
    }
    if (target.kind !== 'own') return false;
    const { traits, ambient, isCompiled } = target.own;
    reach.isVolatile ||= !!(traits & Trait.LIVE) && how !== 'render';
    reach.callsHooks ||= isCall && !!(traits & Trait.CALL_HOOK) && target.own.type === 'function';
    if (!runs(use, target.own) || isCompiled) return false;
    reach.isVolatile ||= ambient.isVolatile;
    for (const name of ambient.variables) reach.variables.add(this.variableOf(target.file, name));
    return true;
  }
}

const UNSHARED = ':';

const runs = ({ how }: ImportUse, { type }: OwnExport): boolean =>
  how === 'handed' ? type === 'function' : how !== 'read' && how !== 'made';

const readsClock = (known: Known | undefined, { how }: ImportUse): boolean =>
  (typeof how === 'number' ? how : how === 'handed' ? 1 : Infinity) < (known?.clockBelow ?? 0);
