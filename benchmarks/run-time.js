// The scenarios in Chromium: uncompiled, memoized by hand, and under each compiler.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { OVERHEAD, SCENARIOS } from '../tests/scenarios/scenarios.js';
import { launch } from '../tests/support/chromium.js';
import { withFiles } from '../tests/support/files.js';
import { COMPILERS, distFile } from './compilers.js';
import { inTurns, median, quantile } from './measure.js';
import { BY_HAND, byHand, FLOORS } from './scenarios/by-hand.js';
import { edited } from './scenarios/edit.js';
import { rowModuleOf, VARIATIONS } from './scenarios/variations.js';

// Short turns, since a shared machine changes its speed within a second.
const ROUNDS = 40;
const SAMPLE_MS = 2;
// The same code differs by a tenth from page to page, by how the engine happens to optimise it.
const PAGES = 8;
/** Those with long lists. In the others, every contestant takes the time that React needs for any update. */
const TIMED = [4, 5, 6, 7, 15];
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

async function bundle([app, row]) {
  const scenario = {
    name: 'scenario',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^(scenario|\.\/row\.jsx)$/ }, ({ path }) => ({ path, namespace: 'scenario' }));
      onLoad({ filter: /./, namespace: 'scenario' }, ({ path }) => ({
        contents: path === 'scenario' ? app : row,
        loader: 'jsx',
        resolveDir: pathOf('.'),
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [pathOf('scenarios/page.js')],
    absWorkingDir: pathOf('.'),
    alias: { probe: pathOf('scenarios/probe.js'), 'automemo/runtime': distFile('runtime.js'), react: 'react' },
    plugins: [scenario],
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    globalName: 'latest',
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** All variants share one page, each with a React of its own, since processes differ by more than they do. */
async function open(browser, scripts) {
  const page = await browser.newPage();
  // An isolated page has a finer clock.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  await page.route('**', (route) => route.fulfill({ headers, contentType: 'text/html', body: '' }));
  await page.goto('http://localhost/');
  for (const [variant, script] of scripts)
    await page.addScriptTag({ content: `${script};globalThis[${JSON.stringify(variant)}] = latest;` });
  return page;
}

const RECORDER = { click: (...args) => ['click', ...args], type: (...args) => ['type', ...args] };
const spreadOf = (times) => ({ times, median: median(times), low: quantile(times, 0.25), high: quantile(times, 0.75) });

async function measure(browser, name, { files, steps }, edits = []) {
  const split = (source) => {
    const app = edited(source, edits);
    return app.includes('./row.jsx') ? [app, rowModuleOf(source)] : [app];
  };
  async function compiled(compiler) {
    const compile = await COMPILERS[compiler].load();
    const [app, row] = split(files.app);
    // On disk, automemo follows the import.
    return withFiles({ './app.jsx': app, ...(row && { './row.jsx': row }) }, (modules) =>
      Object.entries(modules).map(([path, source]) => compile(source, path)),
    );
  }
  const sources = {
    uncompiled: split(files.app),
    'by hand': split(byHand(files.app, BY_HAND[name])),
    'React Compiler': await compiled('React Compiler in Babel'),
    automemo: await compiled('automemo transform'),
    ...(name in FLOORS && edits.length === 0 && { floor: [byHand(files.app, FLOORS[name])] }),
  };
  const actions = steps.map((step) => step(RECORDER));
  const variants = Object.keys(sources);
  const scripts = await Promise.all(variants.map(async (variant) => [variant, await bundle(sources[variant])]));
  const samples = Object.fromEntries(variants.map((variant) => [variant, []]));
  let states;
  for (let index = 0; index < PAGES; index++) {
    scripts.push(scripts.shift());
    const page = await open(browser, scripts);
    const inEach = (rounds, method, ...args) =>
      inTurns(
        scripts.map(([variant]) => variant),
        rounds,
        (variant) =>
          page.evaluate(
            ([own, called, given]) => globalThis[own][called](...given),
            [variant, method, [actions, ...args]],
          ),
      );
    await inEach(2, 'sample', 150);
    for (const [variant, own] of Object.entries(await inEach(ROUNDS, 'sample', SAMPLE_MS)))
      samples[variant].push(...own);
    states ??= await inEach(1, 'inspect');
    await page.close();
  }

  const results = variants.map((variant) => {
    const [{ html, ...counts }] = states[variant];
    if (html !== states.uncompiled[0].html) throw new Error(`"${name}" shows something else with ${variant}.`);
    const timesOf = (phase) => spreadOf(samples[variant].map((each) => each[phase]));
    return [variant, { ...counts, mount: timesOf('mount'), update: timesOf('update') }];
  });
  return Object.fromEntries(results);
}

export async function runTime() {
  const browser = await launch(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
  try {
    const all = Object.entries({ ...SCENARIOS, ...OVERHEAD });
    const [scenarios, variations] = [[], []];
    for (const number of TIMED)
      scenarios.push({ number, name: all[number - 1][0], ...(await measure(browser, ...all[number - 1])) });
    for (const [number, name, edits] of VARIATIONS)
      variations.push({ number, name, ...(await measure(browser, ...all[number - 1], edits)) });
    return { chromium: browser.version(), scenarios, variations };
  } finally {
    await browser.close();
  }
}
