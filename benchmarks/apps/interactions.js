// Takes the contestants through each screen: first to compare their pages and count renders, then against the clock.
import { launch } from '../../tests/support/chromium.js';
import { inTurns } from '../measure.js';
import { bundle, VARIANTS } from './bundle.js';
import { APPS } from './screens.js';
import { openTab } from './tab.js';

/** The first pass fills caches, so it is the second whose renders are reported. */
const CHECKED_PASSES = 2;
/** The same code differs by a tenth from page to page, by how the engine happens to optimise it. */
const ROUNDS_PER_PAGE = 6;

/** What is wrong with each contestant's page, as `[variant, fault]`. */
async function faultsOf(tabs, shows) {
  const expected = await tabs.uncompiled.snapshot();
  const faults = [];
  for (const [variant, tab] of Object.entries(tabs)) {
    const lines = await tab.snapshot();
    const at = expected.findIndex((line, index) => line !== lines[index]);
    if (at >= 0) faults.push([variant, `has ${lines[at]} in place of ${expected[at]}`]);
    if (shows && !(await tab.shows(shows))) faults.push([variant, `does not show ${shows}`]);
    for (const error of tab.errors.splice(0)) faults.push([variant, `throws "${error}"`]);
  }
  return faults;
}

/** Adds to the results of a screen's steps, and gives the faults. */
async function measure(tabs, { shows, steps }, rounds, results) {
  const faults = [];
  async function check(when, selector) {
    for (const [variant, fault] of await faultsOf(tabs, selector)) faults.push({ variant, when, fault });
  }

  await check('loading', shows);
  for (let pass = 0; pass < CHECKED_PASSES; pass++) {
    for (const [index, step] of steps.entries()) {
      for (const variant of VARIANTS)
        results[index][variant].renders = (await tabs[variant].perform(step, true)).renders;
      await check(step.name ?? step.action, step.shows);
    }
  }

  await inTurns(VARIANTS, rounds, async (variant) => {
    for (const [index, step] of steps.entries())
      results[index][variant].samples.push(await tabs[variant].perform(step));
  });
  await check('the timed rounds');
  return faults;
}

async function measureScreen(browser, app, builds, screen, rounds) {
  const faults = [];
  const results = screen.steps.map(({ name }) => ({
    name,
    ...Object.fromEntries(VARIANTS.map((variant) => [variant, { samples: [] }])),
  }));
  const order = [...VARIANTS];
  let left = rounds;
  do {
    const tabs = {};
    for (const variant of order)
      tabs[variant] = await openTab(browser, builds[variant], screen.hash, `${app}, ${variant}`);
    order.push(order.shift());
    faults.push(...(await measure(tabs, screen, Math.min(left, ROUNDS_PER_PAGE), results)));
    for (const { page } of Object.values(tabs)) await page.close();
  } while ((left -= ROUNDS_PER_PAGE) > 0);
  return { results: results.filter(({ name }) => name), faults };
}

export async function runInteractions(rounds) {
  const [interactions, faults] = [[], []];
  const browser = await launch();
  try {
    for (const [app, definition] of Object.entries(APPS)) {
      const builds = {};
      for (const variant of VARIANTS) builds[variant] = await bundle(definition, variant);
      for (const screen of definition.screens) {
        const own = await measureScreen(browser, app, builds, screen, rounds);
        interactions.push(...own.results.map((result) => ({ app, ...result })));
        faults.push(...own.faults.map((fault) => ({ app, ...fault })));
      }
    }
    return { chromium: browser.version(), interactions, faults };
  } finally {
    await browser.close();
  }
}
