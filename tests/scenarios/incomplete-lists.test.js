// A dependency list that omits something may work only because another function makes one of its items anew.
import { expect, test } from 'vitest';
import { transform } from '@automemo/transform';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';

const REACT = `import { createContext, memo, useCallback, useContext, useEffect, useMemo, useState } from 'react';
  import { count } from 'probe'; `;
const click = (app) => app.click('button');

const appOf = (body) => `export function App() {
  const [n, setN] = useState(0); const more = <button onClick={() => setN(n + 1)} />; ${body} }`;
const inTwoFiles = (other, body) => ({
  './app.jsx': `${REACT} import { Part, usePart } from './other.jsx'; ${appOf(body)}`,
  './other.jsx': REACT + other,
});
const inOneFile = (other, body) => ({ './app.jsx': REACT + other + appOf(body) });

const WEIGHT = `export function Part({ n, format }) { return <b>{useMemo(() => n + format.unit, [format])}</b>; }`;
const SHOW = `return <p>{more}{useMemo(() => n + format.unit, [format])}</p>;`;

const NEEDS_NEW = [
  ['a prop', WEIGHT, `return <p>{more}<Part n={n} format={{ unit: 'kg' }} /></p>;`],
  ['a spread prop', WEIGHT, `const props = { format: { unit: 'kg' } }; return <p>{more}<Part n={n} {...props} /></p>;`],
  [
    'a prop of a row',
    WEIGHT,
    `return <p>{more}{['g', 'kg'].map((unit) => <Part key={unit} n={n} format={{ unit }} />)}</p>;`,
  ],
  [
    'a prop that all rows share',
    WEIGHT,
    `const format = { unit: 'kg' }; return <p>{more}{[1, 2].map((id) => <Part key={id} n={n} format={format} />)}</p>;`,
  ],
  [
    "what a prop's memo lists",
    WEIGHT,
    `const base = { unit: 'kg' }; const format = useMemo(() => ({ ...base }), [base]); return <p>{more}<Part n={n} format={format} /></p>;`,
  ],
  [
    'a handler of a wrapped component',
    `export const Part = memo(({ n, onSave }) => { const save = useCallback(() => onSave(n), [onSave]); return <i onClick={save} />; });`,
    `const [saved, setSaved] = useState(); return <p>{more}{saved}<Part n={n} onSave={(value) => setSaved(value)} /></p>;`,
  ],
  [
    'a prop that is handed on',
    `${WEIGHT.replace('export function Part', 'function Inner')} export const Part = ({ title, ...rest }) => <Inner {...rest} />;`,
    `return <p>{more}<Part n={n} format={{ unit: 'kg' }} /></p>;`,
  ],
  [
    'an option of a hook',
    `export const usePart = (n, { format }) => useMemo(() => n + format.unit, [format]);`,
    `const text = usePart(n, { format: { unit: 'kg' } }); return <p>{more}{text}</p>;`,
  ],
  [
    'the result of a hook',
    `export function usePart() { useState(); return { unit: 'kg' }; }`,
    `const format = usePart(); ${SHOW}`,
  ],
  [
    'a field of the result of a hook',
    `export function usePart() { const [unit] = useState('kg'); return unit ? { format: { unit } } : { format: null }; }`,
    `const { format } = usePart(); ${SHOW}`,
  ],
  [
    'an item of what a hook hands on',
    `function useInner() { const [unit] = useState('kg'); return [unit, { unit }]; } export const usePart = () => useInner();`,
    `const [, format] = usePart(); ${SHOW}`,
  ],
  [
    'a prop of a component that has opted out',
    WEIGHT.replace('{ return', `{ 'use no memo'; return`),
    `return <p>{more}<Part n={n} format={{ unit: 'kg' }} /></p>;`,
  ],
  [
    'a rest object',
    `${WEIGHT.replace('export function Part', 'function Inner')} export const Part = ({ n, ...format }) => <Inner n={n} format={format} />;`,
    `return <p>{more}<Part n={n} unit="kg" /></p>;`,
  ],
  [
    'a part of a context',
    `const Unit = createContext(); const Inner = () => { const { n, format } = useContext(Unit); return useMemo(() => n + format.unit, [format]); };
    export const Part = ({ n }) => <Unit value={{ n, format: { unit: 'kg' } }}><Inner /></Unit>;`,
    `return <p>{more}<Part n={n} /></p>;`,
  ],
  [
    'an item of a list',
    WEIGHT,
    `const [units] = useState(['g', 'kg']); const formats = units.map((unit) => ({ unit }));
    return <p>{more}{formats.map((format) => <Part key={format.unit} n={n} format={format} />)}</p>;`,
  ],
  [
    'the result of a call',
    WEIGHT,
    `const [units] = useState({ format: (unit) => ({ unit }) }); return <p>{more}<Part n={n} format={units.format('kg')} /></p>;`,
  ],
  [
    'a deep part of the result of a hook',
    `export function usePart() { useState(); return { units: [{ format: { unit: 'kg' } }] }; }`,
    `const { format } = usePart().units[0]; ${SHOW}`,
  ],
  [
    'a field named `current`, beside data that looks like a list of rows',
    `export function usePart() { const [passes] = useState(1); return { current: { unit: 'kg' }, passes, made: 2 }; }`,
    `const { current: format } = usePart(); ${SHOW}`,
  ],
  [
    'a literal that a hook hands back as a field',
    `export const usePart = (format) => ({ format, state: useState()[0] });`,
    `const { format } = usePart({ unit: 'kg' }); ${SHOW}`,
  ],
  [
    'a value of a Map',
    `export function usePart() { const [unit] = useState('kg'); return new Map([['a', { unit }]]); }`,
    `const [[, format]] = usePart(); ${SHOW}`,
  ],
  [
    "the result of a parent's hook",
    `${WEIGHT} export function usePart() { useState(); return { unit: 'kg' }; }`,
    `const format = usePart(); return <p>{more}<Part n={n} format={format} /></p>;`,
  ],
  [
    'a prop from a parent that has nothing new',
    `const Count = createContext(); export const usePart = () => Count; export const Part = () => <Inner format={{ unit: 'kg' }} />;
    function Inner({ format }) { const n = useContext(Count); return useMemo(() => n + format.unit, [format]); }`,
    `const Shared = usePart(); return <Shared value={n}>{more}<Part /></Shared>;`,
  ],
  [
    'what a component gives itself',
    `export function Part({ n, format }) { const text = useMemo(() => format && n + format.unit, [format]); return format ? text : <Part n={n} format={{ unit: 'kg' }} />; }`,
    `return <p>{more}<Part n={n} /></p>;`,
  ],
];

