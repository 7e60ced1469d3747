// Bisect through the built binary, on an app that really goes stale: a library's function gives another result for the
// same argument. Each host's cache on disk is on, and warm.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project, SNIPPETS } from './project.js';

function filesOf(size, culprit) {
  const names = Array.from({ length: size - 1 }, (_, index) => `Part${index}`);
  const part = (name) =>
    `export function ${name}({ tick }) {\n  return <b title={tick}>{${name === culprit ? "rate('eur')" : 'tick'}}</b>;\n}\n`;
  return {
    'node_modules/rates/index.js':
      'const rates = {}; exports.rate = (name) => rates[name]; exports.setRate = (name, to) => (rates[name] = to);',
    'parts.jsx': `import { rate } from 'rates';\n${names.map(part).join('')}`,
    'check.jsx': `import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { setRate } from 'rates';
      import * as parts from './parts.jsx';
      const App = ({ tick }) => Object.entries(parts).map(([name, Part]) => <Part key={name} tick={tick} />);
      export function check(document) {
        const node = document.createElement('div');
        const root = createRoot(node);
        for (const tick of ['old', 'new']) {
          setRate('eur', tick);
          flushSync(() => root.render(<App tick={tick} />));
        }
        if (node.textContent.includes('old')) throw new Error('stale');
      }`,
  };
}

const PAGE = "new (require('jsdom').JSDOM)().window";
const TEST = "import { check } from './check.jsx'; test('fresh', () => check((globalThis.window = page).document));";

/** Runs the command once to fill its cache, and once after the fix. Gives the number of runs that bisect took. */
function bisect(app, culprit, ...command) {
  expect(() => app.node(...command)).toThrow('stale');
  const before = readdirSync(app.root);
  const printed = app.bin('automemo', 'bisect', '--write', '--', process.execPath, ...command);
  const line = 2 + 3 * Number(culprit.slice('Part'.length));
  expect(printed).toContain('The command passes with 1 of');
  expect(printed).toContain(
    `parts.jsx:${line}:8  ${culprit}\n  Likely causes:\n    line ${line + 1}  rate('eur'): cached once\n`,
  );
  expect(readdirSync(app.root)).toEqual(before);
  expect(app.read('parts.jsx')).toContain(`${culprit}({ tick }) {\n  'use no memo';\n  return`);
  app.node(...command);
  return printed.match(/^Run \d+/gm).length;
}

const IN_PAGE = `const { check } = require('./out.cjs'); check((globalThis.window = ${PAGE}).document);`;

test('an esbuild script: one culprit among 400 functions takes at most 14 runs', () => {
  const app = project({
    ...filesOf(400, 'Part271'),
    'test.cjs': `require('esbuild').build({
      entryPoints: ['check.jsx'], outfile: 'out.cjs', bundle: true, packages: 'external', platform: 'node', jsx: 'automatic',
      plugins: [require('automemo/esbuild')()],
    }).then(() => { ${IN_PAGE} });`,
  });
  expect(bisect(app, 'Part271', 'test.cjs')).toBeLessThanOrEqual(14);
});

test('Vitest', () => {
  const app = project({
    ...filesOf(3, 'Part0'),
    'vitest.config.js': `import automemo from 'automemo/vite';
      export default {
        plugins: [automemo()],
        test: { globals: true, experimental: { fsModuleCache: true, fsModuleCachePath: 'cache' } },
      };`,
    'fresh.test.js': `const page = ${PAGE}; ${TEST}`,
  });
  bisect(app, 'Part0', app.binOf('vitest'), 'run');
});

test('Jest', () => {
  const app = project({
    ...filesOf(3, 'Part0'),
    ...SNIPPETS['Babel and Jest'],
    'package.json': '{}',
    'jest.config.js': "module.exports = { cacheDirectory: 'cache', testEnvironment: './page.js' };",
    'page.js': `const fromJest = require('node:module').createRequire(require.resolve('jest'));
      const { TestEnvironment } = fromJest('jest-environment-node');
      module.exports = class extends TestEnvironment {
        async setup() { this.global.page = ${PAGE}; }
      };`,
    'fresh.test.js': TEST,
  });
  bisect(app, 'Part0', app.binOf('jest'));
});

test('webpack with babel-loader', () => {
  const app = project({
    ...filesOf(3, 'Part0'),
    ...SNIPPETS['Babel and Jest'],
    'test.cjs': `require('webpack')({
      mode: 'none', target: 'node', entry: './check.jsx', externals: /^(react|rates|automemo)/, externalsType: 'commonjs',
      output: { path: __dirname, filename: 'out.cjs', library: { type: 'commonjs2' } },
      cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' },
      module: { rules: [{ test: /jsx$/, loader: 'babel-loader', options: { cacheDirectory: 'cache' } }] },
    }, () => { ${IN_PAGE} });`,
  });
  bisect(app, 'Part0', 'test.cjs');
});
