// Takes the contestants through each screen: first to compare their pages and count renders, then against the clock.
import { launch } from '../../tests/support/chromium.js';
import { inTurns } from '../measure.js';
import { bundle, VARIANTS } from './bundle.js';
import { APPS } from './screens.js';
import { openTab } from './tab.js';

/** The first pass fills caches, so it is the second whose renders are reported. */
const CHECKED_PASSES = 2;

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

async function measure(tabs, { shows, steps }, rounds) {
  const faults = [];
  async function check(when, selector) {
    for (const [variant, fault] of await faultsOf(tabs, selector)) faults.push({ variant, when, fault });
  }
  const results = steps.map(({ name }) => ({
    name,
    ...Object.fromEntries(VARIANTS.map((variant) => [variant, { samples: [] }])),
  }));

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
        const tabs = {};
        for (const variant of VARIANTS)
          tabs[variant] = await openTab(browser, builds[variant], screen.hash, `${app}, ${variant}`);
        const own = await measure(tabs, screen, rounds);
        interactions.push(...own.results.map((result) => ({ app, ...result })));
        faults.push(...own.faults.map((fault) => ({ app, ...fault })));
        for (const { page } of Object.values(tabs)) await page.close();
      }
    }
    return { chromium: browser.version(), interactions, faults };
  } finally {
    await browser.close();
  }
}
