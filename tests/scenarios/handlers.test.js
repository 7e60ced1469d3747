// A handler that only runs as an event keeps its identity. No program may be able to tell, but by the renders it saves.
import { describe, expect, test } from 'vitest';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { click, type } from '../support/steps.js';
import { VERSIONS } from '../support/versions.js';

const HEAD = `import * as React from 'react';
  import { createContext, Fragment, memo, Suspense, useEffect, useRef, useState } from 'react';
  import { flushSync } from 'react-dom';
  import { useCount } from 'probe';`;
const FIELD = `function Field({ name, value, onChange }) {
  useCount(name);
  return <input id={name} value={value} onChange={(event) => onChange(event.target.value)} />;
}`;

const formOf = (fields, before = '') => `export function App() {
  const [form, setForm] = useState({ a: '', b: '', c: '' });
  ${before}
  return <form>${fields}<output>{JSON.stringify(form)}</output></form>;
}`;
const each = (field) => ['a', 'b', 'c'].map(field).join('');
const inline = (name) =>
  `<Field name="${name}" value={form.${name}} onChange={(${name}) => setForm({ ...form, ${name} })} />`;
const ROW =
  '<Field key={name} name={name} value={form[name]} onChange={(value) => setForm({ ...form, [name]: value })} />';
const TYPING = [type('#a', '1'), type('#b', '2'), type('#c', '3')];
const ONE_EACH = [{ a: 1 }, { b: 1 }, { c: 1 }];

/** Gives the counts of the compiled app, once its pages are those of the source. */
async function countsOf(files, steps, require, compile = FRONT_ENDS.transform) {
  const app = typeof files === 'string' ? { app: HEAD + files } : files;
  const expected = await drive(app, steps, uncompiled, require);
  const { html, counts } = await drive(app, steps, compile, require);
  expect(html).toEqual(expected.html);
  expect(new Set(html).size).toBeGreaterThan(1);
  return counts;
}

describe('typing in a form of one object renders one field', () => {
  test.each(Object.keys(FRONT_ENDS))('through %s', async (name) => {
    expect(await countsOf(FIELD + formOf(each(inline)), TYPING, undefined, FRONT_ENDS[name])).toEqual(ONE_EACH);
  });

  test.each([
    ['in rows', FIELD + formOf(`{Object.keys(form).map((name) => ${ROW})}`)],
    [
      'in a loop',
      FIELD + formOf('{rows}', `const rows = []; for (const name of Object.keys(form)) rows.push(${ROW});`),
    ],
    [
      'pushed by a callback',
      FIELD + formOf('{rows}', `const rows = []; Object.keys(form).forEach((name) => { rows.push(${ROW}); });`),
    ],
    ['if it is optional', FIELD.replace('return <input', 'return onChange && <input') + formOf(each(inline))],
    ['in a local function', FIELD + formOf('{Object.keys(form).map(rowOf)}', `const rowOf = (name) => ${ROW};`)],
    [
      'made by a call',
      FIELD +
        formOf(
          each((name) => `<Field name="${name}" value={form.${name}} onChange={set('${name}')} />`),
          'const set = (name) => (value) => setForm({ ...form, [name]: value });',
        ),
    ],
    [
      'shared, and spread on to the input',
      `const Field = memo(({ name, ...rest }) => { useCount(name); return <input id={name} {...rest} />; });` +
        formOf(
          each((name) => `<Field name="${name}" value={form.${name}} onChange={change} />`),
          'const change = ({ target }) => setForm({ ...form, [target.id]: target.value });',
        ),
    ],
    [
      'inside a wrapper and a provider',
      `${FIELD} const Theme = createContext(); const Card = (props) => <Fragment><div>{props.children}</div></Fragment>;` +
        formOf(`<Card><Theme.Provider value={1}>${each(inline)}</Theme.Provider></Card>`),
    ],
    [
      'in a component without hooks',
      `${FIELD} const Fields = ({ form, setForm }) => <>${each(inline)}</>;${formOf('<Fields form={form} setForm={setForm} />')}`,
    ],
    [
      'through components of other files',
      {
        './app.jsx': `${HEAD} import { Field } from './parts.js'; ${formOf(each(inline))}`,
        './parts.js': `export { default as Field } from './field.jsx';`,
        './field.jsx': `${HEAD} import { Input } from './input.jsx';
          export default function Field(props) { useCount(props.name); return <p><Input {...props} /></p>; }`,
        './input.jsx': `export const Input = (props) =>
          <input id={props.name} value={props.value} onChange={(event) => props.onChange?.(event.target.value)} />;`,
      },
    ],
  ])('%s', async (_, files) => expect(await countsOf(files, TYPING)).toEqual(ONE_EACH));
});

const tell = (child, use = '<Child onTell={() => setTold([...told, n])} />') => `${child}
  export function App() {
    const [n, setN] = useState(0);
    const [told, setTold] = useState([]);
    return <div><b onClick={() => setN(n + 1)}>{n}</b>${use}<output>{told.join()}</output></div>;
  }`;
const WAITING = 'export let wake; const wait = () => new Promise((resolve) => (wake = resolve));';
const wake = (app) => app.step(() => app.exports.wake());

