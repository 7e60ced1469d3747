import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { executablePath, launch } from '../../../tests/support/chromium.js';
import { BROKEN, CLEAN, MUTATES, project, SKIPPED, VOLATILE } from './project.js';

const FILES = { 'cart.jsx': CLEAN + VOLATILE, 'ui/avatar.jsx': SKIPPED, 'ui/names.jsx': MUTATES };

describe.skipIf(!executablePath && !process.env.CI)('the HTML report in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  }, 60_000);
  afterAll(() => browser?.close());

  async function open(files) {
    const { run, path } = project(files);
    run('report --html report.html');
    const url = pathToFileURL(path('report.html')).href;
    const page = await browser.newPage({ offline: true });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => request.url() !== url && problems.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  }
  const listed = (page) => page.locator('.row:not([hidden]) .name').allTextContents();

  test('lists the worst first, and filters by status, text and reason', async () => {
    const page = await open(FILES);
    expect(await listed(page)).toEqual(['Avatar', 'Names', 'Clock', 'Cart']);
    await page.getByRole('button', { name: 'Skipped 1' }).click();
    expect(await listed(page)).toEqual(['Avatar']);
    expect(await page.locator('.tile.faded').count()).toBe(3);
    await page.getByRole('button', { name: 'Skipped 1' }).click();
    await page.getByRole('searchbox').fill('CART.jsx');
    expect(await listed(page)).toEqual(['Clock', 'Cart']);
    await page.getByRole('button', { name: 'volatile' }).click();
    expect(await listed(page)).toEqual(['Clock']);
  });

  test('a tile opens its function: the source, its own compiled code, and the keys on hover', async () => {
    const page = await open(FILES);
    await page.locator('.tile.cached').click();
    expect(await page.getByLabel('Source').locator('pre').textContent()).toBe(CLEAN.trimEnd());
    const compiled = await page.getByLabel('Compiled').locator('pre').textContent();
    expect(compiled).toMatch(/^export function Cart.*useCache.*\}$/s);
    expect(compiled).not.toContain('Clock');
    await page.locator('.mark', { hasText: 'sum(items)' }).hover();
    expect(await page.getByRole('tooltip').textContent()).toContain('total: cached on items');
  });

  test('works by keyboard', async () => {
    const page = await open(FILES);
    for (const key of ['/', 'c', 'a', 'r', 't', 'ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
    await page.getByRole('heading', { name: 'Clock' }).waitFor();
    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
    expect(await page.getByRole('tooltip').textContent()).toContain('<Face>');
    await page.keyboard.press('Escape');
    expect(await page.getByRole('tooltip').count()).toBe(0);
  });

  test('follows the system theme, and the button overrides it', async () => {
    const page = await open(FILES);
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.getByRole('button', { name: 'theme' }).click();
    const dark = await background();
    expect(dark).not.toBe(light);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.reload();
    expect(await background()).toBe(dark);
  });

  test('the theme button stays beside the title at any width', async () => {
    const page = await open(FILES);
    for (let width = 400; width <= 1600; width += 20) {
      await page.setViewportSize({ width, height: 800 });
      const title = await page.getByRole('heading', { level: 1 }).boundingBox();
      const button = await page.getByRole('button', { name: 'theme' }).boundingBox();
      expect(button.y, `at ${width} px`).toBeLessThan(title.y + title.height);
    }
  });

  test('source text and file names stay text', async () => {
    const source = `const A = ({ a }) => <B a={[a, '</script><!--<img src=x>', "$& 🎉"]} />;`;
    const page = await open({ '<img src=x>".jsx': source, '<img src=y>.jsx': BROKEN });
    expect(await page.locator('main').textContent()).toContain('<img src=y>.jsx:2 could not be compiled');
    await page.locator('.row').click();
    expect(await page.getByLabel('Source').locator('pre').textContent()).toBe(source);
    expect(await page.locator('.row .quiet').textContent()).toBe('<img src=x>".jsx');
    expect(await page.locator('img').count()).toBe(0);
  });

  test.each([0, 2000])('holds %i components', async (length) => {
    const source = Array.from({ length }, (_, i) => `const C${i}x = (p) => <B a={p.a} />;\n`).join('');
    const page = await open({ 'a.jsx': source });
    expect(await page.locator('.tile').count()).toBe(length);
    await page.getByRole('searchbox').fill('C1999x');
    expect(await listed(page)).toEqual(length ? ['C1999x'] : []);
  });
});
