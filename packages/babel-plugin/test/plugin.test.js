import automemo from '@automemo/babel-plugin';
import { expect, test } from 'vitest';
import { runBabel } from '../../../tests/support/front-ends.js';

const LIST = `export const List = ({ items, tone = {}, ...rest }) => {
  // The names, in order.
  const names = [];
  for (const item of items) names.push(item.name);
  const pick = () => names;
  return <ul {...rest} style={tone} title={String(names)}>{items.map((item) => <li key={item.id} onClick={pick} />)}</ul>;
};`;

/** Every binding, with its kind and how often it is read and assigned, as a later plugin finds it. */
function bindingsAfter(source, plugins) {
  const found = [];
  const record = ({ scope, node }) => {
    if (scope.block !== node) return;
    for (const [name, { kind, references, constantViolations }] of Object.entries(scope.bindings))
      found.push(`${kind} ${name} ${references} ${constantViolations.length}`);
  };
  const code = runBabel(source, 'List.jsx', [...plugins, { visitor: { Scopable: record } }]);
  return { code, found: found.sort() };
}

test('the plugins after it see the scopes of the new code', () => {
  const { code, found } = bindingsAfter(LIST, [automemo]);
  expect(found).toContain('module useCacheWithHandlers 1 0');
  expect(found).toEqual(bindingsAfter(code, []).found);
});

test('comments stay', () => {
  expect(runBabel(LIST, 'List.jsx', [automemo])).toContain('// The names, in order.');
});

test('node_modules is left alone, unless `sources` takes it', () => {
  const file = 'node_modules/list/List.jsx';
  expect(runBabel(LIST, file, [automemo])).not.toContain('useCache');
  expect(runBabel(LIST, file, [[automemo, { sources: ['node_modules/list'] }]])).toContain('useCache');
});

test('a bad option is refused by name', () => {
  expect(() => runBabel(LIST, 'List.jsx', [[automemo, { speed: 11 }]])).toThrow('unknown option "speed"');
});

test.each(['[n]', 'n'])('an update of a type assertion is still valid TypeScript, before `return %s`', (result) => {
  const code = runBabel(`function useCount() { let n = useStart(); (n as number)++; return ${result}; }`, 'count.ts', [
    automemo,
  ]);
  expect(runBabel(code, 'count.ts', [])).toContain('(n as number)');
});

test.each([
  [['src/ui'], String.raw`C:\app\src\ui\List.jsx`, true],
  [[String.raw`src\ui`], '/app/src/ui/List.jsx', true],
  [['src/ui'], String.raw`C:\app\node_modules\list\src\ui\List.jsx`, false],
  [['node_modules/@ui/list'], String.raw`C:\app\node_modules\@ui\list\List.jsx`, true],
  [['@ui/'], '/app/node_modules/.pnpm/@ui+list@1.0.0/node_modules/@ui/list/List.jsx', true],
  [['node_modules'], '/app/node_modules/list/List.jsx', true],
  [['node_modules'], '/app/node_modules/react-dom/List.jsx', false],
  [(file) => !file.includes('/legacy/'), '/app/node_modules/.vite/deps/List.jsx', false],
])('sources %s, for %s: %s', (sources, file, isCompiled) => {
  expect(runBabel(LIST, file, [[automemo, { sources }]]).includes('useCache')).toBe(isCompiled);
});