const saving = (body) => `export function usePart() { const [saved] = useState({ unit: 'g' }); ${body} }`;

const MEANT_TO_REST = [
  [
    'what a store gives for `filter`',
    `const KG = { unit: 'kg' }; export const usePart = () => useState({ filter: () => KG })[0].filter(Boolean);`,
    `const format = usePart(); ${SHOW}`,
  ],
  [
    'what a store gives for `join`',
    `const KG = { unit: 'kg' }; export const usePart = () => useState({ join: () => KG })[0].join('a') ?? {};`,
    `const format = usePart(); ${SHOW}`,
  ],
  [
    'a constant from a helper',
    `const KG = { unit: 'kg' }; const pick = (own) => (own ? { ...own } : KG); export const usePart = () => pick(useState()[0]);`,
    `const format = usePart(); ${SHOW}`,
  ],
  [
    'state in the result of another hook',
    `function useBase() { useState(); return { format: {} }; } ${saving('const base = useBase(); for (const each of [base]) each.format = saved; return base;')}`,
    `const { format } = usePart(); ${SHOW}`,
  ],
  [
    'state in place of what a hook makes',
    `export function usePart() { useState(); return { unit: 'kg' }; }`,
    `const [chosen] = useState({ unit: 'g' }); const made = usePart(); const format = chosen ?? made; ${SHOW}`,
  ],
  ...[
    ['assigned later', `const result = { format: {} }; result.format = saved; return result;`],
    ['merged in', `const result = { format: {} }; Object.assign(result, { format: saved }); return result;`],
    ['under a computed name', `return { format: {}, [['format'][0]]: saved };`],
    ['found by a callback', `let format = {}; [saved].forEach((each) => { format = each; }); return { format };`],
    ['behind a getter', `return { get format() { return saved; } };`],
    ['given by a helper', `const pick = (own) => (own.isCopy ? { ...own } : saved); return { format: pick({}) };`],
    [
      'put in by a hook',
      `const result = { format: {} }; useKeep(result, saved); return result; } function useKeep(into, kept) { useState(); into.format = kept;`,
    ],
    ['after a hole', `const [, format] = [, saved, {}]; return { format };`],
    ['found in a loop', `let format = {}; for (const each of [saved]) format = each; return { format };`],
  ].map(([how, body]) => [`state that is ${how}`, saving(body), `const { format } = usePart(); ${SHOW}`]),
  [
    'state of a hook',
    `export function usePart() { const [format] = useState({ unit: 'kg' }); return { format }; }`,
    `const { format } = usePart(); ${SHOW}`,
  ],
  [
    'the memo of a hook',
    `export const usePart = () => useMemo(() => ({ unit: 'kg' }), []);`,
    `const format = usePart(); ${SHOW}`,
  ],
  [
    'what a hook only makes at times',
    `const KG = { unit: 'kg' }; export function usePart() { const [unit] = useState(); return unit ? { unit } : KG; }`,
    `const format = usePart(); ${SHOW}`,
  ],
  [
    'state of a parent',
    WEIGHT,
    `const [format] = useState({ unit: 'kg' }); return <p>{more}<Part n={n} format={format} /></p>;`,
  ],
];

