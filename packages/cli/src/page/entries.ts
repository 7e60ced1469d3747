import type { PageData, PageFunction } from '../html.ts';
import { type State, stateOf, STATES } from './states.ts';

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
