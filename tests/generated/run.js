// The long run: npm run test:generated -- [programs] [seed] [share of them that have several files]
process.env.NODE_ENV = 'production';
const { default: fc } = await import('fast-check');
const { appBehavesLikeItsSource } = await import('./apps/property.js');
const { behavesLikeItsSource } = await import('./property.js');

const [programs = 100_000, seed = 1, share = 0.3] = process.argv.slice(2).map(Number);
const apps = Math.round(programs * share);

async function hasDifference(kind, property, numRuns) {
  if (numRuns === 0) return false;
  const tally = { cached: 0, uncached: 0 };
  const { failed, counterexample, errorInstance } = await fc.check(property(tally), { numRuns, seed });
  const uncached = ((100 * tally.uncached) / (tally.cached + tally.uncached)).toFixed(1);
  console.log(
    failed
      ? `${counterexample[0]}\nChanges: ${JSON.stringify(counterexample[1])}\n${errorInstance.message}`
      : `${numRuns} programs of ${kind}, no difference. ${uncached}% of their values are reported as uncached.`,
  );
  return failed;
}

const failed =
  (await hasDifference('several files', appBehavesLikeItsSource, apps)) ||
  (await hasDifference('one file', behavesLikeItsSource, programs - apps));
// React's scheduler would keep the process alive.
process.stdout.write('', () => process.exit(Number(failed)));