async function expectAsUncompiled(files, frontEnds, changes) {
  const steps = [...Array(5).fill(click), (app) => app.step(() => app.container.querySelector('i')?.click())];
  const { html } = await drive(files, steps, uncompiled);
  expect(html.at(-1) !== html[0]).toBe(changes);
  for (const name of frontEnds) expect((await drive(files, steps, FRONT_ENDS[name])).html, name).toEqual(html);
}

test.each([...NEEDS_NEW.map((each) => [...each, true]), ...MEANT_TO_REST.map((each) => [...each, false])])(
  'a list that holds %s works as it does uncompiled',
  async (_, other, body, changes) => {
    await expectAsUncompiled(inTwoFiles(other, body), ['transform', 'babel'], changes);
    await expectAsUncompiled(inOneFile(other, body), ['transform', 'swc'], changes);
  },
);

const RELAYS = `export function Part({ title, ...rest }) { return <Middle options={{ ...rest }} />; }
  const Middle = ({ options }) => <Inner n={options.n} format={options.format} />;
  export const usePart = () => ({ format: useInner().format });`;

test.each([
  ['a prop', `return <p>{more}<Part n={n} format={{ unit: 'kg' }} /></p>;`],
  ['the result of a hook', `const { format } = usePart(); ${SHOW}`],
])('%s is followed through several files', async (_, body) => {
  const files = {
    ...inTwoFiles(`import { Part as Inner, useInner } from './third.jsx'; ${RELAYS}`, body),
    './third.jsx': `${REACT} ${WEIGHT} export function useInner() { useState(); return { format: { unit: 'kg' } }; }`,
  };
  await expectAsUncompiled(files, ['transform', 'babel'], true);
});

test.each([
  ['a complete list', `useMemo(() => count('run'), [format]);`],
  [
    'a callback that omits `dispatch`',
    `const dispatch = useDispatch(); const send = useCallback(() => dispatch(format), [format]); useEffect(() => count('run'), [send]);`,
  ],
  ['an effect', `useEffect(() => count('run', n), [format]);`],
])('%s keeps its stable item', async (_, hook) => {
  const files = inTwoFiles(
    `const useDispatch = () => useState()[1]; export function Part({ n, format }) { ${hook} return <b>{n}</b>; }`,
    `return <p>{more}<Part n={n} format={{ unit: 'kg' }} /></p>;`,
  );
  expect((await drive(files, [click], FRONT_ENDS.transform)).counts).toEqual([{}]);
});

test('the function with the memo keeps its own cache', async () => {
  const files = inTwoFiles(
    `const Inner = () => (count('inner'), null);
    export function Part({ n, onPick }) { return <b>{useCallback(() => onPick(n), [onPick]).name}<Inner onPick={onPick} /></b>; }`,
    `return <p>{more}<Part n={n} onPick={count} /></p>;`,
  );
  expect((await drive(files, [click], FRONT_ENDS.transform)).counts).toEqual([{}]);
});

test('a context that holds a stable item is made once more, and then rests', async () => {
  const files = inTwoFiles(
    `const Unit = createContext();
    const Inner = memo(({ n }) => { count('inner'); const { format } = useContext(Unit); return useMemo(() => n + format.unit, [format]); });
    export function Part({ n }) { const [format] = useState({ unit: 'kg' }); return <Unit value={{ format }}>{n}<Inner n={0} /></Unit>; }`,
    `return <p>{more}<Part n={n} /></p>;`,
  );
  expect((await drive(files, [click, click], FRONT_ENDS.transform)).counts).toEqual([{ inner: 1 }, {}]);
});

test.each([
  ['state', `const [text] = useState(''); useCallback(() => count(item.id, text), [item]);`],
  ['a context, and reads no field', `const text = useContext(Text); useCallback(() => count(item, text), [item]);`],
])('a component whose memo omits %s is still skipped', async (_, hooks) => {
  const files = inTwoFiles(
    `const Text = createContext(); export function Part({ item }) { count('part'); ${hooks} return null; }`,
    `return <p>{more}<Part item="a" /></p>;`,
  );
  expect((await drive(files, [click], FRONT_ENDS.transform)).counts).toEqual([{}]);
});

