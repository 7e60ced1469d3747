import { rmSync } from 'node:fs';
import { DIAGNOSTICS } from '@automemo/core-ir';
import { expect, test } from 'vitest';
import { BROKEN, CLEAN, MUTATES, project, SKIPPED, VOLATILE } from './project.js';

test('a skipped function or a broken rule fails; advice, an uncached value and an opt-out do not', () => {
  const { run } = project({
    'skipped.jsx': SKIPPED,
    'mutates.jsx': MUTATES,
    'fine/advice.jsx': DIAGNOSTICS['state-copies-props'].example,
    'fine/clock.jsx': VOLATILE,
    'fine/out.jsx': `'use no memo';\n${SKIPPED}`,
  });
  expect(run('check skipped.jsx')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/skipped\.jsx:3:\d+ +error conditional-hook/),
  });
  expect(run('check mutates.jsx').status).toBe(1);
  expect(run('check fine')).toMatchObject({ status: 0, stdout: '0 findings in 3 functions of 3 files.\n' });
});

test('a baseline survives moved lines and another folder, and not a second finding of the same kind', () => {
  const { run, write } = project({ 'src/a.jsx': MUTATES });
  expect(run('check --baseline known.json --update').status).toBe(0);
  write('src/a.jsx', CLEAN + MUTATES.replace('sort()', 'sort(\n)'));
  expect(run('check --baseline ../known.json', { cwd: 'src' }).status).toBe(0);
  write('src/a.jsx', MUTATES.replace('</p>', '{names.sort().join()}</p>'));
  expect(run('check --baseline known.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 new finding'),
  });
  write('src/a.jsx', CLEAN);
  expect(run('check --baseline known.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 that no longer occur'),
  });
});

test('--update keeps the entries of files that it could not or did not check, unless they are gone', () => {
  const { run, write, read, path } = project(Object.fromEntries([...'abcd'].map((name) => [`${name}.jsx`, MUTATES])));
  run('check --baseline known.json --update');
  write('a.jsx', CLEAN);
  write('b.jsx', BROKEN);
  rmSync(path('d.jsx'));
  expect(run('check a.jsx b.jsx --baseline known.json --update').status).toBe(1);
  const entry = { function: 'Names', code: 'props-mutated', subject: 'names.sort()', count: 1 };
  expect(JSON.parse(read('known.json'))).toEqual({
    version: 1,
    findings: [
      { file: 'b.jsx', ...entry },
      { file: 'c.jsx', ...entry },
    ],
  });
});

test('GitHub annotations start at the checkout, and a file name stays text', () => {
  const { run, path } = project({ 'app/a,%\n::b.jsx': MUTATES, 'app/c.jsx': BROKEN });
  const { stdout, stderr } = run('check --format github', { cwd: 'app', env: { GITHUB_WORKSPACE: path('.') } });
  expect((stdout + stderr).match(/^::.*/gm)).toEqual([
    expect.stringMatching(/^::warning file=app\/a%2C%25%0A%3A%3Ab\.jsx,line=2,endLine=2,col=14,.*::`names.*%0AFix: /),
    expect.stringMatching(/^::error file=app\/c\.jsx,line=2,col=3,/),
  ]);
});
