import { expect, test, vi } from 'vitest';
import { open, originOf, positionOf } from './browser.js';
import { project, SNIPPETS } from './project.js';

const BUNDLERS = ['--turbopack', '--webpack'];
const ROUTES = ['Next', 'Next through Babel', 'Next through SWC'].flatMap((heading) =>
  BUNDLERS.map((bundler) => [heading, bundler]),
);

// A component from a package that has not installed automemo, which both the server and the client use.
function shareFromPackage(app) {
  app.write({
    '../ui/Price.jsx': app.read('app/Price.jsx'),
    'app/Price.jsx': "export { Price } from '../../ui/Price.jsx';",
  });
}

test.each(ROUTES)('%s %s: a production build saves renders, and the server parts work', async (heading, bundler) => {
  const app = project(SNIPPETS[heading], { example: 'next' });
  if (heading === 'Next') shareFromPackage(app);
  app.bin('next', 'build', bundler);
  const { page, click, shows, problems } = await open(await app.serve('next', 'start'));
  await shows('header p', 'Tonight, from €12.00');
  await click('C4', 2);
  await click('J1', 2);
  await page.getByText('Reserve J1 for €12.00').click();
  await shows('footer p', 'Seat J1 is yours.');
  await shows('output', /^0$/);
  expect(problems).toEqual([]);
});

test.each([
  ['16', '.', '--turbopack'],
  ['15.5', 'next-15', '--turbopack'],
  ['15.5', 'next-15', '--no-lint'],
])('Next %s in %s takes an option that is undefined: build %s', async (version, under, ...flags) => {
  const app = project(SNIPPETS.Next, { example: 'next', under });
  app.edit('next.config.mjs', '});', '}, { audit: undefined });');
  expect(app.bin('next', 'build', ...flags)).toContain(`Next.js ${version}`);
  const { click, problems } = await open(await app.serve('next', 'start'));
  await click('C4', 2);
  expect(problems).toEqual([]);
});

test('the example shows the difference with the caches on and off', async () => {
  const app = project(undefined, { example: 'next' });
  app.bin('next', 'build');
  const url = await app.serve('next', 'start');
  await (await open(url)).click('C4', 2);
  await (await open(`${url}?off`)).click('C4', 200);
});

test.each(ROUTES.filter(([heading, bundler]) => heading === 'Next' || bundler === '--turbopack'))(
  '%s %s: in development, edits show at once and keep state',
  async (heading, bundler) => {
    const app = project(SNIPPETS[heading], { example: 'next' });
    const { page, click, shows, problems } = await open(await app.serve('next', 'dev', bundler));
    await click('C4', 2);
    // Next may miss an edit just after the page has loaded, with or without automemo, and never sends it again.
    let edits = 0;
    await vi.waitFor(async () => {
      const title = `Take seat ${++edits}`;
      app.edit('app/Hall.jsx', /TITLE = '.*'/, `TITLE = '${title}'`);
      await page.getByRole('heading', { name: title }).waitFor({ timeout: 8000 });
    }, 60_000);
    app.edit('app/Hall.jsx', 'Reserve {', 'Book {');
    await shows('footer button', 'Book C4');
    await click('C5', 2);
    expect(problems).toEqual([]);

    // webpack's development code lies in `eval`s, which have no address to fetch a map from.
    if (bundler === '--webpack') return;
    app.edit('app/Hall.jsx', '{TITLE}', "{chosen.id === 'C6' ? chosen.absent.planted : TITLE + '!'}");
    await shows('h1', '!');
    const again = await open(page.url());
    await again.page.getByLabel('C6').click();
    const stack = await vi.waitUntil(() => again.problems.find((problem) => /planted[^]*Hall/.test(problem)), 30_000);
    expect(await originOf(stack)).toMatchObject(positionOf(app.read('app/Hall.jsx'), 'planted'));
  },
);
