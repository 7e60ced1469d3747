import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { createElement } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { audit } from '../src/index.ts';

afterEach(() => vi.restoreAllMocks());

function cycle(id) {
  const node = { id };
  node.self = node;
  return node;
}
class Ticket {
  id = Math.random();
}

test.each([
  ['closures', () => 1, () => 2],
  ['elements', createElement('p', { onClick() {} }, 'a'), createElement('p', { onClick() {} }, 'a')],
  ['cycles', cycle(1), cycle(1)],
  ['promises', Promise.resolve(1), Promise.resolve(1)],
  ['instances', new Ticket(), new Ticket()],
  ['refs', { current: 'a node' }, { current: null }],
  ['NaN', [NaN], [NaN]],
])('it is silent about two like %s, and gives the fresh one', (place, cached, fresh) => {
  const warn = vi.spyOn(console, 'warn');
  expect(audit([cached], 0, fresh, place, 'f()')).toBe(fresh);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['in a cycle', cycle(1), cycle(2)],
  ['in a prop', createElement('p', { id: 1 }), createElement('p', { id: 2 })],
  ['in data named current', { current: 1, total: 9 }, { current: 2, total: 9 }],
  ['of kind', new Set([1]), [1]],
  ['of class', new Ticket(), Promise.resolve()],
  ['in a Map', new Map([[1, 2]]), new Map([[1, 3]])],
  ['of time', new Date(1), new Date(2)],
])('it warns of a difference %s, and takes the fresh value', (place, cached, fresh) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(audit([cached], 0, fresh, place, 'f()')).toBe(fresh);
  expect(warn).toHaveBeenCalledOnce();
});

test('a bundle that does not import it holds nothing of it', () => {
  const bundle = (names) =>
    buildSync({
      stdin: {
        contents: `export { ${names} } from 'automemo/runtime';`,
        resolveDir: fileURLToPath(new URL('../../..', import.meta.url)),
      },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['react'],
      write: false,
    }).outputFiles[0].text;
  expect(bundle('useCache, audit')).toContain('console.warn');
  expect(bundle('useCache, rows, row, data, endRows, same')).not.toMatch(/console|would be stale/);
});
