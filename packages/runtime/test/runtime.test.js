import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as client from '../src/index.ts';
import * as server from '../src/server.ts';

test('the server variant has the same exports', () => {
  expect(Object.keys(server).sort()).toEqual(Object.keys(client).sort());
});

test('under the react-server condition nothing is cached, and no hook is called', () => {
  const script = `import('automemo/runtime').then(({ useCache }) => {
    const render = (value, $ = useCache(3)) => ($[$.key(1, 'key')] ??= value);
    console.log(render(1) + render(2));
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
  ['an item of a Set', ({ seen }) => seen.add(2)],
  ['a date', ({ when }) => when.setTime(2)],
])('a snapshot stays the same until it sees %s', (_, change) => {
  const item = { from: [1], to: [], prices: new Map([['tea', [2]]]), seen: new Set([1]), when: new Date(1) };
  const cache = [];
  const first = client.data(cache, 0, item);
  expect(client.data(cache, 0, item)).toBe(first);
  change(item);
  const second = client.data(cache, 0, item);
  expect(second).not.toBe(first);
  expect(client.data(cache, 0, item)).toBe(second);
});

test('a snapshot runs no getter, and takes no live object', () => {
  const read = vi.fn();
  for (const item of [Object.defineProperty({}, 'total', { get: read, enumerable: true }), { form: client.live({}) }]) {
    const cache = [];
    expect(client.data(cache, 0, item)).not.toBe(client.data(cache, 0, item));
  }
  expect(read).not.toHaveBeenCalled();
});

test('however a list changes, a row keeps the cache of its key, and no two rows share one', () => {
  const keys = fc.array(fc.oneof(fc.nat(150), fc.constantFrom('a', 'b')), { maxLength: 120, size: 'max' });
  fc.assert(
    fc.property(fc.array(keys, { minLength: 2, maxLength: 5 }), (lists) => {
      const cache = [];
      let before = new Map();
      for (const list of lists) {
        const pass = client.rows(cache, 0);
        const caches = list.map((key) => client.row(pass, 1, key));
        client.endRows(pass);
        expect(new Set(caches).size).toBe(list.length);
        const now = new Map();
        for (const [index, key] of list.entries()) {
          // Each cache remembers the key that it was made for.
          const own = caches[index];
          if (!before.has(key)) expect(own[0]).toBeUndefined();
          else if (!now.has(key) && before.get(key) === 1) expect(own[0]).toBe(key);
          expect((own[0] ??= key)).toBe(key);
          now.set(key, (now.get(key) ?? 0) + 1);
        }
        before = now;
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a component without hooks may be called while nothing renders', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect((client.useCache(2, function Chip() {})[1] ??= 'made')).toBe('made');
  error.mockRestore();
});

/** Whether a key on the object still matches, after each of the changes. */
function matchesAfter(object, ...changes) {
  const $ = server.useCache(3);
  const render = () => ($[$.key(1, object)] ??= {});
  let last = render();
  return changes.map((change) => {
    change(object);
    return last === (last = render());
  });
}

const record = (size) => Object.fromEntries(Array.from({ length: size }, (_, index) => [`k${index}`, index]));

test.each([2, 8, 30, 64])('a key on %i fields shows each change in place', (size) => {
  const changes = [
    (object) => object[`k${size - 1}`]++,
    (object) => (object.more = undefined),
    (object) => delete object.k0,
    (object) => object.k1.push(1),
  ];
  for (const change of changes) {
    const object = { ...record(size), ...(change === changes[3] && { k1: [] }) };
    expect(matchesAfter(object, () => {}, change)).toEqual([true, false]);
  }
});

test('a key that is taken after a change in place shows the change back', () => {
  const object = record(8);
  matchesAfter(object);
  object.k0 = 'changed';
  expect(matchesAfter(object, () => (object.k0 = 0))).toEqual([false]);
});

test.each([
  ['a few fields', record(15)],
  ['a function', { ...record(30), refetch() {} }],
  ['read-only fields', Object.freeze(record(30))],
])('a key reads nothing through a proxy with %s, which may take a read for a subscription', (_, target) => {
  const get = vi.fn(Reflect.get);
  expect(matchesAfter(new Proxy(target, { get }), () => {})).toEqual([true]);
  expect(get).not.toHaveBeenCalled();
});

test('a wide record behind a proxy that wraps its fields still matches', () => {
  const get = (target, name) => (name === 'part' ? new Proxy(target.part, {}) : target[name]);
  const wrapping = new Proxy({ ...record(30), part: {} }, { get });
  expect(
    matchesAfter(
      wrapping,
      () => {},
      (object) => object.k0++,
    ),
  ).toEqual([true, false]);
});
