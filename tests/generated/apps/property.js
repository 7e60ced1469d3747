import assert from 'node:assert/strict';
import { transform } from 'automemo';
import fc from 'fast-check';
import { entryOf, isVendor, withFiles } from '../../support/files.js';
import * as shared from '../../support/library.js';
import { createLoader, requirePackage } from '../../support/modules.js';
import { renderSteps } from '../../support/render.js';
import { choices } from '../chooser.js';
import { appOf } from './app.js';
import { GAPS } from './gaps.js';

const { createElement } = requirePackage('react');
const library = { ...shared, Frame: ({ children }) => createElement('nav', null, children) };

const things = (minLength, maxLength) => fc.array(choices(12, 12), { minLength, maxLength, size: 'max' });
const apps = fc
  .tuple(things(1, 4), things(1, 2), things(1, 3))
  .map((parts) => {
    const app = appOf(...parts);
    const sections = Object.entries(app.modules).map(([name, text]) => `// --- ${name}\n${text}`);
    return { ...app, toString: () => sections.join('\n') };
  })
  .filter(({ traits }) => !traits.some((trait) => GAPS.has(trait)));

const FIRST = { a: 1, b: 1 };
const changes = fc.array(
  fc.oneof(
    fc.tuple(fc.constant('click'), fc.nat(1)),
    fc.tuple(fc.constant('click'), fc.constant(0)),
    fc.tuple(fc.constantFrom('a', 'b'), fc.nat(2)),
  ),
  { minLength: 1, maxLength: 6, size: 'max' },
);

/** A change clicks a source's button, if that is shown, or sets a prop. The last two steps change nothing. */
function render(modules, steps) {
  const realNow = Date.now;
  let now = 0;
  let props = FIRST;
  const stepOf =
    ([name, value]) =>
    (app) => {
      now++;
      const button = `[name="${value}"]`;
      if (name !== 'click') app.render((props = { ...props, [name]: value }));
      else if (app.has(button)) app.click(button);
    };
  const again = (app) => app.render({ ...props });
  const { App } = createLoader({ ...modules, library }, (same) => same)(entryOf(modules));
  Date.now = () => now;
  try {
    return renderSteps(App, FIRST, [...steps.map(stepOf), again, again]);
  } finally {
    Date.now = realNow;
  }
}

const compileAll = (modules, compile) =>
  Object.fromEntries(
    Object.entries(modules).map(([name, text]) => [name, isVendor(name) ? text : compile(text, name)]),
  );

/** As `behavesLikeItsSource`. The further front ends must follow imports. */
export const appBehavesLikeItsSource = (tally, others = []) =>
  fc.asyncProperty(apps, changes, async ({ modules, isPure }, steps) => {
    // React only lets go of a root between tasks.
    await new Promise((resolve) => setImmediate(resolve));
    function compile(source, filename) {
      const { code, functions, diagnostics } = transform(source, { filename });
      for (const { status, cached, uncached } of functions) {
        assert.notEqual(status, 'skipped', diagnostics[0]?.message);
        tally.cached += cached.length;
        tally.uncached += uncached.length;
      }
      return code;
    }
    const [sources, ...outputs] = withFiles(modules, (onDisk) => [
      onDisk,
      ...[compile, ...others].map((frontEnd) => compileAll(onDisk, frontEnd)),
    ]);
    const expected = render(sources, steps).seen;
    for (const output of outputs) {
      const { seen, results } = render(output, steps);
      assert.deepEqual(seen, expected);
      if (isPure) assert(results.at(-1) === results.at(-2), 'A repeated render made something new.');
    }
  });