test.each([
  [
    'a change in place behind a listed function shows',
    `const make = (state) => ({ get: () => state, change: () => state.a.b.c++ });
    export const usePart = () => useState(() => make({ a: { b: { c: 0 } } }))[0];
    const Show = ({ state }) => state.a.b.c;
    export function Part({ get, n }) { const state = get(); useCallback(() => n, [get]); return <Show state={state} />; }`,
    `const store = usePart(); return <p onClick={store.change}>{more}<Part n={n} get={store.get} /></p>;`,
  ],
  [
    'a constant and the closure that names it stay one',
    `export function usePart() { useState(); const format = { unit: 'kg' }; return [format, (other) => other === format]; }`,
    `const [format, isOwn] = usePart(); return <p>{more}{String(isOwn(format))}{useMemo(() => n + format.unit, [format])}</p>;`,
  ],
  [
    'a proxy that is revoked does not throw',
    `${WEIGHT} export const usePart = () => useState(() => Proxy.revocable({}, {}))[0];`,
    `const { proxy, revoke } = usePart(); return <p onClick={revoke}>{more}<a onClick={() => count(proxy)} /><Part n={n} format={{ unit: 'kg' }} /></p>;`,
  ],
])('beside such a memo, %s', (_, other, body) => expectAsUncompiled(inTwoFiles(other, body), ['transform'], true));

const STORE = `export const text = (data) => JSON.stringify(data.a);
  export function makeStore(size) {
    const data = { rest: Array.from({ length: size }, (_, id) => ({ id })), a: { x: 0 } };
    return { data, subscribe() {}, getView: () => ({ data }), getData: () => data, change: () => data.a.x++ };
  }`;

test.each([
  ['another key', 0, `const { data } = store; const leaf = <Leaf a={data.a} />;`],
  ['a call that wraps it', 0, `const { data } = store.getView(); const leaf = null;`],
  ['a call that gives much of it', 500, `const data = store.getData(); const leaf = null;`],
])('a cache that starts afresh still sees data change in place through %s', async (_, size, read) => {
  const files = {
    'vendor/store': STORE,
    './app.jsx': `${REACT} import { makeStore, text } from 'vendor/store';
      const Unit = createContext(); const Leaf = ({ a }) => <i>{a.x}</i>; const Whole = ({ data }) => <b>{text(data)}</b>;
      function Weight({ n }) { const format = useContext(Unit); return useMemo(() => n + format.unit, [format]); }
      ${appOf(`const [store] = useState(() => makeStore(${size})); ${read}
      return <p onClick={store.change}>{more}<Unit value={{ unit: 'kg' }}><Weight n={n} /></Unit>{leaf}<Whole data={data} /></p>;`)}`,
  };
  expect((await drive(files, [click], FRONT_ENDS.transform)).html[1]).toContain('<b>{"x":1}</b>');
});

test('the report names the value that has to be new', () => {
  const source =
    REACT +
    WEIGHT +
    appOf(
      `const draw = (id) => <Part n={id} format={{ unit: 'kg' }} />; return [draw(n), [n].map((id) => <Part n={id} format={{ unit: 'kg' }} />)];`,
    );
  const { uncached } = transform(source, { filename: 'app.jsx' }).functions.at(-1);
  expect(new Set(uncached.map(({ reason }) => reason))).toEqual(new Set(['dependency-list', 'new-input']));
  for (const { message } of uncached.filter(({ reason }) => reason === 'dependency-list'))
    expect(message).toMatch(/^`\{ unit: 'kg' \}` goes to a `useMemo`/);
});

test('a memo that holds such a value is not reported as one that can go', () => {
  const app = appOf(`const format = useMemo(() => ({ unit: 'kg' }), []); return <Part n={n} format={format} />;`);
  const redundant = (part) => transform(REACT + part + app, { filename: 'app.jsx' }).functions.at(-1).redundant;
  expect(redundant(WEIGHT)).toEqual([]);
  expect(redundant(WEIGHT.replace('[format]', '[n, format]'))).toHaveLength(1);
});

test('components that hand one another ever deeper parts of a prop compile', async () => {
  const branches = (tag) =>
    Array.from({ length: 20 }, (_, k) => `{node.f${k} && <${tag} n={n} node={node.f${k}} />}`).join('');
  const files = {
    ...inTwoFiles(
      `import { Leaf } from './third.jsx'; export const Part = ({ n, node }) => <>${branches('Leaf')}</>;`,
      `return <p>{more}<Part n={n} node={{ f3: { unit: 'kg' } }} /></p>;`,
    ),
    './third.jsx': `${REACT} import { Part } from './other.jsx';
      export const Leaf = ({ n, node }) => <>{useMemo(() => n + node.unit, [node])}${branches('Part')}</>;`,
  };
  await expectAsUncompiled(files, ['transform'], true);
});
