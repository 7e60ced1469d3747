import { relative } from 'node:path';
import { resolveOptions } from '@automemo/core-ir';
import { Imports, Resolver, sweep } from '@automemo/imports';
import { describe, expect, test } from 'vitest';
import { folderWith } from './folder.js';

/** Each call of `modules` or `resolve` is one compile. A summary is here the file's text. */
function open(files, options) {
  const folder = folderWith(files);
  const parsed = [];
  const summarise = (text) => (parsed.push(text), { text });
  const imports = new Imports(summarise, new Resolver(options?.(folder)), true);
  const modules = (from = 'src/App.tsx', given = {}) => imports.modulesFor(folder.path(from), resolveOptions(given));
  function resolve(source, from = 'src/App.tsx') {
    const file = modules(from).resolve(source, folder.path(from));
    return file && relative(folder.path('.'), file).replaceAll('\\', '/');
  }
  return { ...folder, modules, resolve, parsed };
}

describe('an import leads to', () => {
  const FILES = {
    'package.json': { imports: { '#lib/*': './src/lib/*.ts' } },
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
    'tsconfig.app.json': { extends: './base.json', include: ['src'] },
    'base.json': '{ /* paths */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/lib/time.ts': '',
    'src/lib/index.tsx': '',
    'src/types.d.ts': '',
    'src/style.css': '',
    'node_modules/library/index.js': '',
    'node_modules/library/part.js': '',
    'node_modules/ui': { linkTo: 'packages/ui' },
    'packages/ui/package.json': { exports: { '.': { import: './src/main.jsx' } } },
    'packages/ui/jsconfig.json': { compilerOptions: { baseUrl: 'src' } },
    'packages/ui/src/main.jsx': '',
  };

  test.each([
    ['./lib/time.ts', 'src/lib/time.ts'],
    ['./lib/time', 'src/lib/time.ts'],
    ['./lib/time.js', 'src/lib/time.ts'],
    ['./lib', 'src/lib/index.tsx'],
    ['.', 'src/lib/index.tsx', 'src/lib/time.ts'],
    ['@/lib/time', 'src/lib/time.ts'],
    ['#lib/time', 'src/lib/time.ts'],
    ['ui', 'packages/ui/src/main.jsx'],
    ['main', 'packages/ui/src/main.jsx', 'packages/ui/src/other.jsx'],
    ['./part', 'node_modules/library/part.js', 'node_modules/library/index.js'],
  ])('%s: %s', (source, file, from) => expect(open(FILES).resolve(source, from)).toBe(file));

  test.each([
    'library',
    'node:fs',
    './style.css',
    './types.d.ts',
    './lib/time.ts?raw',
    './absent',
    'absent',
    '',
    '\0x',
  ])('%j: unknown code', (source) => expect(open(FILES).resolve(source)).toBeUndefined());

  test("the host's alias before any other", () => {
    const { resolve } = open(FILES, ({ path }) => ({
      aliases: [
        { find: 'library', replacements: [path('absent'), path('src/lib')] },
        { find: /^~(.*)/, replacements: [path('src/lib/$1')] },
        { find: 'ui', replacements: [] },
      ],
    }));
    expect(['library/time', '~time', 'library-time', 'ui'].map((source) => resolve(source))).toEqual([
      'src/lib/time.ts',
      'src/lib/time.ts',
      undefined,
      undefined,
    ]);
  });

  test('unknown code under a broken tsconfig, until that is mended', () => {
    const { resolve, write } = open({ ...FILES, 'base.json': '{ "compilerOptions": ' });
    expect(resolve('@/lib')).toBeUndefined();
    write({ 'base.json': FILES['base.json'] });
    expect(resolve('@/lib')).toBe('src/lib/index.tsx');
  });
});

test('a file is summarised once for each content', () => {
  const { modules, path, write, parsed } = open({ 'a.js': 'one' });
  for (const text of ['one', 'one', 'two', 'two', 'six']) {
    write({ 'a.js': text });
    expect(modules().summaryOf(path('a.js'))).toEqual({ text });
  }
  expect(parsed).toEqual(['one', 'two', 'six']);
});

test('the links last until something changes, and only for the same settings', () => {
  const { modules, path, write } = open({ 'a.js': 'one' });
  sweep();
  const { links, summaryOf } = modules();
  summaryOf(path('a.js'));
  expect(modules().links).toBe(links);
  for (const other of [{ live: { a: { b: true } } }, { sources: ['src'] }, { sources: () => true }])
    expect(modules(undefined, other).links).not.toBe(links);
  write({ 'a.js': 'two' });
  expect(modules().links).not.toBe(links);
});

describe.each([
  ['in a new app, whichever file is compiled next', false],
  ['in an old app, when a file is compiled again', true],
])('%s', (_, isOld) => {
  let compiles = 0;
  const next = () => (isOld ? 'src/App.tsx' : `src/App${compiles++}.tsx`);

  test('an edit is seen, also one that keeps the size and the date', () => {
    const { modules, path, write, age } = open({ 'a.js': 'one' });
    for (const text of ['one', 'two']) {
      write({ 'a.js': text });
      if (isOld) age('a.js');
      expect(modules(next()).summaryOf(path('a.js'))).toEqual({ text });
    }
  });

  test.each(['./lib/time', '@/lib/time'])('a file that appears, takes precedence or goes is seen for %s', (source) => {
    const tsconfig = { compilerOptions: { paths: { '@/*': ['./src/*'] } } };
    const { resolve, write, remove, age } = open({ 'tsconfig.json': tsconfig, 'src/App.tsx': '' });
    function found() {
      if (isOld) age('src', 'src/App.tsx');
      return resolve(source, next());
    }
    expect(resolve(source)).toBeUndefined();
    write({ 'src/lib/time/index.js': '' });
    expect(found()).toBe('src/lib/time/index.js');
    write({ 'src/lib/time.js': '' });
    expect(found()).toBe('src/lib/time.js');
    remove('src/lib/time.js');
    expect(found()).toBe('src/lib/time/index.js');
    remove('src/lib');
    expect(found()).toBeUndefined();
  });
});

test('a tsconfig that appears is seen', () => {
  const { resolve, write } = open({ 'src/time.js': '' });
  expect(resolve('time')).toBeUndefined();
  write({ 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } } });
  expect(resolve('time')).toBe('src/time.js');
});

test('only a file that holds neither a name nor a star cannot export it', () => {
  const { modules, path, parsed } = open({ 'a.js': 'export const now = 1;', 'b.js': "export/**/* from './a.js';" });
  const asked = [
    ['a.js', 'now'],
    ['a.js', 'then'],
    ['b.js', 'then'],
    ['absent.js', 'now'],
  ];
  expect(asked.map(([file, name]) => modules().mayExport(path(file), name))).toEqual([true, false, true, false]);
  expect(parsed).toEqual([]);
});
