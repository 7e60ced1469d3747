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
