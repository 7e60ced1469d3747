import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { resolveOptions, summariseModule } from '@automemo/core-ir';
import { Imports, Resolver } from '@automemo/imports';
import { transform, transformFor } from '@automemo/transform';
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import { FRONT_ENDS } from '../../../tests/support/front-ends.js';
import { folderWith } from './folder.js';

const PURE = 'export const age = (time) => [2000 - time];';
const CLOCK = 'export const age = (time) => [Date.now() - time];';
const appOf = (source) => `import { age } from '${source}';
export function Age({ time }) {
  return <p>{age(time)}</p>;
}`;

const compile = ({ path }, source, options) => transform(appOf(source), { filename: path('Age.jsx'), ...options });
/** A cached call has its argument for a key. */
const isCached = ({ code }) => /\$\.(key|due)\(\d+, time\)/.test(code);

test('an imported helper that reads the clock is called on every render, from the edit on', () => {
  const app = folderWith({ 'age.js': PURE });
  expect(isCached(compile(app, './age'))).toBe(true);
  expect(compile(app, './age').dependencies).toEqual([app.path('age.js')]);
  app.write({ 'age.js': CLOCK });
  expect(isCached(compile(app, './age'))).toBe(false);
  app.remove('age.js');
  expect(isCached(compile(app, './age'))).toBe(true);
});

test('the Babel plugin follows imports too', () => {
  const app = folderWith({ 'age.js': CLOCK });
  const withBabel = (options) => ({ code: FRONT_ENDS.babel(appOf('./age'), app.path('Age.jsx'), options) });
  expect([withBabel(), withBabel({ followImports: false })].map(isCached)).toEqual([false, true]);
});

test('nothing is read with the option off, or for a relative name', () => {
  const app = folderWith({ 'age.js': CLOCK });
  const off = compile(app, './age', { followImports: false });
  const unplaced = compile(app, app.path('age.js'), { filename: 'Age.jsx' });
  expect([off, unplaced].map(isCached)).toEqual([true, true]);
  expect([...off.dependencies, ...unplaced.dependencies]).toEqual([]);
});

test.each([
  ['does not parse', `${CLOCK} {`],
  ['is binary', '\0\u0001\uFFFD'],
  ['is too deep', `${CLOCK} ${'['.repeat(100_000)}`],
  ['exports itself', "export { age } from './age'; export * from './age';"],
])('an import that %s is unknown code, and is watched', (_, text) => {
  const app = folderWith({ 'age.js': text });
  const result = compile(app, './age');
  expect(result.code).toBe(compile(app, './age', { followImports: false }).code);
  expect(result.dependencies).toEqual([app.path('age.js')]);
});

test('a file behind `export *` is watched for a name that it does not export yet', () => {
  const app = folderWith({ 'age.js': "export * from './more';", 'more.js': 'export const other = 1;' });
  expect(compile(app, './age').dependencies).toEqual([app.path('age.js'), app.path('more.js')]);
});

test('a cycle ends, and gives the same from whichever file it is entered', () => {
  const files = {
    'a.js': "import { age as b } from './b'; export const age = (time) => (time > 0 ? b(time - 1) : []);",
    'b.js': "import { age as c } from './c'; export const age = (time) => c(time);",
    'c.js': "import { age as a } from './a'; export const age = (time) => [a(time), Date.now()];",
  };
  for (const order of ['abc', 'bca', 'cba']) {
    const app = folderWith(files);
    for (const name of order) {
      const result = compile(app, `./${name}`);
      expect(isCached(result)).toBe(false);
      expect(result.dependencies.toSorted()).toEqual(Object.keys(files).map(app.path));
    }
  }
});

test.each([
  ['names', (name) => `export { ${name} } from './${name}';`],
  ['stars', (name) => `export * from './${name}';`],
])('of a barrel of 2,000 %s, only what is asked for is parsed', (_, lineOf) => {
  const names = Array.from({ length: 2000 }, (_, index) => (index === 1500 ? 'age' : `part${index}`));
  const parts = names.map((name) => [`parts/${name}.js`, CLOCK.replace('age', name)]);
  const app = folderWith({ ...Object.fromEntries(parts), 'parts/index.js': names.map(lineOf).join('\n') });
  const parsed = [];
  function summarise(text, file) {
    parsed.push(file);
    return summariseModule(parse(text, { sourceType: 'module' }).program, resolveOptions(), file);
  }
  const setup = { runtimeSource: 'automemo/runtime', imports: new Imports(summarise, new Resolver(), true) };
  expect(isCached(transformFor(setup, appOf('./parts'), { filename: app.path('Age.jsx') }))).toBe(false);
  expect(parsed).toEqual([app.path('parts/index.js'), app.path('parts/age.js')]);
});

test('without the binary of oxc-resolver, every import is unknown code', () => {
  const app = folderWith({ 'age.js': CLOCK });
  const script = `require(${JSON.stringify(fileURLToPath(new URL('../../../dist/index.cjs', import.meta.url)))})
    .transform(${JSON.stringify(appOf('./age'))}, { filename: ${JSON.stringify(app.path('Age.jsx'))} }).code`;
  const run = (...flags) => ({ code: execFileSync(process.execPath, [...flags, '-p', script], { encoding: 'utf8' }) });
  expect([run(), run('--no-addons')].map(isCached)).toEqual([false, true]);
});
