import type { PageData } from '../html.ts';
import { count } from '../words.ts';
import { detailOf } from './detail.ts';
import { h } from './dom.ts';
import { entriesOf, type Entry } from './entries.ts';
import { createMap } from './map.ts';
import { overviewOf } from './overview.ts';
import { STATES } from './states.ts';
import { themeButton } from './theme.ts';
import { hideTooltip, installTooltip } from './tooltip.ts';

const data: PageData = JSON.parse(document.getElementById('data')?.textContent ?? '');
const entries = entriesOf(data);
const map = createMap(entries);
const rows = new Map(
  entries.map((entry) => [
    entry,
    h(
      'a',
      { class: 'row', href: entry.id, tabindex: '-1' },
      h('span', { class: `dot ${entry.state}`, role: 'img', 'aria-label': STATES[entry.state] }),
      h('span', { class: 'name' }, entry.report.name),
      h('span', { class: 'quiet' }, h('bdi', {}, entry.path)),
    ),
  ]),
);

const search = h('input', { type: 'search', placeholder: 'Search names and paths  ( / )', 'aria-label': 'Search' });
const reason = h(
  'select',
  { 'aria-label': 'Reason' },
  h('option', { value: '' }, 'Any reason'),
  data.groups.map(({ code }) => h('option', {}, code)),
);
const matches = h('p', { class: 'quiet', role: 'status' });
const list = h('div', { class: 'list', role: 'group', 'aria-label': 'Functions' }, [...rows.values()]);
const main = h('main', { tabindex: '-1' });
const states = new Set<string>();
let visible = entries;
let selected: Entry | undefined;

/** The list is one stop for Tab, and the arrow keys move within it. */
function placeTabStop(): void {
  list.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
  rows.get(selected && visible.includes(selected) ? selected : visible[0])?.setAttribute('tabindex', '0');
}

function filter(): void {
  const words = search.value.toLowerCase().split(/\s+/);
  visible = entries.filter(
    ({ state, codes, searchText }) =>
      (states.size === 0 || states.has(state)) &&
      (!reason.value || codes.has(reason.value)) &&
      words.every((word) => searchText.includes(word)),
  );
  const shown = new Set(visible);
  for (const [entry, row] of rows) {
    row.hidden = !shown.has(entry);
    map.tiles.get(entry)?.classList.toggle('faded', row.hidden);
  }
  matches.textContent = `${visible.length.toLocaleString('en')} of ${count(entries.length, 'function')}`;
  placeTabStop();
}

function filterBy(code: string): void {
  reason.value = code;
  filter();
  rows.get(visible[0])?.focus();
}

function showSelected(): void {
  for (const element of document.querySelectorAll('[aria-current]')) element.removeAttribute('aria-current');
  selected = entries.find(({ id }) => id === location.hash);
  if (selected) {
    for (const elements of [rows, map.tiles]) elements.get(selected)?.setAttribute('aria-current', 'true');
    rows.get(selected)?.scrollIntoView({ block: 'nearest' });
  }
  hideTooltip();
  main.replaceChildren(selected ? detailOf(selected) : overviewOf(data, filterBy));
  main.scrollTop = 0;
  placeTabStop();
}

function moveInList(event: KeyboardEvent): void {
  const at = visible.findIndex((entry) => rows.get(entry) === event.target);
  const ends = at < 0 ? { Enter: 0 } : { Home: 0, End: visible.length - 1 };
  const targets: Record<string, number | undefined> = { ArrowDown: at + 1, ArrowUp: at - 1, ...ends };
  const entry = visible[targets[event.key] ?? -1];
  if (!entry) return;
  event.preventDefault();
  location.replace(entry.id);
  rows.get(entry)?.focus();
}

function stateChip([state, label]: [string, string]): HTMLElement {
  const total = entries.filter((entry) => entry.state === state).length;
  const chip = h(
    'button',
    { class: 'chip', 'aria-pressed': 'false' },
    h('span', { class: `dot ${state}` }),
    `${label} `,
    h('b', {}, total.toLocaleString('en')),
  );
  chip.addEventListener('click', () => {
    if (!states.delete(state)) states.add(state);
    chip.ariaPressed = String(states.has(state));
    filter();
  });
  return chip;
}

const { compiled, cached, uncached, files } = data.totals;
const figure = (part: number, whole: number, label: string): HTMLElement | false =>
  whole > 0 &&
  h(
    'p',
    { class: 'figure' },
    h('b', {}, `${Math.floor((100 * part) / whole)}%`),
    ` of ${whole.toLocaleString('en')} ${label}`,
  );

document.title = `${data.title} · automemo report`;
document.body.append(
  h(
    'header',
    { class: 'top' },
    h(
      'div',
      { class: 'summary' },
      h(
        'h1',
        {},
        h('span', { class: 'brand' }, 'automemo'),
        ` ${data.title} `,
        h('span', { class: 'quiet' }, count(files, 'file')),
      ),
      figure(compiled, entries.length, 'functions compiled'),
      figure(cached, cached + uncached, 'values cached'),
      h(
        'div',
        { class: 'chips', role: 'group', 'aria-label': 'Filter by status' },
        Object.entries(STATES).map(stateChip),
      ),
    ),
    themeButton(),
  ),
  map.element,
  h('nav', {}, search, h('div', { class: 'filters' }, reason, matches), list),
  main,
);
installTooltip();
for (const control of [search, reason]) control.addEventListener('input', filter);
for (const element of [search, list])
  element.addEventListener('keydown', (event) => event instanceof KeyboardEvent && moveInList(event));
addEventListener('hashchange', showSelected);
addEventListener('keydown', (event) => {
  if (event.key === 'Escape') hideTooltip();
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});
filter();
showSelected();
