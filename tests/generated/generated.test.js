import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FRONT_ENDS, runSwc } from '../support/front-ends.js';
import { appBehavesLikeItsSource } from './apps/property.js';
import { behavesLikeItsSource } from './property.js';

// In one run with the plugin, the minifier goes by the syntax contexts that the plugin leaves.
const minifiedBySwc = (source, filename) =>
  runSwc(source, filename, {
    options: {},
    jsc: { transform: { react: { runtime: 'automatic' } }, minify: { compress: true, mangle: true } },
  }).code;

test('generated programs behave like their source through every front end', async () => {
  // The programs repeat keys on purpose, which React warns of.
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const tally = { cached: 0, uncached: 0 };
  await fc.assert(behavesLikeItsSource(tally, [...Object.values(FRONT_ENDS).slice(1), minifiedBySwc]), {
    seed: 1,
    numRuns: 300,
  });
  expect(tally.cached).toBeGreaterThan(tally.uncached);
});

test('generated apps of several files behave like their source, where imports are followed', async () => {
  const tally = { cached: 0, uncached: 0 };
  await fc.assert(appBehavesLikeItsSource(tally, [FRONT_ENDS.babel]), { seed: 1, numRuns: 300 });
  expect(tally.cached).toBeGreaterThan(tally.uncached);
});
