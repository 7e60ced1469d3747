import type { PageData } from '../html.ts';
import { h, prose } from './dom.ts';

const KINDS = {
  error: ['skipped', 'Why functions are skipped'],
  warning: ['warning', 'Broken rules'],
  advice: ['advice', 'Advice'],
  uncached: ['partial', 'Why values are not cached'],
  redundant: ['advice', 'Hand-written memoization that can go'],
};

export function overviewOf({ groups, failures }: PageData, filterBy: (code: string) => void): HTMLElement {
  const most = Math.max(...groups.map(({ count }) => count));
  const sections = Object.entries(KINDS).map(([kind, [tone, heading]]) => {
    const rows = groups
      .filter((group) => group.kind === kind)
      .map(({ code, title, fix, count }) => {
        const bar = h('span', { class: 'bar' });
        bar.style.width = `${(100 * count) / most}%`;
        const row = h(
          'button',
          { class: `group ${tone}` },
          h('span', { class: 'count' }, count.toLocaleString('en'), bar),
          h('span', {}, h('strong', {}, code), ' ', prose(title), h('span', { class: 'fix' }, prose(fix))),
        );
        row.addEventListener('click', () => filterBy(code));
        return row;
      });
    return rows.length > 0 && h('section', {}, h('h3', {}, heading), rows);
  });
  return h(
    'article',
    {},
    h(
      'header',
      {},
      h('h2', {}, 'Overview'),
      h(
        'span',
        { class: 'quiet' },
        groups.length > 0
          ? 'Choose a reason to list the functions that have it.'
          : 'There is nothing to fix in the functions that were found.',
      ),
    ),
    failures.map(({ path, error: { message, line } }) =>
      h(
        'div',
        { class: 'callout skipped' },
        h('strong', {}, `${path}${line ? `:${line}` : ''} could not be compiled`),
        h('p', {}, message),
      ),
    ),
    sections,
  );
}
