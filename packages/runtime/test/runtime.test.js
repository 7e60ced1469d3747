import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import * as client from '../src/index.ts';
import * as server from '../src/server.ts';

test('the server variant has the same exports', () => {
  expect(Object.keys(server).sort()).toEqual(Object.keys(client).sort());
});

test('under the react-server condition nothing is cached, and no hook is called', () => {
  const script = `import('automemo/runtime').then(({ useCache }) => {
    const $ = useCache();
    console.log(($(0, 'key').v ??= 1) + ($(0, 'key').v ??= 2));
  })`;
  expect(
    execFileSync(process.execPath, ['--conditions=react-server', '-e', script], {
      encoding: 'utf8',
      env: { NO_COLOR: '1' },
    }),
  ).toBe('3\n');
});

test('a snapshot tells where each list ends', () => {
  const [from, to] = [[1], []];
  const before = client.snapshot({ from, to }).slice(1);
  to.push(from.pop());
  expect(client.snapshot({ from, to }).slice(1)).not.toEqual(before);
});

test('a component without hooks may be called while nothing renders', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect((client.useCache(function Chip() {})(0).v ??= 'made')).toBe('made');
  error.mockRestore();
});
