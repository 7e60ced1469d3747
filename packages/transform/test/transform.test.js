import { execFileSync } from 'node:child_process';
import { explainPhase, SourceError, transform } from '@automemo/transform';
import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { withBabelParser } from '../../../tests/support/front-ends.js';

const CARD =
  'export function Card({ title }) {\n  const parts = split(title);\n  return <p title="é🙂">{parts}{format(title)}</p>;\n}\n';
const compile = (source, options) => transform(source, { filename: 'Card.jsx', ...options });
const statuses = (source, options) =>
  compile(source, options).functions.map(({ name, status }) => `${name}: ${status}`);

describe.each([
  ['oxc-parser', (run) => run()],
  ['@babel/parser', withBabelParser],
])('with %s', (_, using) => {
  test('a file without React that does not parse is left as it is', () => {
    expect(transform('let total = ;', { filename: 'total.js' }).code).toBe('let total = ;');
  });

  test('a syntax error names its file, line and column, and shows the code', () => {
    const attempt = () => using(() => compile('function A() {\n  return <p>{1 +}</p>;\n}'));
    expect(attempt).toThrow(SourceError);
    expect(attempt).toThrow(/^Card\.jsx:2:17: Unexpected token[^]*> 2 \|   return <p>/);
  });

  test('a moved expression maps to its own line and column', () => {
    const { code, map } = using(() => compile(CARD, { sourceMap: true }));
    const before = code.slice(0, code.indexOf('format(')).split('\n');
    const found = originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length });
    expect(found).toMatchObject({ source: 'Card.jsx', line: 3, column: CARD.split('\n')[2].indexOf('format(') });
  });

  test.each([
    ['a byte-order mark', '\uFEFF', ''],
    ['a hashbang', '#!/usr/bin/env node\n', ''],
    ['a directive', "'use client';\n", ''],
    ['a decorator', '', '@sealed class Box {}\n'],
    ['import attributes', '', "import data from './data.json' with { type: 'json' };\n"],
    ['Flow', '// @flow\n', 'type Props = {| title: ?string |};\n'],
    ['Flow without a pragma', '', 'type Props = {| title: ?string |};\n'],
  ])('a file with %s compiles like one without', (__, above, below) => {
    const [runtimeImport, ...rest] = compile(CARD).code.split(/(?<=\n)/);
    expect(using(() => compile(above + below + CARD).code)).toBe(above + runtimeImport + below + rest.join(''));
  });

  test('new lines end as those of the file do', () => {
    expect(using(() => compile(CARD.replaceAll('\n', '\r\n')).code)).toBe(compile(CARD).code.replaceAll('\n', '\r\n'));
  });

  test('with mixed line ends, the old ones stay and new ones follow the first', () => {
    const mixed = CARD.replace('\n', '\r\n');
    const { code } = using(() => compile(mixed));
    expect(code.replaceAll('\r', '')).toBe(compile(CARD).code);
    expect(code.match(/(?<!\r)\n/g)).toHaveLength(mixed.match(/(?<!\r)\n/g).length);
  });

  test.each(['js', 'mjs', 'tsx'])('JSX compiles in a .%s file', (extension) => {
    expect(using(() => compile(CARD, { filename: `Card.${extension}` }).code)).toBe(compile(CARD).code);
  });

  test.each([
    ['mts', 'export function useBox<T>(a: T) { return [useId(), <T>a]; }', 'import { useCache }'],
    ['TS', 'export function useBox<T>(a: T) { return [useId(), <T>a]; }', 'import { useCache }'],
    ['cts', 'function useBox(a: number) { return [useId(), a]; }', 'const { useCache } = require'],
    ['cjs', 'function Box({ a }) { return <p>{a}</p>; }', 'const { useCache } = require'],
  ])('a .%s file gets the runtime in its own format', (extension, source, start) => {
    expect(using(() => compile(source, { filename: `box.${extension}` }).code)).toMatch(new RegExp(`^${start}`));
  });

  test.each(['\n', '\r\n', '\r'])('with %j, every word that is kept maps to itself', (end) => {
    const source =
      `\uFEFF/* 🙂 */ const größe = 1\n${CARD.replaceAll(';', '').replaceAll('title', 'títle')}`.replaceAll('\n', end);
    const { code, map, functions } = using(() => compile(source, { sourceMap: true }));
    const wordAt = (text, line, column) => /^(?:[\w$]+|.)/u.exec(text.split(end)[line - 1].slice(column))[0];
    const words = [];
    eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
      words.push(wordAt(code, generatedLine, generatedColumn));
      expect(words.at(-1)).toBe(wordAt(source, originalLine, originalColumn));
    });
    expect(words).toEqual(expect.arrayContaining(['const', 'split', 'parts', 'format', '}']));
    expect(functions[0].loc.start).toMatchObject({ line: 2, column: 7 });
  });

  test('a CommonJS file requires the runtime', () => {
    const { code } = using(() => compile(`${CARD.replace('export ', '')}module.exports = Card;`));
    expect(code).toMatch(/^const \{ useCache \} = require\("automemo\/runtime"\);/);
  });
});

test('without room for raw transfer, the output is the same', () => {
  const script = `import('automemo').then(({ transform }) => process.stdout.write(transform(process.argv[1], { filename: 'Card.jsx' }).code))`;
  const output = execFileSync(
    'sh',
    ['-c', 'ulimit -v 4000000 2>/dev/null; exec "$@"', 'sh', process.execPath, '-e', script, CARD],
    { encoding: 'utf8' },
  );
  expect(output).toBe(compile(CARD).code);
});

