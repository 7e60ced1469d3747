// Runs in Chromium before the app, and does what the driver asks.
import { ACTIONS, focus } from './actions.js';
import { fireNext } from './clock.js';
import { tally } from './commits.js';

export { snapshot } from './snapshot.js';

/** Debounces and transitions are over by then. */
const REST_MS = 1000;
const MOST_COMMITS = 200;

const frame = () => new Promise(requestAnimationFrame);
const idle = () => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
/** Asked for during a frame, it comes once that frame is laid out and painted. */
const painted = () => scheduler.postTask(() => performance.now(), { priority: 'user-blocking' });

async function quiet() {
  for (let before; before !== tally.commits;) {
    if (tally.commits > MOST_COMMITS) throw new Error('The page renders without end.');
    before = tally.commits;
    await frame();
    await idle();
  }
}

export async function rest() {
  const limit = Date.now() + REST_MS;
  do await quiet();
  while (fireNext(limit));
}

function find(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`Nothing matches ${selector}.`);
  return element;
}

export const shows = (selector) => document.querySelector(selector) !== null;

/** Moving the focus is no part of a step. */
export async function prepare({ target }) {
  if (!target || find(target) === document.activeElement) return;
  focus(find(target));
  await rest();
}

/** The action starts with a frame, so that no time is spent waiting for the next. */
export async function perform({ action, target, text }, isCounting) {
  Object.assign(tally, { commits: 0, renders: 0, isCounting });
  const element = target && find(target);
  await frame();
  const start = performance.now();
  await ACTIONS[action](element, text);
  const paint = (await painted()) - start;
  await rest();
  return { paint, renders: tally.renders };
}
