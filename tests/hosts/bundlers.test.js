import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILDS } from './builds.js';
import { HOSTS, project, SNIPPETS } from './project.js';
import { CARD, mainOf, REUSED, runInDom, THROWN_AT } from './small-app.js';

// The second card lies in a package that has not installed automemo.
test.each(Object.keys(BUILDS).flatMap((heading) => ['src/Card.jsx', '../ui/Card.jsx'].map((card) => [heading, card])))(
  '%s compiles %s, and an error maps to its place',
  (heading, card) => {
    const app = project({ ...SNIPPETS[heading], [card]: CARD, 'src/main.jsx': mainOf(`../${card}`) });
    const [bundle, build] = BUILDS[heading];
    expect(build(app)).not.toMatch(/warning|error|unresolved/i);
    const printed = runInDom(app, bundle);
    expect(printed).toContain(REUSED);
    expect(printed).toContain(THROWN_AT);
  },
);

test("the loader's map goes on through an earlier loader's", () => {
  const app = project({ ...SNIPPETS['The loader'], 'src/Card.jsx': CARD, 'src/main.jsx': mainOf('./Card.jsx') });
  const earlier = "{ loader: 'babel-loader', options: { parserOpts: { plugins: ['jsx'] }, compact: true } }";
  app.edit('webpack.config.cjs', "'automemo/loader'", `'automemo/loader', ${earlier}`);
  BUILDS.webpack[1](app);
  expect(runInDom(app, 'dist/main.cjs')).toMatch(new RegExp(`${REUSED}[^]*${THROWN_AT}`));
});

test.each(['.', 'vite-7'])('Vite in %s: the plugin sees the JSX, also after one that compiles it early', (under) => {
  const config = `import react from '@vitejs/plugin-react-swc';
    import automemo from 'automemo/vite';
    export default { plugins: [react({ plugins: [] }), automemo()] };`;
  const app = project(
    { 'vite.config.js': config, 'src/Card.jsx': CARD, 'src/main.jsx': mainOf('./Card.jsx') },
    { under },
  );
  BUILDS.Vite[1](app);
  expect(runInDom(app, 'dist/main.js')).toContain(REUSED);
});

test("in webpack, the app's own `pre` loaders read the source", () => {
  const app = project({
    ...SNIPPETS.webpack,
    'src/main.jsx': CARD,
    'show.cjs': 'module.exports = (source) => (console.log(source), source);',
  });
  app.edit('webpack.config.cjs', 'rules: [', "$&{ test: /main/, enforce: 'pre', loader: __dirname + '/show.cjs' }, ");
  expect(BUILDS.webpack[1](app)).toContain(CARD);
});

test('a file that automemo cannot parse is left to the host, with a warning', () => {
  const app = project({ ...SNIPPETS.esbuild, 'src/main.jsx': 'export const A = () => <p>{1 +}</p>;' });
  expect(() => app.node('build.js')).toThrow(/automemo left a file as it is\. .*main\.jsx:1:31/);
});

test('SWC reads the plugin from .swcrc', () => {
  const app = project({ ...SNIPPETS.SWC, 'Card.jsx': CARD, 'main.jsx': mainOf('./Card.js') });
  const compile = (name) => app.node('-p', `require('@swc/core').transformFileSync('${name}.jsx').code`);
  app.write({ 'Card.js': compile('Card'), 'main.js': compile('main') });
  expect(runInDom(app, 'main.js')).toContain(REUSED);
});

test('a library with the runtime inlined runs without automemo', () => {
  const app = project({
    ...SNIPPETS.Libraries,
    'src/Card.jsx': `${CARD}const Map = 0, Object = 0;`,
    'src/main.jsx': mainOf('./Card.jsx'),
  });
  app.run('sh', 'build.sh');
  app.run('rm', '-r', 'node_modules');
  app.require('esbuild').buildSync({
    entryPoints: [app.path('compiled/main.jsx')],
    outfile: app.path('main.js'),
    bundle: true,
    jsx: 'automatic',
  });
  expect(runInDom(app, 'main.js')).toContain(REUSED);
});

test('each snippet of the set-up page has a test', () => {
  const tests = readdirSync(HOSTS)
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => readFileSync(join(HOSTS, name), 'utf8'))
    .join('');
  const isRun = (heading) =>
    heading in BUILDS ||
    tests.includes(`'${heading}'`) ||
    tests.includes(`SNIPPETS.${heading}`) ||
    tests.includes(`  ${heading}: {`);
  expect(Object.keys(SNIPPETS).filter((heading) => !isRun(heading))).toEqual([]);
});
