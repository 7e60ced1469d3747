// The command here compiles one file, and fails if certain functions have a cache. tests/hosts has real stale apps.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, statSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { BIN, project } from './project.js';

const FOUR = [...'ABCD'].map((name) => `export const ${name} = (props) => <Is${name} {...props} />;\n`).join('');

function setUp(condition, source = FOUR) {
  const app = project({
    'app.jsx': source,
    'tmp/.keep': '',
    'test.mjs': `import { readFileSync, writeFileSync } from 'node:fs';
      import { transform } from '${new URL('../../../dist/index.js', import.meta.url)}';
      const { functions } = transform(readFileSync('app.jsx', 'utf8'), { filename: process.cwd() + '/app.jsx' });
      const [A, B, C, D] = functions.map(({ status }) => status === 'compiled');
      if (${condition}) throw new Error('it is stale');`,
  });
  const env = { TMPDIR: app.path('tmp') };
  const bisect = (flags = [], ...words) => app.run(['bisect', ...flags, '--', 'node', 'test.mjs', ...words], { env });
  return { ...app, env, bisect };
}

const culpritsIn = ({ stdout }) => [...stdout.matchAll(/^app\.jsx:\d+:\d+ {2}(\w+)/gm)].map(([, name]) => name);

test('finds independent culprits, shows its progress, and changes no file', () => {
  const app = setUp('B || D');
  const result = app.bisect();
  expect(result.status).toBe(0);
  expect(culpritsIn(result)).toEqual(['B', 'D']);
  expect(result.stdout).toContain('line 2  <IsB>: cached on props');
  expect(result.stderr).toMatch(/^Run 1, all compiled: fails \(exit code 1\)\nRun 2, nothing compiled: passes\n/);
  expect(app.read('app.jsx')).toBe(FOUR);
  expect(readdirSync(app.path('tmp'))).toEqual(['.keep']);
});

test('of functions that only fail together, names the fewest', () => {
  const result = setUp('A && (C || D)').bisect();
  expect(culpritsIn(result)).toEqual(['A']);
  expect(result.stdout).toContain('It fails together with:\n    app.jsx:3:18  C\n');
});

test.each([
  ['false', 1, /passes with everything compiled/],
  ['true', 2, /also fails with nothing compiled[^]*it is stale/],
])('says at once if a command that fails when %s has no culprit', (condition, runs, message) => {
  const { status, stderr, stdout } = setUp(condition).bisect(['--write']);
  expect([status, stdout, stderr.match(/^Run /gm).length]).toEqual([1, '', runs]);
  expect(stderr).toMatch(message);
});

test('says so if the command compiles nothing, or cannot start', () => {
  const { run } = project();
  expect(run(['bisect', '--', 'node', '-e', 'process.exit(1)']).stderr).toContain('no automemo plugin met');
  const missing = run(['bisect', '--', 'npm test']);
  expect(missing.status).toBe(2);
  expect(missing.stderr).toContain('cannot run "npm test": there is no such program. No shell');
  expect(run('bisect --').status).toBe(2);
});

test("passes the command's words as they are", () => {
  const words = ['--write', '$HOME', 'a  b', '*', '"; exit 0', '', '--'];
  const app = setUp("writeFileSync('words', JSON.stringify(process.argv.slice(2)))");
  app.bisect([], ...words);
  expect(JSON.parse(app.read('words'))).toEqual(words);
});

test('--write keeps the mark, the line ends and the mode, and tells functions of one name apart', () => {
  const lines = (...each) => `\uFEFF${each.join('\r\n')}\r\n`;
  const first = ['import "./a.css";', 'const one = () => function Row() { return <hr />; };'];
  const app = setUp(
    'B || C',
    lines(
      ...first,
      'const two = () => function Row() { // two',
      '  return <hr />;',
      '};',
      'const C = (f = () => 1) => (',
      '  <br />',
      ');',
    ),
  );
  chmodSync(app.path('app.jsx'), 0o750);
  expect(app.bisect(['--write']).stdout).toContain('Wrote "use no memo" into 2 functions.');
  expect(app.read('app.jsx')).toBe(
    lines(
      ...first,
      'const two = () => function Row() { // two\r\n  "use no memo";\r\n  return <hr />;\r\n};',
      'const C = (f = () => 1) => {\r\n  "use no memo";\r\n  return (\r\n  <br />\r\n);\r\n};',
    ),
  );
  expect(statSync(app.path('app.jsx')).mode & 0o777).toBe(0o750);
  expect(app.spawn('node', ['test.mjs']).status).toBe(0);
});

test('Ctrl-C leaves no file and no process, even one that ignores it', async () => {
  const app = setUp(
    "process.on('SIGINT', () => {}) && setInterval(() => {}, 1000) && writeFileSync('pid', `${process.pid}`)",
  );
  const child = spawn(process.execPath, [BIN, 'bisect', '--', process.execPath, 'test.mjs'], {
    cwd: app.path('.'),
    env: app.env,
  });
  const pid = await vi.waitUntil(() => readdirSync(app.path('.')).includes('pid') && Number(app.read('pid')), 60_000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  expect(readdirSync(app.path('tmp'))).toEqual(['.keep']);
});

test('--timeout ends a run that hangs', () => {
  const app = project();
  const { stderr } = app.run(['bisect', '--timeout', '1', '--', 'node', '-e', 'setInterval(() => {}, 1000)']);
  expect(stderr).toContain('fails (no end after 1 s)');
});
