// The ways in which React renders twice, throws a render away or starts it again, on each major version.
import { describe, expect, test, vi } from 'vitest';
import { drive, mount } from '../support/app.js';
import { click } from '../support/steps.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { VERSIONS } from '../support/versions.js';

const appOf = (source) => ({
  app: `import * as React from 'react';
  import { flushSync } from 'react-dom';
  import { useCount } from 'probe';
  const { useState, Suspense } = React;
  function Row({ id, on, onPick }) { useCount('row'); return <li id={'r' + id} onClick={onPick}>{on ? '*' : '-'}</li>; }
  function List({ check = () => {} }) {
    const [chosen, choose] = useState(1);
    return <ul>{[1, 2, 3].map((id) => <Row key={id} id={id} on={(check(id, chosen), id === chosen)} onPick={() => choose(id)} />)}</ul>;
  }
  ${source}`,
});

const SUSPENDS = `let ready = false; let wake;
  const wait = new Promise((resolve) => (wake = resolve));
  export const finish = () => { ready = true; wake(); };
  const check = (id, chosen) => { if (id === 2 && chosen === 3 && !ready) throw wait; };`;
const finish = (app) => app.step(app.exports.finish);

const CASES = [
  [
    'StrictMode',
    17,
    'export const App = () => <React.StrictMode><List /></React.StrictMode>;',
    [click('#r2'), click('#r3')],
  ],
  [
    'two instances of one component',
    17,
    'export const App = () => <><List /><p><List /></p></>;',
    [click('#r2'), click('p li:last-child')],
  ],
  [
    'a render that suspends in the middle of a list',
    17,
    `${SUSPENDS} export const App = () => <Suspense fallback="…"><List check={check} /></Suspense>;`,
    [click('#r3'), finish, click('#r1')],
  ],
  [
    'a render that throws in the middle of a list, and is tried again',
    18,
    `let failures = 1;
    const check = (id, chosen) => { if (id === 2 && chosen === 3 && failures-- > 0) throw new Error('once'); };
    export const App = () => <List check={check} />;`,
    [(app) => app.click('#r3').catch(() => {}), click('#r2')],
  ],
  [
    'state that is set during render',
    17,
    `export function App() {
      const [n, setN] = useState(0);
      const [seen, setSeen] = useState([0]);
      if (seen.at(-1) !== n) setSeen([...seen, n]);
      return <button onClick={() => setN(n + 1)}>{seen.map((each) => <i key={each}>{each}</i>)}</button>;
    }`,
    [click('button'), click('button')],
  ],
  [
    'a transition that an urgent update interrupts',
    18,
    `${SUSPENDS}
    const Page = ({ page, ticks }) => <p>{[1, 2].map((id) => <i key={id}>{check(id, page)}{page}:{ticks}</i>)}</p>;
    export function App() {
      const [page, setPage] = useState(1);
      const [ticks, setTicks] = useState(0);
      return <><a onClick={() => React.startTransition(() => setPage(3))} /><b onClick={() => setTicks(ticks + 1)} /><Suspense fallback="…"><Page page={page} ticks={ticks} /></Suspense></>;
    }`,
    [click('a'), click('b'), finish],
  ],
  [
    'children that decide for themselves when to render',
    17,
    `const ByLength = React.memo(({ text }) => <b>{text}</b>, (a, b) => a.text.length === b.text.length);
    class Pure extends React.PureComponent { render() { return <i>{this.props.style.order}</i>; } }
    class Even extends React.Component { shouldComponentUpdate({ n }) { return n % 2 === 0; } render() { return <u>{this.props.n}</u>; } }
    export function App() {
      const [n, setN] = useState(8);
      return <button onClick={() => setN(n + 1)}><ByLength text={String(n)} /><Pure style={{ order: n }} /><Even n={n} /></button>;
    }`,
    [click('button'), click('button')],
  ],
  [
    'forwardRef, cloneElement, lazy, Profiler and flushSync',
    17,
    `const Field = React.forwardRef((props, ref) => <b ref={ref} {...props} />);
    const Tinted = ({ tone, children }) => React.cloneElement(children, { className: tone });
    const Lazy = React.lazy(async () => ({ default: List }));
    export function App() {
      const [n, setN] = useState(0);
      const [read, setRead] = useState('');
      const field = React.useRef();
      const bump = () => { flushSync(() => setN(n + 1)); setRead(field.current.className); };
      return <React.Profiler id="app" onRender={() => {}}><Tinted tone={'t' + n}><Field ref={field} onClick={bump}>{read}</Field></Tinted><Suspense fallback="…"><Lazy /></Suspense></React.Profiler>;
    }`,
    [click('b'), click('b'), click('#r2')],
  ],
  [
    'use, under a condition',
    19,
    `const answer = Promise.resolve(42);
    function Answer({ wanted }) { return <p>{wanted ? [React.use(answer)] : 'none'}</p>; }
    export function App() {
      const [wanted, want] = useState(false);
      return <button onClick={() => want(!wanted)}><Suspense fallback="…"><Answer wanted={wanted} /></Suspense></button>;
    }`,
    [click('button'), click('button')],
  ],
];

describe.each(VERSIONS)('React %s', (version, require) => {
  test.each(CASES.filter(([, since]) => since <= version))('%s', async (_, __, source, steps) => {
    expect(require('react').version).toMatch(`${version}.`);
    const expected = await drive(appOf(source), steps, uncompiled, require);
    expect(new Set(expected.html).size).toBeGreaterThan(1);
    for (const name of ['transform', 'babel', 'swc']) {
      const { html, counts } = await drive(appOf(source), steps, FRONT_ENDS[name], require);
      expect(html).toEqual(expected.html);
      // Where the last step moves the selection, the caches have lasted: two rows of the three render.
      if (source.includes('List')) expect(counts.at(-1).row).toBe((expected.counts.at(-1).row / 3) * 2);
    }
  });

  test('server rendering and hydration', async () => {
    const error = vi.spyOn(console, 'error');
    const { load, exports, step, html, unmount } = await mount(
      appOf('export const App = () => <List />;'),
      FRONT_ENDS.transform,
      require,
    );
    const element = load('react').createElement(exports.App);
    const page = document.body.appendChild(document.createElement('div'));
    page.innerHTML = load('react-dom/server').renderToString(element);
    expect(page.innerHTML.replace(' data-reactroot=""', '')).toBe(html());
    await unmount();
    await step(() =>
      version === '17' ? load('react-dom').hydrate(element, page) : load('react-dom/client').hydrateRoot(page, element),
    );
    expect(await step(() => page.querySelector('#r3').click())).toEqual({ row: 2 });
    expect(page.textContent).toBe('--*');
    expect(error.mock.calls.filter(([message]) => /hydrat|match/i.test(message))).toEqual([]);
    page.remove();
    error.mockRestore();
  });
});