describe('an old closure stays old', () => {
  test.each([
    [
      'after an await',
      `${WAITING} const Child = ({ onTell }) => <i onClick={async () => { await wait(); onTell(); }} />;`,
    ],
    ['in a callback', `${WAITING} const Child = ({ onTell }) => <i onClick={() => wait().then(() => onTell())} />;`],
    [
      'in a ref',
      `export let wake; function Child({ onTell }) { const kept = useRef(); wake = () => kept.current(); return <i onClick={() => (kept.current = onTell)} />; }`,
    ],
  ])('%s', (_, child) => countsOf(tell(child), [click('i'), click('b'), wake]));

  test.each([
    [
      'in state',
      'function Child(props) { const [onTell] = useState(() => props.onTell); return <i onClick={onTell} />; }',
    ],
    ['under a comparison that ignores it', 'const Child = memo(({ onTell }) => <i onClick={onTell} />, () => true);'],
    [
      'in an element that is kept',
      'function Keep({ children }) { return <p>{useState(children)[0]}</p>; }',
      '<Keep><i onClick={() => setTold([...told, n])} /></Keep>',
    ],
  ])('%s', (_, child, use) => countsOf(tell(child, use), [click('b'), click('i')]));
});

test.each([
  ['an effect depends on it', 'useEffect(() => setRuns((runs) => runs + 1), [onTell]);', '{runs}'],
  ['the render calls it', '', '{onTell()}'],
])('a handler still changes where %s', async (_, effect, shown) => {
  const child = `function Child({ onTell }) { const [runs, setRuns] = useState(0); ${effect} return <i onClick={onTell}>${shown}</i>; }`;
  await countsOf(tell(child, '<Child onTell={() => n} />'), [click('b'), click('b')]);
});

test.each([
  ['a function', 'function Child({ data, onTell }) { return <i onClick={() => onTell()}>{data.a.b.n}</i>; }'],
  ['a memo', 'const Child = memo(({ data, onTell }) => <i onClick={() => onTell()}>{data.a.b.n}</i>);'],
])('%s still shows a change in place that only its new handler brought', async (_, child) => {
  const app = `${HEAD} import { bump } from 'tools'; ${child}
    export function App() {
      const [state, setState] = useState({ data: { a: { b: { n: 0 } } } });
      return <b onClick={() => setState(bump(state))}><Child data={state.data} onTell={() => setState(state)} /></b>;
    }`;
  const bump = (state) => (state.data.a.b.n++, { ...state });
  await countsOf({ app, tools: { bump } }, [click('b'), click('b')]);
});

test('a child that looks at the page after each of its renders still renders', async () => {
  const child = `function Child({ onTell }) {
    const own = useRef();
    useEffect(() => void (own.current.title = own.current.previousSibling.textContent));
    return <i ref={own} onClick={onTell} />;
  }`;
  await countsOf(tell(child), [click('b'), click('b')]);
});

test('what a boundary has hidden keeps its old handlers', async () => {
  const use = '<Suspense><i onClick={() => setTold([...told, n])} /><Slow n={n} /></Suspense>';
  const child = 'const never = new Promise(() => {}); function Slow({ n }) { if (n > 0) throw never; }';
  await countsOf(tell(child, use), [click('b'), click('i')]);
});

test('a component that only reads a context may still be called under a condition', async () => {
  const parts = `import { createContext, use } from 'react'; const Theme = createContext();
    export const Mark = ({ n, setTold }) => <i className={use(Theme)} onClick={() => setTold([n])} />;`;
  const app = HEAD + tell("import { Mark } from 'parts';", '{n % 2 === 1 && Mark({ n, setTold })}');
  await countsOf({ app, parts }, [click('b'), click('i'), click('b'), click('b')]);
});

describe.each(VERSIONS)('on React %s', (version, require) => {
  test('one field renders', async () => {
    expect(await countsOf(FIELD + formOf(each(inline)), TYPING, require)).toEqual(ONE_EACH);
  });

  test('a commit in the middle of an event does not change its handlers', async () => {
    const use = '<p onClick={() => setTold([...told, n])}><i onClick={() => flushSync(() => setN(n + 1))} /></p>';
    await countsOf(tell('', use), [click('i'), click('i')], require);
  });

  test('a render that starts again still gives its rows their closures', async () => {
    const app = `const NAMES = ['x', 'y'];
      function List({ n, setTold }) {
        const [seen, setSeen] = useState(n);
        if (seen !== n) setSeen(n);
        return NAMES.map((name) => <i key={name} onClick={() => setTold([name, n])} />);
      }`;
    await countsOf(
      tell(app, '<List n={n} setTold={setTold} />'),
      [click('b'), click('i'), click('b'), click('i')],
      require,
    );
  });

  test('a component without hooks may still be called under a condition', async () => {
    const parts = `export const Mark = ({ n, setTold }) => <i onClick={() => setTold([n])} />;`;
    const app = HEAD + tell("import { Mark } from 'parts';", '{n % 2 === 1 && Mark({ n, setTold })}');
    await countsOf({ app, parts }, [click('b'), click('i'), click('b'), click('b'), click('i')], require);
  });

  test.skipIf(version === '17')('a transition that waits does not show through', async () => {
    const app = `let isReady = false; export let wake;
      const wait = new Promise((resolve) => (wake = () => resolve((isReady = true))));
      function Slow({ n }) { if (n > 0 && !isReady) throw wait; return n; }
      const NAMES = ['x', 'y'];
      export function App() {
        const [n, setN] = useState(0);
        const [told, setTold] = useState([]);
        const tell = (name) => setTold((all) => [...all, name + n]);
        return <div>
          <b onClick={() => React.startTransition(() => setN(1))} /><u onClick={() => tell('u')} />
          {NAMES.map((name) => <i key={name} onClick={() => tell(name)} />)}
          <Suspense><Slow n={n} /></Suspense><output>{told.join()}</output>
        </div>;
      }`;
    const both = [click('i'), click('u'), click('i')];
    await countsOf(app, [click('b'), ...both, wake, ...both], require);
  });
});
