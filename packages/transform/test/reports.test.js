import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transform } from '@automemo/transform';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cachingOf, rendersOf, valuesOf } from '../../cli/src/words.ts';
import { followAdvice } from './follow-advice.js';

function compile(source, others = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'automemo-reports-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries({ ...others, 'app.jsx': source })) writeFileSync(join(folder, name), text);
  const { functions, diagnostics } = transform(source, { filename: join(folder, 'app.jsx') });
  const find = (start) => functions.flatMap(valuesOf).find(({ name }) => name.startsWith(start));
  return { functions, diagnostics, find, renders: (start) => rendersOf(find(start), 'App') };
}

describe('what counts as cached', () => {
  test('a key that is a live object never matches, nor does one on the element that has it', () => {
    const { find, renders } = compile(`import { useForm } from 'react-hook-form';
      function App({ label }) {
        const { register, watch } = useForm();
        return <main><form><Field register={register} /><input {...register('a')} /></form>
          <Name text={watch('name')} /><Label text={label} /></main>;
      }`);
    for (const tag of ['<Field>', '<input>', '<form>', '<main>']) expect(renders(tag)).toBe('on every render of App');
    expect(find('<Field>').message).toContain('`register`');
    expect(renders('<Name>')).toContain("every time while watch('name') is an object");
    expect(renders('<Label>')).toBe('when label changes');
  });

  test('`Object.assign` around a component does not make its props live', () => {
    const { renders } = compile('const App = Object.assign((props) => <A theme={useTheme()} {...props} />, { Item });');
    expect(renders('<A>')).toMatch(/^when /);
  });

  test('under an unknown wrapper, the wrapper is named as the cause', () => {
    const { find } = compile('const App = wrap((props) => <A theme={useTheme()} {...props} />);');
    expect(find('<A>').message).toContain('The wrapper of this component');
  });

  test("a parameter's default is no finding", () => {
    expect(compile('function useSize({ min = 1 } = {}) { return useState(min); }').functions[0].uncached).toEqual([]);
  });

  test('a render prop has calls, and only a list has rows', () => {
    const { find, renders } = compile(`function App({ items, unit }) {
      return <List header={(title) => <h1>{title}{unit}</h1>}>{items.map((item) => <Row key={item} item={item} />)}</List>;
    }`);
    expect(cachingOf(find('<h1>'))).toMatch(/^cached for each call on title/);
    expect(renders('<h1>')).toBe('when title or unit changes, and only in the calls that this affects');
    expect([find('<h1>').perRow, find('<Row>').perRow]).toEqual([false, true]);
  });

  test('a value that is read again says so, and so does the child that it is handed to', () => {
    const { find, renders } = compile(`import { getHeaders } from 'api';
      function App() { const headers = getHeaders(); return <Viewer headers={headers} />; }`);
    expect(cachingOf(find('headers'))).toMatch(/^read on every render/);
    expect(renders('<Viewer>')).toBe('when getHeaders() changes');
  });

  test('a child is made again when a variable that its function reads in another module changes', () => {
    const { renders } = compile("import { t } from './words.js'; const App = () => <Menu label={() => t('save')} />;", {
      'words.js':
        'let words = {};\nexport const load = (to) => { words = to; };\nexport const t = (key) => words[key];',
    });
    expect(renders('<Menu>')).toBe('when a variable of another module changes');
  });
});

