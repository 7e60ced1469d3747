// The long run: npm run test:generated -- [programs] [seed]
process.env.NODE_ENV = 'production';
const { default: fc } = await import('fast-check');
const { behavesLikeItsSource } = await import('./property.js');

const [numRuns = 100_000, seed = 1] = process.argv.slice(2).map(Number);
const tally = { cached: 0, uncached: 0 };
const { failed, counterexample, errorInstance } = await fc.check(behavesLikeItsSource(tally), { numRuns, seed });
if (failed)
  console.log(`${counterexample[0]}\nChanges: ${JSON.stringify(counterexample[1])}\n${errorInstance.message}`);
else
  console.log(
    `${numRuns} programs, no difference. ${((100 * tally.uncached) / (tally.cached + tally.uncached)).toFixed(1)}% of their values are reported as uncached.`,
  );
// React's scheduler would keep the process alive.
process.stdout.write('', () => process.exit(Number(failed)));
