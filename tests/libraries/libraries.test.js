// Libraries whose objects change in place. With no directive anywhere, the DOM must follow the uncompiled app's.
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { CASES } from './cases.js';

const require = createRequire(import.meta.url);
const neighbour = `import { useCount } from 'probe'; export function Neighbour() { useCount('neighbour'); return <hr />; }`;

describe.each(Object.entries(CASES))('%s', (_, { files, steps, options }) => {
  const all = { ...files, neighbour, app: `import { Neighbour } from 'neighbour';\n${files.app}` };

  test.each(['transform', 'babel'])('through %s', async (name) => {
    const expected = await drive(all, steps, uncompiled, require);
    const actual = await drive(all, steps, (source, filename) => FRONT_ENDS[name](source, filename, options), require);
    expect(actual.html).toEqual(expected.html);
    // Each step shows, and renders the neighbour only where nothing is cached.
    for (const [index, html] of expected.html.slice(1).entries()) expect(html).not.toBe(expected.html[index]);
    expect(expected.counts.some(({ neighbour }) => neighbour)).toBe(true);
    expect(actual.counts.some(({ neighbour }) => neighbour)).toBe(false);
  });
});
