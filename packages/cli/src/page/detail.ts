import { codePane, type Mark } from './code.ts';
import { h } from './dom.ts';
import type { Entry } from './entries.ts';
import { calloutsOf, countsOf, type Note, notesOf, tablesOf } from './notes.ts';
import { STATES } from './states.ts';
import { withTooltip } from './tooltip.ts';

const markOf = ({ start, end, kind, tone, describe }: Note): Mark => ({
  start,
  end,
  element: withTooltip(h('span', { class: `mark ${kind} ${tone}`, tabindex: '0' }), describe),
});

export function detailOf({ path, state, report }: Entry): HTMLElement {
  const { name, kind, loc, source, offset, compiled } = report;
  return h(
    'article',
    {},
    h(
      'header',
      {},
      h('h2', {}, name),
      h('span', { class: `badge ${state}` }, STATES[state]),
      h('span', { class: 'quiet' }, `${kind} · ${path}:${loc.start.line} · ${countsOf(report)}`),
      h('a', { class: 'back', href: '#' }, 'Overview'),
    ),
    calloutsOf(report),
    h(
      'div',
      { class: 'panes' },
      codePane('Source', source, notesOf(report, source, offset).map(markOf), loc.start.line),
      compiled && codePane('Compiled', compiled),
    ),
    tablesOf(report),
  );
}
