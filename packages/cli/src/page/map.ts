import { hierarchy, treemap } from 'd3-hierarchy';
import { count } from '../words.ts';
import { h } from './dom.ts';
import type { Entry } from './entries.ts';
import { STATES } from './states.ts';
import { withTooltip } from './tooltip.ts';

interface Branch {
  name: string;
  children: Map<string, Branch>;
  entry?: Entry;
}

const LABEL_HEIGHT = 18;

const linesOf = ({ report: { loc } }: Entry): number => loc.end.line - loc.start.line + 1;

/** The top folders, or the files if there are none, each with its functions. */
function treeOf(entries: Entry[]): Branch {
  const root: Branch = { name: '', children: new Map() };
  const paths = entries.map(({ path }) => path.split('/'));
  let depth = 0;
  while (paths.length > 0 && paths.every((parts) => parts.length > depth + 1 && parts[depth] === paths[0][depth]))
    depth++;
  entries.forEach((entry, index) => {
    let branch = root;
    // Keeps the functions of a file side by side.
    for (const name of [paths[index][depth], entry.path, entry.id]) {
      const child = branch.children.get(name) ?? { name, children: new Map() };
      branch.children.set(name, child);
      branch = child;
    }
    branch.entry = entry;
  });
  return root;
}

/** A treemap with a tile for each function, as large as it is long. The list offers the same to the keyboard. */
export function createMap(entries: Entry[]): { element: HTMLElement; tiles: Map<Entry, HTMLElement> } {
  const root = hierarchy(treeOf(entries), ({ children }) => children.values())
    .sum(({ entry }) => (entry ? linesOf(entry) : 0))
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  const tiles = new Map<Entry, HTMLElement>();
  const boxes = new Map<Branch, HTMLElement>();
  for (const { data } of root.children ?? [])
    boxes.set(data, h('div', { class: 'folder bare', 'data-name': data.name }));
  for (const { data } of root.leaves()) {
    const { entry } = data;
    if (!entry) continue;
    const tile = withTooltip(
      h('a', { class: `tile bare ${entry.state}`, href: entry.id, tabindex: '-1', 'data-name': entry.report.name }),
      () => [
        h('strong', { class: entry.state }, `${entry.report.name}: ${STATES[entry.state].toLowerCase()}`),
        h('p', {}, `${entry.path}, ${count(linesOf(entry), 'line')}`),
      ],
    );
    tiles.set(entry, tile);
    boxes.set(data, tile);
  }

  const element = h('div', { class: 'map', 'aria-hidden': 'true' }, [...boxes.values()]);
  element.style.height = `${Math.round(50 + 8 * Math.sqrt(entries.length))}px`;
  new ResizeObserver(() => {
    const laidOut = treemap<Branch>()
      .size([element.clientWidth, element.clientHeight])
      .paddingInner(({ depth }) => (depth === 0 ? 6 : 1))
      .paddingTop(({ depth, x0, x1, y0, y1 }) =>
        depth === 1 && x1 - x0 > 48 && y1 - y0 > 2 * LABEL_HEIGHT ? LABEL_HEIGHT : 0,
      )
      .round(true)(root);
    laidOut.each(({ data, x0, x1, y0, y1, children }) => {
      const box = boxes.get(data);
      if (!box) return;
      box.style.cssText = `left:${x0}px;top:${y0}px;width:${x1 - x0}px;height:${y1 - y0}px`;
      box.classList.toggle('bare', children ? children[0].y0 === y0 : x1 - x0 < 46 || y1 - y0 < LABEL_HEIGHT);
    });
  }).observe(element);
  return { element, tiles };
}
