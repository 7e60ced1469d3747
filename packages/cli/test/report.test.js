import { expect, test } from 'vitest';
import { BROKEN, CLEAN, MUTATES, project, SKIPPED, VOLATILE } from './project.js';

const FILES = {
  'cart.jsx': CLEAN,
  'avatar.jsx': SKIPPED,
  'clock.jsx': VOLATILE,
  'heading.jsx': 'function Page() { const H = () => <h1 />; return <H />; }',
  'names1.jsx': MUTATES,
  'names2.jsx': MUTATES,
  'manual.jsx': 'function Sum({ a }) { const s = useMemo(() => sum(a), [a]); return <b>{s}</b>; }',
  'out.jsx': `'use no memo';\n${CLEAN}`,
};

test('report counts, ranks by frequency, and ends in a command that works', () => {
  const { run } = project(FILES);
  const { status, stdout } = run('report');
  expect(status).toBe(0);
  expect(stdout).toContain('6 compiled (75%), 1 skipped, 1 opted out');
  expect(stdout).toMatch(
    /1 {2}conditional-hook.*2 {2}props-mutated.*1 {2}component-in-render.* volatile.*1 {2}useMemo/s,
  );
  expect(run(/Look closer: automemo (.*)/.exec(stdout)[1]).stdout).toContain('╰ error conditional-hook');
});

test('report --json has a version, the functions and the failures', () => {
  expect(JSON.parse(project({ 'a.jsx': MUTATES, 'b.jsx': BROKEN }).run('report --json').stdout)).toMatchObject({
    version: 1,
    totals: { files: 1, compiled: 1 },
    files: [{ path: 'a.jsx', functions: [{ name: 'Names' }], diagnostics: [{ code: 'props-mutated' }] }],
    failures: [{ path: 'b.jsx', line: 2, column: 3 }],
  });
});

test('explain puts the keys under each value, and says what makes each child render', () => {
  const { stdout } = project({ 'a.jsx': CLEAN }).run('explain a.jsx');
  expect(stdout).toContain(' 3 │   const total = sum(items);\n     │                 ╰ total: cached on items\n');
  expect(stdout).toMatch(/<Note> +when note changes/);
  expect(stdout).toMatch(/<Pay> +when (items or onPay|onPay or items) changes/);
});

test.each(['Clock', '12', '12:10'])('explain FILE:%s gives one function, with reasons and fixes', (selector) => {
  const { stdout } = project({ 'a.jsx': CLEAN + VOLATILE }).run(`explain a.jsx:${selector}`);
  expect(stdout).not.toContain('Cart');
  expect(stdout).toMatch(/not cached \(volatile\)\n.*`new Date\(\)`.*\n.*Fix: /);
});

test('explain --phase prints a phase of one function', () => {
  const { stdout } = project({ 'a.jsx': CLEAN + VOLATILE }).run('explain a.jsx:Cart --phase regions');
  expect(stdout).toContain('sum(items)');
  expect(stdout).not.toMatch(/Clock|│/);
});

test('explain fails on a file that does not parse', () => {
  expect(project({ 'a.jsx': BROKEN }).run('explain a.jsx')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.jsx:2:3'),
  });
});

test.each(['explain', 'check', 'report'])('%s lets no control character through to the terminal', (command) => {
  const name = 'a\u001B[2J.jsx';
  const { stdout } = project({ [name]: MUTATES.replace('sort()', "sort(by('\u001B[2J'))") }).run([command, name]);
  expect(stdout).toContain("by('␛[2J')");
  expect(stdout).not.toContain('\u001B');
});
