// What there is to say about a function, for the report and the playground.
import type { Diagnostic } from '@automemo/core-ir';
import { cachingOf, labelOf, redundancyOf, rendersOf, type Value, valuesOf } from '../words.ts';
import { h, prose } from './dom.ts';
import type { DiagnosedFunction } from './states.ts';

/** About one range of a file. */
export interface Note {
  start: number;
  end: number;
  kind: 'value' | 'finding' | 'redundant';
  /** The class that gives it its colour. */
  tone: string;
  brief: string;
  describe(): Node[];
}

const toneOf = (value: Value): string => ('reason' in value ? 'partial' : 'cached');
const TONES = { error: 'skipped', warning: 'warning', advice: 'advice' };

const why = ({ message, fix }: { message: string; fix: string }): Node[] => [
  h('p', {}, prose(message)),
  h('p', { class: 'fix' }, 'Fix: ', prose(fix)),
];

function describeValue(value: Value, owner: string): Node[] {
  const head = h('strong', { class: toneOf(value) }, `${labelOf(value)}: ${cachingOf(value)}`);
  if ('reason' in value) return [head, ...why(value)];
  return [head, h('p', {}, `${value.kind === 'element' ? 'Renders' : 'Is made'} again: ${rendersOf(value, owner)}.`)];
}

const describeDiagnostic = (diagnostic: Diagnostic): Node[] => [
  h('strong', { class: TONES[diagnostic.severity] }, `${diagnostic.code}, line ${diagnostic.loc.start.line}`),
  ...why(diagnostic),
];

/** `text` is the source from `offset` on. */
export function notesOf(report: DiagnosedFunction, text: string, offset = 0): Note[] {
  const rangeOf = ({ start, end }: Diagnostic['loc']): Pick<Note, 'start' | 'end'> => ({
    start: start.offset - offset,
    end: end.offset - offset,
  });
  return [
    ...valuesOf(report).map((value): Note => ({
      ...rangeOf(value.loc),
      kind: 'value',
      tone: toneOf(value),
      brief: cachingOf(value),
      describe: () => describeValue(value, report.name),
    })),
    ...report.diagnostics.map((each): Note => ({
      ...rangeOf(each.loc),
      kind: 'finding',
      tone: TONES[each.severity],
      brief: each.code,
      describe: () => describeDiagnostic(each),
    })),
    ...report.redundant.map(({ hook, loc }): Note => {
      const { start } = rangeOf(loc);
      // Only the callee is underlined.
      const end = text.indexOf('(', start);
      return {
        start,
        end,
        kind: 'redundant',
        tone: 'advice',
        brief: `${hook} can go`,
        describe: () => [h('p', {}, prose(redundancyOf(hook)))],
      };
    }),
  ];
}

export const calloutsOf = ({ diagnostics }: DiagnosedFunction): HTMLElement[] =>
  diagnostics.map((each) => h('div', { class: `callout ${TONES[each.severity]}` }, describeDiagnostic(each)));

function tableOf(title: string, values: Value[], owner: string): HTMLElement | false {
  const rows = values.map((value) =>
    h(
      'tr',
      {},
      h('td', { class: 'number' }, String(value.loc.start.line)),
      h('td', {}, h('span', { class: `dot ${toneOf(value)}` }), h('code', {}, labelOf(value))),
      h('td', {}, rendersOf(value, owner)),
      h('td', {}, 'reason' in value ? why(value) : cachingOf(value)),
    ),
  );
  const head = ['Line', title, title === 'Child' ? 'Renders again' : 'Is made again', 'Cache'].map((text) =>
    h('th', {}, text),
  );
  return rows.length > 0 && h('table', {}, h('thead', {}, h('tr', {}, head)), h('tbody', {}, rows));
}

export function tablesOf(report: DiagnosedFunction): (HTMLElement | false)[] {
  const values = valuesOf(report);
  const children = values.filter((value) => value.kind === 'element');
  const others = values.filter((value) => value.kind !== 'element');
  return [tableOf('Child', children, report.name), tableOf('Value', others, report.name)];
}

export const countsOf = ({ status, cached, uncached }: DiagnosedFunction): string =>
  status === 'compiled' ? `${cached.length} cached, ${uncached.length} not cached` : 'left as it is written';
