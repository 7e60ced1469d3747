import { readFileSync } from 'node:fs';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { FRONT_ENDS, runSwc, SWC_PLUGIN, SWC_VERSIONS } from '../../../tests/support/front-ends.js';
import * as library from '../../../tests/support/library.js';
import { createLoader } from '../../../tests/support/modules.js';
import { renderSeries } from '../../../tests/support/render.js';

const CARD = `export function Card({ title }) {
  // The parts, in order.
  const parts = split(title);
  return <p title="é🙂">{parts}{format(title)}</p>;
}
`;

describe.each(Object.keys(SWC_VERSIONS))('SWC %s', (version) => {
  const run = (source, options = {}, more = {}) =>
    runSwc(source, more.filename ?? 'Card.tsx', { version, options, ...more });

  test('comments, directives and source maps survive', () => {
    const { code, map } = run(`'use client';\n${CARD}`, {}, { sourceMaps: true });
    expect(code).toMatch(/^'use client';\nimport \{ useCache \}[^]*\/\/ The parts, in order\./);
    const before = code.slice(0, code.indexOf('format(')).split('\n');
    const found = originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length });
    expect(found).toMatchObject({ line: 5, column: CARD.split('\n')[3].indexOf('format(') });
  });

  test('the options are those of the other front ends', () => {
    expect(() => run(CARD, { speed: 11 })).toThrow('unknown option "speed"');
    expect(() => run(CARD, { rows: 'no' })).toThrow('the option "rows" must be true or false');
    expect(run(CARD, { noEmit: true }).code).not.toContain('useCache');
    expect(run(CARD, { audit: true }).code).toContain('"Card.tsx:3:17", "split(title)"');
    expect(run(CARD, { gating: { source: 'flags', importSpecifierName: 'isOn' } }).code).toMatch(
      /isOn as cacheGate[^]*isCacheEnabled = cacheGate\(\)[^]*useGatedCache\(isCacheEnabled, \d+, Card, arguments\)/,
    );
    expect(run('export function pair(a) { return [a]; }', { compilationMode: 'all' }).code).toContain('useCache');
    expect(() => run('function A({ on }) {\n  return on && useB();\n}', { panicThreshold: 'all_errors' })).toThrow(
      /Card\.tsx:2:16: .*conditional-hook/s,
    );
    expect(run(CARD, {}, { filename: 'node_modules/card/Card.tsx' }).code).not.toContain('useCache');
  });

  test.each([
    ['import { useCache }', ''],
    ['const { useCache: useCache } = require', 'module.exports = Card;'],
  ])('a script starts with %s', (start, end) => {
    expect(run(CARD.replace('export', '') + end).code).toContain(start);
  });

  test('arrows without braces compile, although they do not show the layout', () => {
    const source = `import { Show } from 'library';
      export const List = ({ ids, tone = {}, ...rest }) => <p style={tone}><Show {...rest} />{ids.map((id) => <b key={id}>{id}</b>)}</p>;`;
    const render = (compile) => {
      const props = { ids: [1, 2], a: 1 };
      return renderSeries(createLoader({ list: source, library }, compile)('list').List, [
        props,
        { ...props },
        { ids: [3] },
      ]);
    };
    const { seen, results } = render((text) => run(text).code);
    expect(seen).toEqual(render((text) => text).seen);
    expect(results[1]).toBe(results[0]);
  });

  test.each([
    ['a sum', Array(3000).fill('a').join('+')],
    ['elements', '<a>'.repeat(240) + '</a>'.repeat(240)],
    ['objects', `${'{ a: '.repeat(150)}a${'}'.repeat(150)}`],
    ['blocks', `() => { ${'if (a) {'.repeat(110)}${'}'.repeat(110)} }`],
    ['functions', `${'() => '.repeat(150)}a`],
  ])('a function that is too deep with %s does not stop its neighbours', (_, deep) => {
    const { code } = run(`export const Deep = ({ a }) => <p>{${deep}}</p>;\n${CARD}`);
    expect(code).toMatch(/useCache\(\d+, Card, arguments\)/);
  });

  test('what a function that is too deep changes is still seen', () => {
    const source = `let count = 0;
      export const bump = () => ${'['.repeat(200)}count++${']'.repeat(200)};
      export function Count() { return <p>{count}</p>; }`;
    expect(run(source).code).toMatch(/\$\.key\(1, t1 = count\)/);
  });

  test.each([false, true])('any syntax is read, with runPluginFirst %s', (runPluginFirst) => {
    const source = readFileSync(new URL('syntax.txt', import.meta.url), 'utf8') + CARD;
    const keysIn = (code) => code.match(/\$\.key\(\d+[^)]*\)/g).map((call) => call.replaceAll(/\s/g, ''));
    expect(keysIn(run(source, {}, { runPluginFirst }).code)).toEqual(keysIn(FRONT_ENDS.transform(source, 'Card.tsx')));
  });
});

// No SWC with a third layout exists, so this stands in for one, on the same interface.
test('an unknown layout comes back unchanged, with a message', () => {
  const module = new WebAssembly.Module(readFileSync(SWC_PLUGIN));
  const imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) (imports[from] ??= {})[name] = () => 0;
  const sent = {};
  const keep = (name) => (at, length) => (sent[name] = Buffer.from(plugin.memory.buffer.slice(at, at + length)));
  Object.assign(imports.env, { __set_transform_result: keep('result'), __emit_diagnostics: keep('message') });
  const plugin = new WebAssembly.Instance(module, imports).exports;

  const program = Buffer.from([0xc1, 0x84, 0x82, 1, 9, 0x80, 0x80, 0x65, ...Buffer.from('useId')]);
  const at = plugin.__alloc(program.length);
  Buffer.from(plugin.memory.buffer).set(program, at);
  expect(plugin.__transform_plugin_process_impl(at, program.length, 1, 0)).toBe(0);
  expect(sent.result).toEqual(program);
  expect(String(sent.message)).toContain('is left as it is: the plugin knows the AST of SWC 1.15 and 1.16');
});
