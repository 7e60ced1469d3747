import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import * as client from '../src/index.ts';
import * as server from '../src/server.ts';
import { snapshotOf } from '../src/snapshot.ts';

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

test.each([
  ['an item that moves between two lists', ({ from, to }) => to.push(from.pop())],
  ['a new property', (item) => (item.note = undefined)],
  ['a deleted property', (item) => delete item.when],
  ['a value in a Map', ({ prices }) => prices.get('tea').push(3)],
  ['a date', ({ when }) => when.setTime(2)],
])('a snapshot stays the same until it sees %s', (_, change) => {
  const item = { from: [1], to: [], prices: new Map([['tea', [2]]]), when: new Date(1) };
  const first = snapshotOf(item, undefined);
  const copy = [...first];
  expect(snapshotOf(item, first)).toBe(first);
  change(item);
  const second = snapshotOf(item, first);
  expect(second).not.toBe(first);
  expect(first).toEqual(copy);
  expect(snapshotOf(item, second)).toBe(second);
});

test('a snapshot runs no getter, and takes no live object', () => {
  const read = vi.fn();
  expect(snapshotOf(Object.defineProperty({}, 'total', { get: read, enumerable: true }), undefined)).toBeUndefined();
  expect(read).not.toHaveBeenCalled();
  expect(snapshotOf({ form: client.live({}) }, undefined)).toBeUndefined();
});

test('a component without hooks may be called while nothing renders', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect((client.useCache(function Chip() {})(0).v ??= 'made')).toBe('made');
  error.mockRestore();
});
