// Opens the built playground in Chromium, from a folder deep in a site.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch } from '../../tests/support/chromium.js';

export const BUILT = new URL('../dist/index.html', import.meta.url);
const PATH = '/some/deep/folder/';

let browser;
let site;

export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

beforeAll(async () => {
  browser = await launch();
  site = await listen((_, response) => response.setHeader('content-type', 'text/html').end(readFileSync(BUILT)));
}, 60_000);
afterAll(async () => {
  await browser?.close();
  site?.server.close();
});

export const pack = (text) => `#code=${gzipSync(text).toString('base64url')}`;
export const linkTo = (files) => pack(JSON.stringify(Object.entries(files).map(([name, text]) => ({ name, text }))));

function paneOf(page, name) {
  const region = page.getByRole('region', { name, exact: true });
  // While an app starts again, its new frame comes first.
  const app = region.locator('iframe').first().contentFrame();
  return {
    app,
    error: region.getByRole('alert'),
    text: () => app.locator('main').innerText(),
    total: async () => parseInt(await region.getByRole('status').textContent()),
    counters: async () => (await app.locator('.counter').allTextContents()).join(', '),
  };
}

/** `address` is a fragment, or a whole link. The page itself must throw nothing and request nothing. */
export async function open(address = '', options = {}) {
  const url = new URL(address, site.origin + PATH);
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const requests = [];
  page.on('request', (request) => request.frame() === page.mainFrame() && requests.push(request.url()));
  await page.addInitScript(() => {
    window.errors = [];
    addEventListener('error', ({ message }) => window.errors.push(message));
    addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
  });
  onTestFinished(async () => {
    const errors = await page.evaluate(() => window.errors);
    await page.close();
    expect(errors).toEqual([]);
    expect(requests.filter((each) => !each.startsWith('blob:') && each !== url.href.split('#')[0])).toEqual([]);
  });
  await page.goto(url.href);

  const button = (name) => page.getByRole('button', { name, exact: true });
  const source = page.getByRole('textbox', { name: 'Source' });
  async function copied(name) {
    await page.evaluate(() => navigator.clipboard.writeText('nothing yet'));
    await page.locator(name).click();
    const read = () => page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(read).not.toBe('nothing yet');
    return read();
  }
  return {
    page,
    button,
    source,
    plain: paneOf(page, 'Without automemo'),
    compiled: paneOf(page, 'With automemo'),
    output: () => copied('.output .tool'),
    link: () => copied('.share'),
    briefs: () => page.locator('.brief').evaluateAll((all) => all.map(({ dataset }) => dataset.text)),
    async write(text) {
      await source.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
  };
}

/** Opens a link to one file, and lets it run. */
export async function run(text) {
  const playground = await open(linkTo({ 'App.jsx': text }));
  await playground.button('Run the app').click();
  return playground;
}
