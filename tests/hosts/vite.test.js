import { expect, test, vi } from 'vitest';
import { open, originOf, positionOf } from './browser.js';
import { project, SNIPPETS } from './project.js';

const ROUTES = [
  ['Vite'],
  ['Vite', 'vite-7'],
  ['Vite 8 through Babel'],
  ['Vite 7 through Babel', 'vite-7'],
  ['Vite through SWC'],
].map(([heading, under = '.']) => ({ heading, under }));

test.each(ROUTES)('$heading in $under: a production build saves renders', async ({ heading, under }) => {
  const app = project(SNIPPETS[heading], { example: 'vite', under });
  expect(app.bin('vite', 'build')).toContain(under === 'vite-7' ? 'vite v7' : 'vite v8');
  const { click, shows, problems } = await open(await app.serve('vite', 'preview'));
  await click('pixel 3', 1);
  await click('pixel 77', 1);
  await shows('header p', '2 painted');
  expect(problems).toEqual([]);
});

test('the example shows the difference with the caches on and off', async () => {
  const app = project(undefined, { example: 'vite' });
  app.bin('vite', 'build');
  const url = await app.serve('vite', 'preview');
  await (await open(url)).click('pixel 3', 1);
  await (await open(`${url}?off`)).click('pixel 3', 400);
});

test.each(ROUTES)(
  '$heading in $under: edits show at once and keep state, and an error maps',
  async ({ heading, under }) => {
    const app = project(SNIPPETS[heading], { example: 'vite', under });
    const { click, shows, problems } = await open(await app.serve('vite'));
    await click('pixel 3', 1);
    app.edit('src/Canvas.jsx', "'Pixels'", "'Mosaic'");
    await shows('h1', 'Mosaic');
    await shows('header p', '1 painted');
    app.edit('src/Canvas.jsx', '} painted', '} filled');
    await shows('header p', '1 filled');
    await click('pixel 4', 1);
    expect(problems).toEqual([]);

    app.edit('src/Canvas.jsx', '{TITLE}', '{brush.absent.planted}');
    const stack = await vi.waitUntil(() => problems.find((problem) => /planted[^]*Canvas/.test(problem)), 30_000);
    expect(await originOf(stack)).toMatchObject(positionOf(app.read('src/Canvas.jsx'), 'planted'));
  },
);
