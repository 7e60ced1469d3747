// Packages are published compiled, and an app runs them on whichever runtime it has. `compiled/` is what version 0.1.0
// made of `sources/`, so it is never written again. A suffix names the option: `gating`, `audit` or `inlineRuntime`.
// `live.jsx` had `live: { parts: { useCart: true } }`.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as runtime from '../../packages/runtime/src/index.ts';
import * as serverRuntime from '../../packages/runtime/src/server.ts';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { requirePackage } from '../support/modules.js';
import { click } from '../support/steps.js';

const VERSIONS = {
  17: createRequire(new URL('../react-17/package.json', import.meta.url)),
  18: createRequire(new URL('../react-18/package.json', import.meta.url)),
  19: requirePackage,
};

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const compiled = (name) => read(`compiled/${name}.jsx`);
const sourceOf = (name) => read(`sources/${name.split('.')[0]}.jsx`);

const parts = `import { createContext, useState } from 'react';
  import { count } from 'probe';
  export const Theme = createContext('red');
  export function Watched({ name, ...rest }) { count(name); return <s>{JSON.stringify(rest)}</s>; }
  export const settings = { unit: 'kg' };
  export function describe({ value }) { count('describe'); return value + settings.unit; }
  export function useCart() {
    const [, refresh] = useState();
    let total = 0;
    return useState({ add: () => refresh(++total), total: () => total })[0];
  }`;

/** Checks the HTML against the source's, and gives what each step counted. */
async function countsOf(name, steps, require, others = {}) {
  const files = { parts, total: sourceOf('total') };
  const expected = await drive({ ...files, app: sourceOf(name) }, steps(), uncompiled, require);
  const actual = await drive({ ...files, ...others, app: compiled(name) }, steps(), uncompiled, require);
  expect(actual.html).toEqual(expected.html);
  expect(new Set(expected.html).size).toBe(expected.html.length);
  return actual.counts;
}

const clicks =
  (...selectors) =>
  () =>
    selectors.map(click);

afterEach(() => vi.restoreAllMocks());

test('the stored code imports all that the release exported, and both runtimes still have it', () => {
  const imported = readdirSync(new URL('compiled', import.meta.url)).flatMap(
    (file) => /import { (.*) } from "automemo\/runtime"/.exec(read(`compiled/${file}`))?.[1].split(', ') ?? [],
  );
  const names = 'audit data endRows fields guard live part row rows same useCache useGatedCache'.split(' ');
  expect([...new Set(imported)].sort()).toEqual(names);
  for (const exports of [runtime, serverRuntime]) expect(Object.keys(exports)).toEqual(expect.arrayContaining(names));
});

describe.each(Object.entries(VERSIONS))('on React %s', (_, require) => {
  const counters = clicks('a', 'b', 'a');
  const oneSide = [{ left: 1 }, { right: 1 }, { left: 1 }];

  test('components and hooks keep their caches, with each kind of owner', async () => {
    expect(await countsOf('owners', counters, require)).toEqual(oneSide);
  });

  test('a gate decides whether anything is cached', async () => {
    const gated = (answer) => countsOf('owners.gated', counters, require, { flags: { isOn: () => answer } });
    expect(await gated(true)).toEqual(oneSide);
    expect(await gated(false)).toEqual(Array(3).fill({ left: 1, right: 1 }));
  });

  test('rest objects are compared field by field', async () => {
    expect(await countsOf('props', clicks('a', 'b', 'a'), require)).toEqual([{}, { rest: 1, describe: 1 }, {}]);
  });

  test('rows follow their keys and their data', async () => {
    function steps() {
      const [x, y, z] = ['x', 'y', 'z'].map((id) => ({ id, title: id, note: '' }));
      const show =
        (items, change = () => {}) =>
        (app) => (change(), app.render({ items }));
      return [
        show([x, y]),
        click('#y'),
        show([z, y, x]),
        show([z, y, x], () => (x.note = 'new')),
        show([z, y, x], () => (y.title = 'new')),
        show([z]),
        show([z, x]),
      ];
    }
    const made = (id) => ({ [`title ${id}`]: 1, [`whole ${id}`]: 1 });
    expect(await countsOf('rows', steps, require)).toEqual([
      { ...made('x'), ...made('y') },
      {},
      made('z'),
      { 'whole x': 1 },
      made('y'),
      {},
      made('x'),
    ]);
  });

  // An inlined runtime is the release's own, which has to agree with the current one on what is live.
  test.each([
    ['by the release', 'live', compiled('total')],
    ['by the release, with the runtime inlined', 'live', compiled('total.inlined')],
    ['by the release, if an inlined runtime marked it', 'live.inlined', compiled('total')],
    ['today', 'live', FRONT_ENDS.transform(sourceOf('total'), 'total.jsx')],
    ['today, if an inlined runtime marked it', 'live.inlined', FRONT_ENDS.transform(sourceOf('total'), 'total.jsx')],
  ])('a live object is no key in a file compiled %s', async (_, name, total) => {
    expect(await countsOf(name, clicks('a', 'b', 'a'), require, { total })).toEqual([{}, { visits: 1 }, {}]);
  });

  test('audit mode warns of an impure import, and of nothing else', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await countsOf('props.audited', clicks('a', 'b'), require);
    expect(warn).not.toHaveBeenCalled();

    const changeUnit = (app) => ((app.load('parts').settings.unit = 'g'), app.click('a'));
    await countsOf('props.audited', () => [changeUnit], require);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/^automemo: props.jsx:.*`describe\(rest\)`/));
  });
});
