import assert from 'node:assert/strict';
import { transform } from 'automemo';
import fc from 'fast-check';
import * as shared from '../support/library.js';
import { createLoader, requirePackage } from '../support/modules.js';
import { contentOf, renderSeries } from '../support/render.js';
import { choices } from './chooser.js';
import { programOf } from './program.js';

const { useState } = requirePackage('react');
/** The setters of the program that is being rendered. */
const setters = new Set();
/** What its handlers have seen since the last render. */
const reports = [];

const library = {
  ...shared,
  useDrivenState() {
    const pair = useState(0);
    setters.add(pair[1]);
    return pair;
  },
  link: (from, to) => void ((from.next ?? from).next = to),
  sizeOf: (node) => node.kids.length + (node.next?.v ?? 0),
  boxIf: (number) => (number > 1 ? { v: number } : number % 2),
  open: (box, by) => (typeof box === 'object' ? (box.v += by) : box + by),
  grow: (list, by) => (by > 1 ? list.push(by) : list[0]),
  report: (number) => void reports.push(contentOf(number)),
  Each: ({ items, render }) => items.map(render),
  // What it shows is only worked out when it renders, so a stale element shows stale text.
  Show: (props) => contentOf(props) + (props.read?.() ?? ''),
};

const ITEMS = [1, 2, 3].map((id) => ({ id, v: id }));
const VALUES = {
  a: [1, 2, 3],
  b: [1, 2, 0],
  odd: [0, -0, NaN],
  state: [0, 1, 2],
  user: [{ age: 1 }, null, { age: 2 }],
  items: [ITEMS, [ITEMS[2], { id: 1, v: 5 }], [ITEMS[0], ITEMS[0], ITEMS[1]]],
};

/** Each change gives one prop, or the state, another value, and each set of props is rendered twice. */
function seriesOf(changes) {
  const series = [Object.fromEntries(Object.entries(VALUES).map(([name, [first]]) => [name, first]))];
  for (const [name, index] of changes) series.push({ ...series.at(-1), [name]: VALUES[name][index] });
  return series.flatMap((props) => [props, { ...props }]);
}

const programs = fc
  .tuple(fc.array(choices(1, 24), { maxLength: 12, size: 'max' }), fc.boolean())
  .map((parts) => programOf(...parts));
const changes = fc.array(fc.tuple(fc.constantFrom('a', 'b', ...Object.keys(VALUES)), fc.nat(2)), {
  minLength: 1,
  maxLength: 10,
  size: 'max',
});

function clickAll(container) {
  reports.length = 0;
  for (const button of container.querySelectorAll('button')) button.click();
  return reports.join();
}

function render(code, series) {
  setters.clear();
  const setState = ({ state }) => setters.forEach((set) => set(state));
  return renderSeries(
    createLoader({ view: code, library }, (same) => same)('view').default,
    series,
    setState,
    clickAll,
  );
}

/** `tally` counts the values that are reported as cached and as uncached. `others` are further front ends. */
export const behavesLikeItsSource = (tally, others = []) =>
  fc.asyncProperty(programs, changes, async (source, steps) => {
    // React only lets go of a root between tasks.
    await new Promise((resolve) => setImmediate(resolve));
    const filename = 'view.jsx';
    const { code, functions, diagnostics } = transform(source, { filename });
    const { cached, uncached, status } = functions.at(-1);
    assert.equal(status, 'compiled', diagnostics[0]?.message);
    tally.cached += cached.length;
    tally.uncached += uncached.length;

    const series = seriesOf(steps);
    const expected = render(source, series).seen;
    const { seen, results } = render(code, series);
    assert.deepEqual(seen, expected);
    for (const compile of others) assert.deepEqual(render(compile(source, filename), series).seen, expected);
    assert.equal(transform(code, { filename }).code, code);
    if (uncached.length > 0 || source.includes('useRef(')) return;
    for (let index = 0; index < results.length; index += 2) {
      // A cycle is past the budget of a row's snapshot.
      if (!seen[index].includes('cycle'))
        assert(results[index] === results[index + 1], 'A repeated render made something new.');
    }
  });
