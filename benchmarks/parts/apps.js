import { VARIANTS } from '../apps/bundle.js';
import { runInteractions } from '../apps/interactions.js';
import { table, times, whole } from '../draw.js';
import { geometricMean, median, quantile } from '../measure.js';

const ROUNDS = 18;
const PEERS = VARIANTS.filter((variant) => variant !== 'automemo');
const HEAD = ['', ...VARIANTS, ...PEERS.map((peer) => `Against ${peer}`)];

/** `valuesOf` gives one contestant's figures for an interaction, one for each round. */
const ratiosOf = (own, peer, valuesOf) =>
  valuesOf(own.automemo).map((value, round) => value / valuesOf(own[peer])[round]);
const samplesOf =
  (field) =>
  ({ samples }) =>
    samples.map((each) => each[field]);

function tableOf(interactions, valuesOf, format) {
  const ratio = (own, peer) => median(ratiosOf(own, peer, valuesOf));
  const rows = interactions.map((own) => [
    `${own.app}: ${own.name}`,
    ...VARIANTS.map((variant) => format(valuesOf(own[variant]))),
    ...PEERS.map((peer) => times(ratio(own, peer))),
  ]);
  const means = [
    'Geometric mean',
    ...VARIANTS.map((variant) => format([geometricMean(interactions.map((own) => median(valuesOf(own[variant]))))])),
    ...PEERS.map((peer) => times(geometricMean(interactions.map((own) => ratio(own, peer))))),
  ];
  return table(HEAD, [...rows, means]);
}

function milliseconds(values) {
  const spread = (quantile(values, 0.75) - quantile(values, 0.25)) / 2;
  return median(values).toFixed(1) + (values.length > 1 ? ` ± ${spread.toFixed(1)}` : '');
}

/** What is slower than uncompiled in three rounds of four, by either time. */
function slowerOnes(interactions) {
  const isSlower = (own, field) => quantile(ratiosOf(own, 'uncompiled', samplesOf(field)), 0.25) > 1;
  const slower = interactions.filter((own) => isSlower(own, 'paint') || isSlower(own, 'work'));
  return slower.map(({ app, name }) => `${app}: ${name}`).join('; ') || 'none';
}

export async function apps({ rounds = ROUNDS }) {
  const { chromium, interactions, faults } = await runInteractions(rounds);
  const timesOf = (field) => tableOf(interactions, samplesOf(field), milliseconds);
  const faulty = [...new Set(faults.map(({ app, variant }) => `${app} (${variant})`))];
  const verdict =
    faulty.length > 0 ? `**The page is wrong in ${faulty.join(', ')}.**` : 'The pages are equal after every step.';
  const timings = () => [
    `Milliseconds to the next paint, over ${rounds} rounds:`,
    timesOf('paint'),
    'Milliseconds of work until the page is at rest:',
    timesOf('work'),
    `Slower than uncompiled in three rounds of four, by either time: ${slowerOnes(interactions)}.`,
  ];
  return {
    text: [
      `${verdict} Components rendered, in Chromium ${chromium}:`,
      tableOf(
        interactions,
        ({ renders }) => [renders],
        ([renders]) => whole(renders),
      ),
      ...(rounds > 0 ? timings() : []),
    ].join('\n\n'),
    failures: faults.map(({ app, variant, when, fault }) => `${app}, ${variant}, after "${when}": the page ${fault}`),
  };
}
