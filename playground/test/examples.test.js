import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { explainPhase, transform } from '../../dist/index.js';
import { examples } from '../examples/index.js';
import { open } from './page.js';

const press =
  (...names) =>
  async (app) => {
    for (const name of names) await app.getByRole('button', { name }).click();
  };

/** What the user does, what both apps then show, and their counters. */
const USES = {
  rows: {
    use: press('Mars', 'Venus'),
    shows: 'Saturn',
    plain: 'App 2, Row 2, Row 2, Row 2, Row 2, Row 2, Row 2',
    compiled: 'App 2, Row 0, Row 1, Row 1, Row 2, Row 0, Row 0',
  },
  form: {
    use: (app) => app.getByLabel('Email').pressSequentially('a@b'),
    shows: 'Ready to send',
    plain: 'App 3, Field 3, Field 3, Field 3, Status 3',
    compiled: 'App 3, Field 0, Field 3, Field 0, Status 1',
  },
  ref: {
    use: press('More', 'More', 'Less'),
    shows: 'It was 2 before',
    plain: 'App 3, Trend 3, Step 3, Step 3, Before 3',
    compiled: 'App 3, Trend 1, Step 0, Step 0, Before 2',
  },
  store: {
    use: press('Apple', 'Plum'),
    shows: 'In the cart: Apple, Plum',
    plain: 'App 2, Product 2, Product 2, Product 2, Basket 2',
    compiled: 'App 2, Product 0, Product 0, Product 0, Basket 2',
  },
  files: {
    use: press('Like', 'Like'),
    shows: 'Likes: 2',
    plain: 'App 2, Post 2, Tags 2, Clock 2',
    compiled: 'App 2, Post 0, Tags 0, Clock 2',
  },
  'opt-out': {
    use: press('Cached', 'Opted out'),
    shows: 'Opted out: 1',
    plain: 'App 0, Cached 1, Note 1, OptedOut 1, Note 1',
    compiled: 'App 0, Cached 1, Note 0, OptedOut 1, Note 1',
  },
};

const sum = (counters) => counters.match(/\d+/g).reduce((total, count) => total + Number(count), 0);
const pathOf = (id, name) => fileURLToPath(new URL(`../examples/${id}/${name}`, import.meta.url));

test.each(examples)('$id saves the renders that it says, with the output of transform', async ({ id, files }) => {
  const playground = await open(`#${id}`);
  const { use, shows, ...counters } = USES[id];
  await playground.plain.app.getByRole('heading').waitFor();
  await use(playground.compiled.app);
  for (const [side, expected] of Object.entries(counters)) {
    await expect.poll(playground[side].counters).toBe(expected);
    await expect.poll(playground[side].total).toBe(sum(expected));
    expect(await playground[side].text()).toContain(shows);
  }
  for (const { name, text } of files) {
    await playground.button(name).click();
    expect(await playground.output()).toBe(transform(text, { filename: pathOf(id, name) }).code);
  }
});

test('each phase is the one that explainPhase prints', async () => {
  const { id, files } = examples.find((example) => example.id === 'files');
  const [{ name, text }] = files;
  const { button, output } = await open(`#${id}`);
  for (const phase of ['discover', 'lower', 'infer', 'regions', 'plan']) {
    await button(phase).click();
    await expect.poll(output).toBe(explainPhase(text, { filename: pathOf(id, name) }, phase));
  }
});

test('an edit to an imported file changes the output of its importer', async () => {
  const { button, write, output, compiled } = await open('#files');
  await compiled.app.getByRole('heading').waitFor();
  const before = await output();
  await button('helpers.js').click();
  await write(examples.find(({ id }) => id === 'files').files[1].text.replace('new Date()', 'new Date(0)'));
  await button('App.jsx').click();
  await expect.poll(output).not.toBe(before);
});
