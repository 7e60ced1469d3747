import { type Diagnostic, DIAGNOSTICS, type FunctionReport, type Location, REASONS } from '@automemo/core-ir';

export interface FileReport {
  path: string;
  functions: FunctionReport[];
  diagnostics: Diagnostic[];
}

export interface Place {
  path: string;
  function: string;
  loc: Location;
  message: string;
}

/** Everything that has one code. */
export interface Group {
  kind: Diagnostic['severity'] | 'uncached' | 'redundant';
  code: string;
  title: string;
  fix: string;
  places: Place[];
}

export type Totals = Record<
  | 'files'
  | 'components'
  | 'hooks'
  | 'compiled'
  | 'skipped'
  | 'optedOut'
  | 'cached'
  | 'perRow'
  | 'uncached'
  | 'redundant',
  number
>;

export function totalsOf(files: FileReport[]): Totals {
  const functions = files.flatMap((file) => file.functions);
  const sum = (of: (report: FunctionReport) => number | boolean): number =>
    functions.reduce((total, report) => total + Number(of(report)), 0);
  return {
    files: files.length,
    components: sum(({ kind }) => kind === 'component'),
    hooks: sum(({ kind }) => kind === 'hook'),
    compiled: sum(({ status }) => status === 'compiled'),
    skipped: sum(({ status }) => status === 'skipped'),
    optedOut: sum(({ status }) => status === 'opted-out'),
    cached: sum(({ cached }) => cached.length),
    perRow: sum(({ cached }) => cached.filter(({ perRow }) => perRow).length),
    uncached: sum(({ uncached }) => uncached.length),
    redundant: sum(({ redundant }) => redundant.length),
  };
}

/** The most frequent first. */
export function groupsOf(files: FileReport[]): Group[] {
  const groups = new Map<string, Group>();
  /** Places with different fixes get the one of the catalogue. */
  function add(head: Omit<Group, 'places'>, place: Place, fix = head.fix): void {
    const group = groups.get(head.code) ?? { ...head, fix, places: [] };
    if (group.fix !== fix) group.fix = head.fix;
    groups.set(head.code, group);
    group.places.push(place);
  }
  for (const { path, functions, diagnostics } of files) {
    for (const { code, severity, function: name, loc, message, fix: own } of diagnostics) {
      const { title, fix } = DIAGNOSTICS[code];
      add({ kind: severity, code, title, fix }, { path, function: name, loc, message }, own);
    }
    for (const { name, uncached, redundant } of functions) {
      for (const { reason, loc, message, fix: own } of uncached) {
        const { title, fix } = REASONS[reason];
        add({ kind: 'uncached', code: reason, title, fix }, { path, function: name, loc, message }, own);
      }
      for (const { hook, loc } of redundant) {
        const head = {
          code: hook,
          title: 'automemo caches the value without it',
          fix: 'Keep the value, and drop the hook and its list.',
        };
        add({ kind: 'redundant', ...head }, { path, function: name, loc, message: '' });
      }
    }
  }
  return [...groups.values()].sort((a, b) => b.places.length - a.places.length || (a.code < b.code ? -1 : 1));
}
