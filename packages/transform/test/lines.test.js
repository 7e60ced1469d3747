// What the plugins emit, for each fixture.
import { readdirSync, readFileSync } from 'node:fs';
import automemo from '@automemo/babel-plugin';
import { importsFor, transformFor } from '@automemo/transform';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { describe, expect, test } from 'vitest';
import { FRONT_ENDS, runBabel, runSwc, uncompiled } from '../../../tests/support/front-ends.js';
import * as library from '../../../tests/support/library.js';
import { createLoader } from '../../../tests/support/modules.js';
import { renderSeries } from '../../../tests/support/render.js';

const SETUP = { runtimeSource: 'automemo/runtime', imports: importsFor(), keepsLines: true };
const forBuild = (source, filename) => transformFor(SETUP, source, { filename }).code;
const forDevelopment = (source, filename) => transformFor({ ...SETUP, keepsOrder: true }, source, { filename }).code;
const throughBabel = (source, filename) =>
  runBabel(source, filename, [automemo], { envName: 'development', retainLines: true });

const fixtures = new URL('../../../fixtures/', import.meta.url);
const names = readdirSync(fixtures, { recursive: true }).filter((name) => /^[\w-]+\/[\w-]+\.[jt]sx$/.test(name));
const printed = (code) => runSwc(code, 'any.tsx', { minify: true }).code.replaceAll(';', '');

describe.each(names)('%s', (name) => {
  const source = readFileSync(new URL(name, fixtures), 'utf8');

  test('gains no line, and is the same program, also without semicolons', () => {
    for (const text of [source, source.replaceAll(/;$(?!\s*[([`<])/gm, '')]) {
      const code = forBuild(text, name);
      expect(code.split('\n')).toHaveLength(text.split('\n').length);
      expect(printed(code)).toBe(printed(FRONT_ENDS.transform(text, name)));
    }
  });

  if (forDevelopment(source, name) === forBuild(source, name)) return;

  test.each([forDevelopment, throughBabel])('behaves like its source in development, %#', (inDevelopment) => {
    function run(compile) {
      const modules = { [name]: source, library: { ...library, countWork() {} } };
      const { component, renders = [{}], reuses } = createLoader(modules, compile)(name).fixture;
      const series = renders.flatMap((props) => [props, { ...props }]);
      return { ...renderSeries(component, series), reuses };
    }
    const { seen, results, reuses } = run(inDevelopment);
    expect(seen).toEqual(run(uncompiled).seen);
    if (reuses) expect(results[1]).toBe(results[0]);
  });
});

function linesOfElements(code) {
  const lines = [];
  traverseFast(parse(code, { sourceType: 'module', plugins: ['jsx'] }), ({ type, name, loc }) => {
    if (type === 'JSXOpeningElement') lines.push(`${loc.start.line} ${name.name}`);
  });
  return lines;
}

test('in development no element leaves its line, and a costly call keeps its cache', () => {
  const source = `function Report({ rows, title, t1_ }) {
    return (
      <main lang={t1_}>
        <h1>{title}</h1>
        <hr />
        <p>
          <b>{sum(rows)}</b>
          {title > 'a' && <i />}
        </p>
      </main>
    );
  }`;
  const code = forDevelopment(source, 'a.jsx');
  expect(linesOfElements(code)).toEqual(linesOfElements(source));
  expect(linesOfElements(throughBabel(source, 'a.jsx'))).toEqual(linesOfElements(source));
  expect(linesOfElements(forBuild(source, 'a.jsx'))).not.toEqual(linesOfElements(source));

  let sums = 0;
  const file = `import { sum } from 'library'; export default ${source}`;
  const { default: Report } = createLoader({ file, library: { sum: () => ++sums } }, forDevelopment)('file');
  const rows = [];
  const { seen } = renderSeries(
    Report,
    ['a', 'b'].map((title) => ({ rows, title, t1_: 'en' })),
  );
  expect([sums, seen[1]]).toEqual([1, expect.stringMatching(/"en".*>b<.*<i>/)]);
});
