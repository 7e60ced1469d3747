import { symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { BIN, BROKEN, CLEAN, MUTATES, project } from './project.js';

const START = fileURLToPath(new URL('../../../scripts/start.js', import.meta.url));
const pathsIn = ({ stdout }) => JSON.parse(stdout).files.map(({ path }) => path);

test.each([
  ['reprot', 'Did you mean report?'],
  ['report --jsno', 'Did you mean --json?'],
  ['report missing', 'missing does not exist'],
  ['report **/*.tsx', 'no JavaScript or TypeScript file matches **/*.tsx'],
  ['report notes.md', 'notes.md is not JavaScript or TypeScript'],
  ['report --html a.jsx', 'a.jsx is source code'],
  ['report --html notes.md/page.html', 'cannot write notes.md/page.html'],
  ['report --compilation-mode most', '"compilationMode" must be one of'],
  ['report --config typo.json', 'unknown option "row"'],
  ['report --config notes.md', 'cannot read the config notes.md'],
  ['report --live {', 'It must be JSON'],
  ['report --jobs 0', 'whole number'],
  ['explain a.jsx:Card', 'named Card. It has Cart.'],
  ['explain .', 'is a folder'],
  ['check --update', '--update needs --baseline'],
  ['check --baseline none.json', 'Add --update'],
  ['check --baseline field.json', 'findings[0] has no "subject", but has "subjct"'],
  ['check --baseline count.json', '"count" of findings[0] must be a whole number'],
  ['check --baseline typo.json --update', 'the file has no "version", but has "row"'],
  ['check --baseline later.json', 'it has version 2'],
  ['build', '--out-dir'],
])('`%s` is wrong usage', (command, message) => {
  const { run } = project({
    'a.jsx': CLEAN,
    'notes.md': 'text',
    'field.json': '{"version":1,"findings":[{"file":"a","function":"A","code":"c","subjct":"s","count":1}]}',
    'count.json': '{"version":1,"findings":[{"file":"a","function":"A","code":"c","subject":"s","count":"1"}]}',
    'typo.json': '{"row":false}',
    'later.json': '{"version":2}',
  });
  expect(run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('--help has examples', () => {
  expect(project().run('check --help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:\n +automemo check/),
  });
});

test.each(['preview', 'report', 'check', 'build -o out'])(
  '`%s` goes on after a file that does not parse',
  (command) => {
    const { status, stdout, stderr } = project({ 'a.jsx': BROKEN, 'b.jsx': CLEAN }).run(command);
    expect(status).toBe(1);
    expect(stderr).toMatch(/a\.jsx:2:3: .*\n.*\n> 2 \|/);
    expect(stdout).toMatch(/\+\+\+ b\/b\.jsx|1 file/);
  },
);

test('a search respects .gitignore at every level, skips node_modules, and survives loops', () => {
  const names = ['a', 'x.gen', 'deep/b.old', 'deep/keep.gen', 'made/c', 'node_modules/d', '[id]/e'];
  const { run, path } = project({
    '.git/HEAD': '',
    '.gitignore': '*.gen.jsx\nmade/\n',
    'src/.gitignore': '*.old.jsx\n!keep.gen.jsx\n',
    ...Object.fromEntries(names.map((name) => [`src/${name}.jsx`, CLEAN])),
  });
  for (const link of ['src/loop', 'src/deep/loop']) symlinkSync(path('src'), path(link));
  expect(pathsIn(run('report --json', { cwd: 'src' }))).toEqual(['[id]/e.jsx', 'a.jsx', 'deep/keep.gen.jsx']);
  expect(pathsIn(run('report --json src/made src/[id]/*.jsx src/*.jsx src/a.jsx'))).toEqual([
    'src/[id]/e.jsx',
    'src/a.jsx',
    'src/made/c.jsx',
  ]);
});

test('options come from a config, and flags win', () => {
  const { run } = project({
    'a.jsx': CLEAN,
    'b.jsx': CLEAN,
    'config.mjs': `export default { compilationMode: 'annotation', sources: (name) => name.endsWith('b.jsx') };`,
  });
  const totals = (flags) => JSON.parse(run(`report --json --config config.mjs${flags}`).stdout).totals;
  expect(totals('')).toMatchObject({ files: 1, compiled: 0 });
  expect(totals(' --compilation-mode infer')).toMatchObject({ files: 1, compiled: 1 });
  expect(run('preview a.jsx --gating ./flags.js:isOn').stdout).toMatch(/import \{ isOn.* from "\.\/flags\.js"/);
});

test('threads change nothing in the output', () => {
  const { run } = project(
    Object.fromEntries(Array.from({ length: 600 }, (_, i) => [`${i}.jsx`, i % 99 ? CLEAN : BROKEN])),
  );
  const { status, stdout, stderr } = run('report --json --jobs 1');
  expect(JSON.parse(stdout).totals.compiled).toBe(593);
  expect(run('report --json --jobs 3')).toMatchObject({ status, stdout, stderr });
});

test('a closed pipe is silent, and keeps the exit code', () => {
  const { spawn } = project({ 'a.jsx': MUTATES });
  const result = spawn('bash', ['--norc', '-c', 'set -o pipefail; "$0" "$1" check | true', process.execPath, BIN]);
  expect(result).toMatchObject({ status: 1, stderr: '' });
});

test('a pipe gets colour only when it is forced, and NO_COLOR wins', () => {
  const { run } = project({ 'a.jsx': CLEAN });
  const isColoured = (env) => run('preview', { env }).stdout.includes('\u001B[');
  expect([{ CI: '1' }, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColoured)).toEqual([
    false,
    true,
    false,
  ]);
});

test('npm start shows the sample app, or a path from where npm was run', () => {
  const { spawn, path } = project({ 'app/a.jsx': CLEAN });
  const start = (...args) => spawn(process.execPath, [START, ...args], { env: { INIT_CWD: path('app') } }).stdout;
  expect(start()).toContain('+++ b/samples/shop/Catalog.tsx');
  expect(start('a.jsx')).toContain('+++ b/a.jsx');
});
