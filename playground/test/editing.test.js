import { expect, test } from 'vitest';
import { examples } from '../examples/index.js';
import { BUILT, linkTo, open } from './page.js';

const textOf = (id) => examples.find((example) => example.id === id).files[0].text;

test('an edit changes the output, the notes and the app, and the link reopens it', async () => {
  const { page, write, output, briefs, link, plain, compiled } = await open('#opt-out');
  await expect.poll(briefs).toContain('opted out');
  const before = await output();
  await write(textOf('opt-out').replace("'use no memo';", '').replace('Counters', 'Zähler 🎉'));
  for (const { text } of [plain, compiled]) await expect.poll(text).toContain('Zähler 🎉');
  expect(await briefs()).not.toContain('opted out');
  const after = await output();
  expect(after).not.toBe(before);
  await compiled.app.getByRole('button', { name: 'Opted out' }).click();
  await expect.poll(compiled.counters).toBe('App 0, Cached 0, Note 0, OptedOut 1, Note 0');

  const address = await link();
  expect(page.url()).toBe(address);
  const reopened = await open(address);
  await expect.poll(reopened.output).toBe(after);
  await reopened.button('Run the app').click();
  await expect.poll(reopened.compiled.text).toContain('Zähler 🎉');

  await page.getByRole('link', { name: 'Rows' }).click();
  await expect.poll(compiled.text).toContain('Planets');
  await page.goBack();
  await expect.poll(output).toBe(after);
});

test('a syntax error shows in place, and keeps the last good result', async () => {
  const { page, write, output, briefs, compiled } = await open();
  await compiled.app.getByRole('button', { name: 'Mars' }).click();
  const good = await output();
  await write(textOf('rows').replace('useState(', 'useState(;'));
  await expect.poll(() => page.getByRole('alert').textContent()).toContain('App.jsx:6 Unexpected token');
  expect(await page.locator('.mark.skipped').textContent()).toBe(';');
  expect(await output()).toBe(good);
  expect(await compiled.total()).toBe(3);
  await write(textOf('rows'));
  await page.getByRole('alert').waitFor({ state: 'hidden' });
  expect(await briefs()).not.toContain('Unexpected token');
});

test('the source shows keys, reasons and diagnostics, on hover and at the cursor', async () => {
  const text = `export function A({ names, size }) {
  const style = { size };
  const now = new Date();
  return <B style={style} now={now}>
    {names.sort()}</B>;
}`;
  const { page, briefs, button, source } = await open(linkTo({ 'A.jsx': text }));
  await expect
    .poll(briefs)
    .toEqual(expect.arrayContaining(['cached on size', 'not cached (volatile)', 'props-mutated']));
  await page.locator('.mark.partial', { hasText: 'new Date()' }).hover();
  expect(await page.getByRole('tooltip').textContent()).toContain('can give another result on every render');
  for (const key of ['ControlOrMeta+Home', 'ArrowDown', 'End', 'ArrowLeft', 'ArrowLeft']) await source.press(key);
  await expect.poll(() => page.getByRole('note').textContent()).toContain('style: cached on size');
  await button('Report').click();
  expect(await page.getByRole('group', { name: 'Report' }).textContent()).toContain('changes a prop in place');
});

test('files are added, renamed and deleted', async () => {
  const { page, button, write, compiled } = await open();
  async function name(opener, text) {
    await button(opener).click();
    await page.getByRole('dialog').getByLabel('Name').fill(text);
    await page.keyboard.press('Enter');
  }
  await write(`import { word } from './word';\nexport const App = () => <b>{word}</b>;`);
  await expect.poll(() => compiled.error.textContent()).toContain('Cannot import "./word"');
  for (const refused of ['App.jsx', 'word.txt']) {
    await name('New file', refused);
    await button('Cancel').click();
  }
  await name('New file', 'other.js');
  await write(`export const word: string = 'found';`);
  await name('Rename or delete this file', 'word.ts');
  await expect.poll(compiled.text).toBe('found');
  expect(await page.getByRole('group', { name: 'Files' }).getByRole('button').allTextContents()).toEqual([
    'App.jsx',
    'word.ts',
  ]);
  await button('Rename or delete this file').click();
  await button('Delete file').click();
  await expect.poll(() => compiled.error.textContent()).toContain('Cannot import "./word"');
});

test('source text stays text', async () => {
  const markup = '</script><!--<img src=x>';
  const text = `export function App({ a }) {\n  const b = f(a['${markup}']);\n  return <p>{b}</p>;\n}\nthrow '${markup}';`;
  const { page, button, compiled, output } = await open(linkTo({ 'App.jsx': text }));
  await button('Run the app').click();
  expect(await compiled.error.textContent()).toBe(markup);
  expect(await output()).toContain(markup);
  await button('Report').click();
  expect(await page.getByRole('group', { name: 'Report' }).textContent()).toContain('<img');
  expect(await page.locator('img[src]').count()).toBe(0);
});

test('works as a file, by keyboard, at the width of a phone and in both themes', async () => {
  // An emulated scheme would overrule the one that a frame takes from the page.
  const { page, plain, compiled } = await open(BUILT.href, {
    colorScheme: null,
    viewport: { width: 360, height: 740 },
  });
  for (const { text } of [plain, compiled]) await expect.poll(text).toContain('Planets');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  const backgrounds = () =>
    Promise.all(
      [page.locator('body'), plain.app.locator('html')].map((each) =>
        each.evaluate((element) => getComputedStyle(element).backgroundColor),
      ),
    );
  const light = await backgrounds();
  const stops = [];
  while (stops.at(-1) !== 'Output' && stops.length < 60) {
    await page.keyboard.press('Tab');
    const stop = await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.title);
    if (/theme|^With automemo/.test(stop) && !stops.includes(stop)) await page.keyboard.press('Enter');
    stops.push(stop);
  }
  expect(stops).toEqual(expect.arrayContaining(['Source', 'Without automemo', 'With automemo', 'Output']));
  await expect.poll(plain.total).toBe(7);
  for (const index of [0, 1]) await expect.poll(async () => (await backgrounds())[index]).not.toBe(light[index]);
});
