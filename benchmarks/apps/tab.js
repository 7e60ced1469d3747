// One build of an app in a browser context of its own.
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const ORIGIN = 'http://localhost';
// An isolated page has a finer clock.
const HEADERS = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const STILL =
  '*, ::before, ::after { transition: none !important; animation: none !important; caret-color: transparent !important }';
const HTML = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/app.css"><style>${STILL}</style>
<script src="/driver.js"></script><div id="root"></div><script src="/app.js"></script>`;

const driver = () =>
  buildSync({
    entryPoints: [fileURLToPath(new URL('page/index.js', import.meta.url))],
    globalName: 'driver',
    bundle: true,
    write: false,
  }).outputFiles[0].text;

export async function openTab(browser, { script, styles }, hash, label) {
  const files = {
    [`${ORIGIN}/`]: { contentType: 'text/html', body: HTML },
    [`${ORIGIN}/driver.js`]: { contentType: 'text/javascript', body: driver() },
    [`${ORIGIN}/app.js`]: { contentType: 'text/javascript', body: script },
    [`${ORIGIN}/app.css`]: { contentType: 'text/css', body: styles },
  };
  const page = await browser.newPage({
    viewport: { width: 1400, height: 900 },
    locale: 'en-US',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
  });
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.route('**', (route) => {
    const file = files[route.request().url()];
    return file ? route.fulfill({ headers: HEADERS, ...file }) : route.abort();
  });
  await page.goto(`${ORIGIN}/${hash}`, { timeout: 120_000 });

  const call = (name, ...args) =>
    page
      .evaluate(([called, given]) => globalThis.driver[called](...given), [name, args])
      .catch((cause) => {
        throw new Error(`The page of ${label} failed.`, { cause });
      });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function workSoFar() {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  }
  await call('rest');

  return {
    page,
    errors,
    shows: (selector) => call('shows', selector),
    snapshot: () => call('snapshot'),
    /** Counting takes time, so a step gives either its renders or times worth having. */
    async perform(step, isCounting = false) {
      await call('prepare', step);
      const before = await workSoFar();
      const result = await call('perform', step, isCounting);
      return { ...result, work: (await workSoFar()) - before };
    },
  };
}
