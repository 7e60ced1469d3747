import { afterEach, describe, expect, test, vi } from 'vitest';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { SCENARIOS } from './scenarios.js';

afterEach(() => vi.restoreAllMocks());

const audited = (source, filename) => FRONT_ENDS.transform(source, filename, { audit: true });

describe.each(Object.entries(SCENARIOS))('%s', (_, { files, steps, ideal }) => {
  let reference;
  const expected = () => (reference ??= drive(files, steps, uncompiled));

  test.each(['transform', 'babel', 'swc'])('reaches its ideal counts through %s', async (name) => {
    const { html, counts } = await expected();
    expect(counts).not.toEqual(ideal);
    expect(await drive(files, steps, FRONT_ENDS[name])).toEqual({ html, counts: ideal });
  });

  test('gives audit mode nothing to warn of', async () => {
    const warn = vi.spyOn(console, 'warn');
    expect((await drive(files, steps, audited)).html).toEqual((await expected()).html);
    expect(warn).not.toHaveBeenCalled();
  });
});

test('audit mode finds an impure import, warns once, and shows the fresh value', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const files = {
    tickets: 'let last = 0; export const nextTicket = (step) => (last += step);',
    app: `import { nextTicket } from 'tickets';\nexport function App() {\n  return <p><b>{nextTicket(1)}</b></p>;\n}`,
  };
  const { html } = await drive(files, [(app) => app.render({}), (app) => app.render({})], audited);
  expect(html).toEqual(['<p><b>1</b></p>', '<p><b>2</b></p>', '<p><b>3</b></p>']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('app.jsx:3:17: `nextTicket(1)`')]]);
  expect(FRONT_ENDS.transform(files.app, 'app.jsx')).not.toContain('audit');
});
