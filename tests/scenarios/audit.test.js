import { takeAuditWarnings } from 'automemo/runtime';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  takeAuditWarnings();
});
afterEach(() => vi.restoreAllMocks());

const compile = (options) => (source, filename) =>
  filename.startsWith('vendor') ? uncompiled(source, filename) : FRONT_ENDS.transform(source, filename, options);
const again = (app) => app.render({});

/** Gives the warnings, and checks that the app has behaved as it does uncompiled. */
async function warningsOf(files) {
  const { html, counts } = await drive(files, [again, again], compile({ audit: true }));
  await Promise.resolve();
  const warnings = takeAuditWarnings();
  expect({ html, counts }).toEqual(await drive(files, [again, again], uncompiled));
  return warnings;
}

const TICKETS = {
  vendor: 'let last = 0; export const nextTicket = (step) => (last += step);',
  app: `import { nextTicket } from 'vendor';\nexport function App() {\n  return <p><b>{nextTicket(1)}</b></p>;\n}`,
};

test('an impure import gets one warning, with the option that names it', async () => {
  const warnings = await warningsOf(TICKETS);
  expect(warnings).toEqual([expect.stringContaining('app.jsx:3:17: `nextTicket(1)` would be stale')]);
  expect(warnings[0]).toContain('live: { "vendor": { nextTicket: true } }');
  expect(console.warn.mock.calls).toEqual([warnings]);
  expect(takeAuditWarnings()).toEqual([]);
});

test('a child that needs its parent to render it gets a warning, which does not advise the live option', async () => {
  const warnings = await warningsOf({
    vendor: 'let last = 0; export const Visits = () => <b>{++last}</b>;',
    app: `import { Visits } from 'vendor';\nexport function App() {\n  return <p><Visits /></p>;\n}`,
  });
  expect(warnings).toEqual([
    expect.stringMatching(/app.jsx:3:13: `<Visits \/>` would be stale: it would not have rendered/),
  ]);
  expect(warnings[0]).not.toContain('live:');
});

test('an effect on a cached value runs as often as it does uncompiled, and that is no warning', async () => {
  const app = `import { useEffect, useRef } from 'react';
    const Runs = ({ options }) => {
      const node = useRef();
      useEffect(() => { node.current.title += '.'; }, [options]);
      return <i ref={node} />;
    };
    export const App = () => <Runs options={{ size: 1 }} />;`;
  expect(await warningsOf({ app })).toEqual([]);
});

test('without the option, nothing of it is in the output', () => {
  expect(FRONT_ENDS.transform(TICKETS.app, 'app.jsx')).not.toContain('audit');
});
