import type { PageData, PageFunction } from '../html.ts';

/** The worst first, which is the order of the list. */
export const STATES = {
  skipped: 'Skipped',
  warning: 'Breaks a rule',
  partial: 'Partly cached',
  cached: 'Fully cached',
  'opted-out': 'Opted out',
};
export type State = keyof typeof STATES;

export interface Entry {
  /** The fragment of its address. */
  id: string;
  path: string;
  report: PageFunction;
  state: State;
  /** Its diagnostics, reasons and redundant hooks. */
  codes: Set<string>;
  searchText: string;
}

function stateOf({ status, diagnostics, uncached }: PageFunction): State {
  if (status !== 'compiled') return status;
  if (diagnostics.some(({ severity }) => severity === 'warning')) return 'warning';
  return uncached.length > 0 ? 'partial' : 'cached';
}

export function entriesOf({ files }: PageData): Entry[] {
  const order = Object.keys(STATES);
  const entries = files.flatMap(({ path, functions }) =>
    functions.map((report): Entry => {
      const { name, loc, diagnostics, uncached, redundant } = report;
      const codes = [
        ...diagnostics.map(({ code }) => code),
        ...uncached.map(({ reason }) => reason),
        ...redundant.map(({ hook }) => hook),
      ];
      return {
        id: `#${encodeURIComponent(path)}:${loc.start.line}:${loc.start.column + 1}`,
        path,
        report,
        state: stateOf(report),
        codes: new Set(codes),
        searchText: [name, path, ...codes].join(' ').toLowerCase(),
      };
    }),
  );
  return entries.sort((a, b) => order.indexOf(a.state) - order.indexOf(b.state));
}
