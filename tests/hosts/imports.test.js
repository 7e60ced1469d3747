// The hosts' aliases are followed, and an edit of a helper compiles its callers again.
import { expect, test, vi } from 'vitest';
import { open } from './browser.js';
import { BUILDS } from './builds.js';
import { project, SNIPPETS } from './project.js';

const PURE = 'export const stamp = (text) => [text, " at noon"];';
const CLOCK = 'export const stamp = (text) => [text, " at ", Date.now()];';
/** The caller's own import is not the file that changes. */
const helpersIn = (folder, stamp) => ({
  [`${folder}/lib/index.js`]: "export * from './stamp.js';",
  [`${folder}/lib/stamp.js`]: stamp,
});

const VIEW = `import { stamp } from 'helpers';
export const View = ({ text }) => <p>{stamp(text)}</p>;`;
/** A cached call has its argument for a key. */
const CACHED = /\.(key|due)\(\d+, text\)/;

const LIB = "process.cwd() + '/src/lib/index.js'";
const ALIASES = {
  Vite: ['plugins:', `resolve: { alias: { helpers: ${LIB} } }, $&`],
  webpack: ['plugins:', `resolve: { alias: { helpers$: ${LIB} } }, $&`],
  Rspack: ['plugins:', `resolve: { alias: { helpers: ${LIB} } }, $&`],
  esbuild: ['plugins:', "alias: { helpers: './src/lib/index.js' }, $&"],
};

test.each(Object.keys(ALIASES))('%s: an alias is followed', (heading) => {
  const main = "import { View } from './View.jsx'; console.log(String(View));";
  const app = project({ ...SNIPPETS[heading], ...helpersIn('src', PURE), 'src/View.jsx': VIEW, 'src/main.jsx': main });
  app.edit(Object.keys(SNIPPETS[heading])[0], ...ALIASES[heading]);
  const [bundle, build] = BUILDS[heading];
  const built = () => (build(app), app.node(bundle));
  expect(built()).toMatch(CACHED);
  app.write(helpersIn('src', CLOCK));
  expect(built()).not.toMatch(CACHED);
});

const watchWith = (name, config) => `import pack from '${name}';
import config from './${config}';
pack({ ...config, mode: 'development', devtool: false, externals: /^react/ }).watch({}, (error, stats) => console.log(error ?? String(stats)));`;

const WATCHERS = {
  Vite: `import { build } from 'vite';
    build({ build: { ssr: 'src/main.jsx', watch: {} } });`,
  Rollup: `import { watch } from 'rollup';
    import config from './rollup.config.js';
    watch(config).on('event', ({ error }) => error && console.log(error.message));`,
  webpack: watchWith('webpack', 'webpack.config.cjs'),
  Rspack: watchWith('@rspack/core', 'rspack.config.js'),
  esbuild: SNIPPETS.esbuild['build.js']
    .replace('{ build }', '{ context }')
    .replace(/await build\(([^]*)\);/, "(await context({ ...$1, external: ['react'], logLevel: 'info' })).watch();"),
};

test.each(Object.keys(WATCHERS))(
  '%s: a watcher compiles the caller when a helper changes or appears',
  async (heading) => {
    const view = VIEW.replace('helpers', './lib/index.js');
    const app = project({
      ...SNIPPETS[heading],
      ...helpersIn('src', PURE),
      'src/main.jsx': `${view}\nconsole.log(View);`,
      'watch.js': WATCHERS[heading],
    });
    app.start('watch.js');
    /** A watcher may not have begun to listen yet, so the file is written until the bundle shows it. */
    async function bundleWith(name, text, mark, more) {
      let writes = 0;
      return vi.waitFor(
        () => {
          if (writes++ % 10 === 0) app.write({ [name]: text.replace(' at ', ` ${mark}${writes} `), ...more });
          const bundle = app.read('dist/main.js');
          expect(bundle).toContain(mark);
          return bundle;
        },
        { timeout: 60_000, interval: 300 },
      );
    }
    expect(await bundleWith('src/lib/stamp.js', PURE, 'first-edit')).toMatch(CACHED);
    expect(await bundleWith('src/lib/stamp.js', CLOCK, 'second-edit')).not.toMatch(CACHED);
    const barrel = { 'src/lib/index.js': "export * from './later.js';" };
    app.write(barrel);
    await vi.waitFor(() => expect(app.printed()).toMatch(/later\.js/), 60_000);
    // Rollup and Vite do not watch for a file that is missing.
    const saved = /Vite|Rollup/.test(heading) ? barrel : {};
    expect(await bundleWith('src/lib/later.js', CLOCK, 'third-edit', saved)).not.toMatch(CACHED);
  },
);

const MAIN = `import { createRoot } from 'react-dom/client';
import { Canvas } from './Canvas.jsx';
import { Meter } from './Meter.jsx';
import './style.css';
const App = () => <main><Canvas /><Meter /></main>;
(globalThis.app ??= createRoot(document.getElementById('root'))).render(<App />);
globalThis.isUntouched = false;`;

const DEV_SERVERS = [
  ['Vite', '.', 'dev'],
  ['Vite', 'vite-7', 'dev'],
  ['Next', '.', 'dev --turbopack'],
  ['Next', '.', 'dev --webpack'],
];

test.each(DEV_SERVERS)(
  '%s in %s: a helper that starts to read the clock is called on each render, under %s',
  async (heading, under, command) => {
    const isVite = heading === 'Vite';
    const [folder, caller, labels] = isVite
      ? ['src', 'src/Canvas.jsx', ['pixel 3', 'pixel 4']]
      : ['app', 'app/Hall.jsx', ['C4', 'C5']];
    const app = project(
      { ...SNIPPETS[heading], ...helpersIn(folder, PURE) },
      { example: heading.toLowerCase(), under },
    );
    app.edit(caller, /const TITLE([^]*)\{TITLE\}/, "import { stamp } from 'helpers';\nconst TITLE$1{stamp(TITLE)}");
    if (isVite) {
      app.edit('vite.config.js', ...ALIASES.Vite);
      // This file rests on the helper too. It is only to run again if its output changes.
      app.write({ 'src/main.jsx': MAIN });
    } else {
      const aliases = `turbopack: { resolveAlias: { helpers: './app/lib/index.js' } },
      webpack: (config) => ((config.resolve.alias.helpers = process.cwd() + '/app/lib'), config),`;
      app.edit('next.config.mjs', 'reactStrictMode', `${aliases} $&`);
    }
    const { page, shows, problems } = await open(await app.serve(heading.toLowerCase(), ...command.split(' ')));
    await shows('h1', 'at noon');
    await page.evaluate(() => (globalThis.isUntouched = true));

    // Next may miss an edit just after the page has loaded.
    async function edit(text, shown) {
      let edits = 0;
      await vi.waitFor(async () => {
        app.write({ [`${folder}/lib/stamp.js`]: `${text} // ${++edits}` });
        await page.getByRole('heading', { name: shown }).waitFor({ timeout: 8000 });
      }, 60_000);
    }
    await edit(PURE.replace('noon', 'dusk'), /at dusk/);
    if (isVite) expect(await page.evaluate(() => globalThis.isUntouched)).toBe(true);
    await edit(CLOCK, /at \d/);
    for (const label of labels) {
      const before = await page.locator('h1').textContent();
      await page.getByLabel(label, { exact: true }).click();
      await expect.poll(() => page.locator('h1').textContent(), { timeout: 10_000 }).not.toBe(before);
    }
    expect(problems).toEqual([]);
  },
);