describe('the cause that a reason names', () => {
  test.each([
    ['ref.current', 'Read the ref'],
    ['Date.now()', 'Keep the time'],
    ['Math.random()', 'Make it once'],
  ])('is %s, and not the render prop that holds it', (read, fix) => {
    const { find } = compile(`function App() {
      const ref = useRef();
      return <List renderItem={(item) =>
        <b>{item}{${read}}</b>} />;
    }`);
    expect(find('<List>').message).toBe(`\`${read}\` (line 4) can give another result on every render.`);
    expect(find('<List>').fix).toContain(fix);
  });

  test('is in a helper', () => {
    const { find } = compile('const age = (at) =>\n  [Date.now() - at];\nconst App = ({ at }) => <A age={age(at)} />;');
    expect(find('age(at)').message).toContain('`Date.now()` (line 2)');
  });

  test('is in another file, with its line', () => {
    const { find } = compile(
      `import { Message } from './Message.jsx';
      import { age } from './age.js';
      const App = ({ at }) => <p><Message at={at} /><List renderItem={(item) => <b>{age(item)}</b>} /></p>;`,
      {
        'Message.jsx': "import { age } from './age.js';\nexport const Message = ({ at }) => <b>{age(at)}</b>;",
        'age.js': '\uFEFFexport const age = (at) => now() - at;\r\n\r\nconst now = () => Date.now();',
      },
    );
    for (const tag of ['<Message>', '<List>']) expect(find(tag).message).toContain('reads `Date.now()` (./age.js:3).');
  });

  test.each([
    [
      'a variable declared further down',
      'const show = () => <b>{theme}</b>; const theme = useTheme(); return <A show={show} />;',
      'show',
      'It names `theme`',
    ],
    ['an assigned variable', 'return <A isOn={() => !!event} />;', '<A>', '`event`, a variable outside'],
    [
      'a ref that a call is given',
      'const ref = useRef(); return <A at={place({ on: ref })} />;',
      'place(',
      'It works on `ref`',
    ],
    [
      'the property of a global',
      'return <A show={() => <b>{window.innerWidth}</b>} />;',
      '<A>',
      '`window.innerWidth` can',
    ],
    [
      'a provider of a live object',
      'const form = useForm(); return <Form.Provider value={form}><A /></Form.Provider>;',
      '<A>',
      'from a context',
    ],
  ])('is %s', (_, body, name, words) => {
    const { find } = compile(`import { useForm } from 'react-hook-form';
      let event; export const note = (each) => { event = each; }; function App() { ${body} }`);
    expect(find(name).message).toContain(words);
  });

  test('is the call that may change a value after a hook', () => {
    const { find } = compile(`function App({ id }) {
      const list = [id];
      useTheme();
      fill(list);
      return <A list={list} />;
    }`);
    expect(find('list').message).toContain('`fill(list)` (line 4) may change it.');
  });
});

test.each([
  ['canvas.width = 2', []],
  ["canvas.classList.add('on')", []],
  ['canvas.owner = 2', [expect.stringContaining('Hand the change to the owner')]],
])('`%s` on a prop in an effect', (change, fixes) => {
  const { diagnostics } = compile(`function App({ canvas }) { useEffect(() => { ${change}; }); return <hr />; }`);
  expect(diagnostics.map(({ fix }) => fix)).toEqual(fixes);
});

describe('a memo that can go', () => {
  test.each([
    ['in a component', 'function App({ a }) { const b = useMemo(() => [a], [a]); return <A b={b} />; }', 1],
    ['beside another hook', 'function useB() { const a = useA(); return useMemo(() => [a], [a]); }', 1],
    ["as a hook's only hook", 'function useB(a) { return useMemo(() => [a], [a]); }', 0],
    [
      'where unknown code gets it after a hook',
      'function App({ a }) { const b = useMemo(() => [a], [a]); useA(); return <A b={b} c={read(b)} />; }',
      0,
    ],
  ])('%s', (_, source, count) => {
    expect(compile(source).functions[0].redundant).toHaveLength(count);
  });

  const MEMOS = [
    'useMemo(() => [a.id], [a.id])',
    'useMemo(() => load(a), [a])',
    'useMemo(() => { const list = []; for (const each of a) list.push(each); return list; }, [a])',
    'useMemo(() => (on ? { id: a.id } : null), [on, a.id])',
    'useCallback(() => save(a.id), [a.id])',
    'useCallback((item) => <Row item={item} a={a} />, [a])',
  ];
  const USES = [
    'return <A b={b} />;',
    'return b;',
    'useEffect(() => show(b), [b]); return <hr />;',
    'useTheme(); return <A b={b} c={read(b)} />;',
    'const c = wrap(b, [on]); useTheme(); return <A c={c} />;',
    'const c = useMemo(() => ({ b }), [b]); return <A c={c} />;',
  ];

  test('leaves its value as stable as before, whatever it is and however it is used', () => {
    const results = ['App', 'useApp'].flatMap((name) =>
      MEMOS.flatMap((memo) =>
        USES.map((use) => {
          const source = `function ${name}({ a, on }) { const b = ${memo}; ${use} }`;
          return { source, ...followAdvice(source, (text) => transform(text, { filename: 'app.jsx' })) };
        }),
      ),
    );
    expect(results.filter(({ harms }) => harms.length > 0)).toEqual([]);
    expect(results.filter(({ followed }) => followed > 0).length).toBeGreaterThan(20);
  });
});
