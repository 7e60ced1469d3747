import type { Diagnostic, Location } from '@automemo/core-ir';
import { cachingOf, labelOf, redundancyOf, rendersOf, type Value, valuesOf } from '../words.ts';
import { codePane, type Mark } from './code.ts';
import { h, prose } from './dom.ts';
import { type Entry, STATES } from './entries.ts';
import { withTooltip } from './tooltip.ts';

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

function marksOf({ report }: Entry): Mark[] {
  const mark = ({ start, end }: Location, style: string, content: () => Node[]): Mark => ({
    start: start.offset - report.offset,
    end: end.offset - report.offset,
    element: withTooltip(h('span', { class: `mark ${style}`, tabindex: '0' }), content),
  });
  return [
    ...valuesOf(report).map((value) =>
      mark(value.loc, `value ${toneOf(value)}`, () => describeValue(value, report.name)),
    ),
    ...report.diagnostics.map((each) =>
      mark(each.loc, `finding ${TONES[each.severity]}`, () => describeDiagnostic(each)),
    ),
    ...report.redundant.map(({ hook, loc }) => {
      const call = mark(loc, 'redundant', () => [h('p', {}, prose(redundancyOf(hook)))]);
      // Only the callee is underlined.
      return { ...call, end: report.source.indexOf('(', call.start) };
    }),
  ];
}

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

export function detailOf(entry: Entry): HTMLElement {
  const { path, state, report } = entry;
  const { name, kind, loc, source, compiled, diagnostics, cached, uncached } = report;
  const values = valuesOf(report);
  const counts =
    report.status === 'compiled' ? `${cached.length} cached, ${uncached.length} not cached` : 'left as it is written';
  return h(
    'article',
    {},
    h(
      'header',
      {},
      h('h2', {}, name),
      h('span', { class: `badge ${state}` }, STATES[state]),
      h('span', { class: 'quiet' }, `${kind} · ${path}:${loc.start.line} · ${counts}`),
      h('a', { class: 'back', href: '#' }, 'Overview'),
    ),
    diagnostics.map((each) => h('div', { class: `callout ${TONES[each.severity]}` }, describeDiagnostic(each))),
    h(
      'div',
      { class: 'panes' },
      codePane('Source', source, marksOf(entry), loc.start.line),
      compiled && codePane('Compiled', compiled),
    ),
    tableOf(
      'Child',
      values.filter((value) => value.kind === 'element'),
      name,
    ),
    tableOf(
      'Value',
      values.filter((value) => value.kind !== 'element'),
      name,
    ),
  );
}
