import { readdirSync, symlinkSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { expect, test } from 'vitest';
import { CLEAN, project } from './project.js';

test('copies keep their layout, and their maps lead back to the source', () => {
  const { run, read } = project({ 'src/ui/cart.jsx': CLEAN, 'src/sum.ts': 'export const one = 1;\n' });
  expect(run('build src --out-dir out').status).toBe(0);
  expect(read('out/sum.ts')).toBe('export const one = 1;\n//# sourceMappingURL=sum.ts.map\n');
  const lines = read('out/ui/cart.jsx').split('\n');
  expect(lines[0]).toContain('automemo/runtime');
  const line = lines.findIndex((text) => text.includes('sum(items)'));
  const entry = new SourceMap(JSON.parse(read('out/ui/cart.jsx.map'))).findEntry(line, lines[line].indexOf('sum('));
  expect(entry).toMatchObject({ originalSource: '../../src/ui/cart.jsx', originalLine: 2, originalColumn: 16 });
});

test('an output folder inside the sources can be built again', () => {
  const { run, path } = project({ 'a.jsx': CLEAN });
  expect([run('build -o out').status, run('build -o out').status]).toEqual([0, 0]);
  expect(readdirSync(path('out'))).toEqual(['a.jsx', 'a.jsx.map']);
});

test.each(['src -o src', 'src -o link', 'src -o src/ui', 'src/a.jsx -o src'])(
  '`build %s` overwrites no source',
  (args) => {
    const { run, path, read } = project({ 'src/a.jsx': CLEAN, 'src/ui/a.jsx': CLEAN });
    symlinkSync(path('src'), path('link'));
    expect(run(`build ${args}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would overwrite the source'),
    });
    expect([read('src/a.jsx'), read('src/ui/a.jsx')]).toEqual([CLEAN, CLEAN]);
  },
);

test('a copy that cannot be written leaves no temporary file, and the others are written', () => {
  const { run, path } = project({ 'src/a.jsx': CLEAN, 'src/b.jsx': CLEAN, 'out/a.jsx.map/file': '' });
  expect(run('build src -o out')).toMatchObject({ status: 1, stderr: expect.stringContaining('cannot write') });
  expect(readdirSync(path('out'))).toEqual(['a.jsx.map', 'b.jsx', 'b.jsx.map']);
});