test('a file with nothing to cache comes back as it is', () => {
  const source = 'export const useTwo = () => useState(2)[0];\n';
  expect(compile(source, { sourceMap: true })).toMatchObject({ code: source, map: null, diagnostics: [] });
});

test('the result is plain data', () => {
  expect(Object.keys(JSON.parse(JSON.stringify(compile(CARD))))).toEqual([
    'code',
    'map',
    'functions',
    'diagnostics',
    'dependencies',
  ]);
});

test.each([
  [{ row: false }, 'unknown option "row"'],
  [{ rows: 'no' }, 'the option "rows" must be true or false'],
  [{ live: { cart: ['useCart'] } }, 'the option "live" must be'],
  [{ filename: undefined }, 'the option "filename" must be a string'],
])('the options %j are refused by name', (options, message) => {
  expect(() => compile(CARD, options)).toThrow(message);
});

test('components and hooks are found by their name and use', () => {
  const source = `
    export function Plain() { return <p />; }
    const Arrow = () => <p />;
    const Wrapped = memo(forwardRef((props, ref) => <p ref={ref} />));
    export default function () { return <p />; }
    const useThing = function () { return useState(); };
    function make() { return function Made() { return <p />; }; }
    function chosen() { 'use memo'; return []; }
    function Left() { 'use no memo'; return <p />; }
    function helper() { return <p />; }
    function NoJsx() { return 1; }
    async function Server() { return <p />; }
    class Old { Method() { return <p />; } }`;
  const compiled = ['Plain', 'Arrow', 'Wrapped', 'default', 'useThing', 'Made', 'chosen'].map(
    (name) => `${name}: compiled`,
  );
  expect(statuses(source)).toEqual([...compiled, 'Left: opted-out']);
  expect(statuses(source, { compilationMode: 'annotation' })).toEqual(['chosen: compiled']);
  expect(compile(`'use no memo';${source}`).code).toBe(`'use no memo';${source}`);
});

test('a failure in one function leaves it as it was, and the others compile', () => {
  // The options are checked once, so a table that throws later stands in for a fault in the compiler.
  let reads = 0;
  const live = {
    get broken() {
      if (reads++ > 0) throw new Error('planted');
      return {};
    },
  };
  const failing = 'function Broken() { return <p>{thing()}</p>; }';
  const { code, diagnostics } = compile(`import { thing } from 'broken';\n${failing}\n${CARD}`, { live });
  expect(diagnostics).toMatchObject([
    { code: 'internal-error', function: 'Broken', message: expect.stringContaining('planted') },
  ]);
  expect(code).toContain(failing);
  expect(code).toMatch(/useCache\(\d+, Card, arguments\)/);
});

test('noEmit, sources, logger, panicThreshold and gating', () => {
  const events = [];
  expect(
    compile(CARD, { noEmit: true, logger: { logEvent: (file, { kind }) => events.push([file, kind]) } }).code,
  ).toBe(CARD);
  expect(events).toEqual([['Card.jsx', 'CompileSuccess']]);
  expect(compile(CARD, { sources: ['other/'] }).code).toBe(CARD);
  expect(() => compile('function A({ on }) { return on && useB(); }', { panicThreshold: 'all_errors' })).toThrow(
    'conditional-hook',
  );
  expect(compile(CARD, { gating: { source: 'flags', importSpecifierName: 'isOn' } }).code).toMatch(
    /isOn as cacheGate[^]*isCacheEnabled = cacheGate\(\)[^]*useGatedCache\(isCacheEnabled, \d+, Card, arguments\)/,
  );
});

test.each([
  ['elements', '<a>'.repeat(20_000) + '</a>'.repeat(20_000)],
  ['brackets behind strings', `${'["]",'.repeat(20_000)}0${']'.repeat(20_000)}`],
  ['brackets behind comments', `${'[/*]*/'.repeat(20_000)}0${']'.repeat(20_000)}`],
  ['brackets behind JSX text', `${'[<a>]</a>,'.repeat(20_000)}0${']'.repeat(20_000)}`],
  ['brackets', `${'('.repeat(20_000)}0${')'.repeat(20_000)}`],
  ['operators', `${'!'.repeat(200_000)}0`],
  ['arrows', `${'a=>'.repeat(7000)}0`],
  ['classes', `${'class extends '.repeat(10_000)}B${'{}'.repeat(10_000)}`],
  ['statements', `() => { ${'if (a) f(); else '.repeat(50_000)}g(); }`],
  ['keywords', `${'void '.repeat(200_000)}0`],
])('very deeply nested %s are refused, and do not end the process', (_, expression) => {
  expect(() => compile(`const A = () => <p>{${expression}}</p>;`)).toThrow(/Card\.jsx.*limit is 200 levels/);
});

test('200 levels compile, and a file past the size limit is refused', () => {
  expect(statuses(`const A = ({ x }) => ${'<a>'.repeat(200)}{x}${'</a>'.repeat(200)};`)).toEqual(['A: compiled']);
  expect(() => compile(CARD + ' '.repeat(10_000_000))).toThrow(/Card\.jsx.*10,000,000 characters/);
});

test.each([
  ['discover', 'component Card'],
  ['lower', 'member .title'],
  ['infer', '; local element'],
  ['regions', 'keys: title'],
  ['plan', '] ??= '],
])('the phase %s can be printed', (phase, text) => {
  expect(explainPhase(CARD, { filename: 'Card.jsx' }, phase)).toContain(text);
});
