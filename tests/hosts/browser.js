import { AnyMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch } from '../support/chromium.js';

let browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser?.close());

export async function newPage() {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  return page;
}

/** `problems` collects what the page throws, and logs as an error or a warning. */
export async function open(url) {
  const page = await newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  await page.goto(url, { timeout: 120_000 });
  const shows = (selector, text) =>
    expect.poll(() => page.locator(selector).first().textContent(), { timeout: 30_000 }).toMatch(text);
  // The mount has been counted, so the page is hydrated.
  await shows('output', /^[1-9]\d\d/);
  return {
    page,
    problems,
    shows,
    /** Checks how many renders a click causes. */
    async click(label, renders) {
      await page.getByLabel(label, { exact: true }).click();
      await shows('output', new RegExp(`^${renders}$`));
    },
  };
}

/** Where the top of a stack lies in the source, by the map that the server has for that script. */
export async function originOf(stack) {
  const [, url, line, column] = /(http:\S+):(\d+):(\d+)/.exec(stack);
  const [, mapUrl] = /sourceMappingURL=(\S+)\s*$/.exec(await (await fetch(url)).text());
  const map = await (await fetch(new URL(mapUrl, url))).json();
  return originalPositionFor(new AnyMap(map), { line: Number(line), column: column - 1 });
}

export function positionOf(source, text) {
  const lines = source.slice(0, source.indexOf(text)).split('\n');
  return { line: lines.length, column: lines.at(-1).length };
}
