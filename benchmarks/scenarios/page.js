// Runs in Chromium, on production React. The tree is not in the document, so a time holds no layout or paint.
import { tasks } from './probe.js';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from 'scenario';

async function timed(action) {
  const start = performance.now();
  action();
  do {
    // React schedules its work in a microtask.
    await Promise.resolve();
    tasks.shift()?.();
    await Promise.resolve();
  } while (tasks.length > 0);
  return performance.now() - start;
}

function act(container, [kind, selector, text]) {
  const node = container.querySelector(selector);
  if (kind === 'click') return () => node.click();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(node, text);
  return () => node.dispatchEvent(new Event('input', { bubbles: true }));
}

async function play(steps) {
  const container = document.createElement('div');
  const root = createRoot(container);
  const mount = await timed(() => root.render(createElement(App)));
  globalThis.counted = 0;
  let update = 0;
  for (const step of steps) update += await timed(act(container, step));
  return { root, container, mount, update, renders: globalThis.counted };
}

/** The mean times of as many plays as fit. */
export async function sample(steps, milliseconds) {
  const total = { mount: 0, update: 0 };
  let plays = 0;
  for (const end = performance.now() + milliseconds; performance.now() < end; plays++) {
    const { root, mount, update } = await play(steps);
    root.unmount();
    total.mount += mount;
    total.update += update;
  }
  return { mount: total.mount / plays, update: total.update / plays };
}

/** What one app has rendered after its steps, and how much of the JavaScript heap it keeps. */
export async function inspect(steps) {
  const heap = async () => (await gc({ type: 'major', execution: 'async' }), performance.memory.usedJSHeapSize);
  await heap();
  const before = await heap();
  const apps = [];
  // A small app needs many copies to stand out from what the engine itself keeps and frees.
  for (const end = performance.now() + 200; apps.length < 20 || performance.now() < end;) apps.push(await play(steps));
  const kilobytes = ((await heap()) - before) / apps.length / 1024;
  const [{ container, renders }] = apps;
  const html = container.innerHTML;
  for (const { root } of apps) root.unmount();
  return { html, renders, kilobytes };
}
