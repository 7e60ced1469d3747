import { chart, table, times, whole } from '../draw.js';
import { median } from '../measure.js';
import { runTime } from '../run-time.js';

const VARIANTS = ['uncompiled', 'by hand', 'React Compiler', 'automemo'];
const microseconds = (time) => `${whole(1000 * time.median)} ± ${whole(500 * (time.high - time.low))}`;
/** Turns of one round are compared, since the machine's speed changes from round to round. */
const ratio = (scenario, phase, base, own = 'automemo') =>
  median(scenario[own][phase].times.map((time, round) => time / scenario[base][phase].times[round]));

export async function scenarios() {
  const { chromium, scenarios: all, variations } = await runTime();
  const numbered = (number) => all.find((scenario) => scenario.number === number);
  const each = (scenario, cell) => VARIANTS.map((variant) => cell(scenario[variant]));
  const updates = all.map((scenario) => [
    `${scenario.number}. ${scenario.name}`,
    each(scenario, ({ renders }) => whole(renders)).join(' / '),
    ...each(scenario, ({ update }) => microseconds(update)),
    times(ratio(scenario, 'update', 'React Compiler')),
  ]);
  const mounts = all.map((scenario) => [
    scenario.number,
    ...each(scenario, ({ mount }) => microseconds(mount)),
    times(ratio(scenario, 'mount', 'uncompiled')),
    each(scenario, ({ kilobytes }) => whole(kilobytes)).join(' / '),
  ]);
  const varied = variations.map((scenario) => [
    `${scenario.number}, ${scenario.name}`,
    ...each(scenario, ({ update }) => microseconds(update)),
    times(ratio(scenario, 'update', 'React Compiler')),
    times(ratio(scenario, 'update', 'uncompiled')),
    times(ratio(scenario, 'mount', 'uncompiled')),
  ]);
  const selection = numbered(4);
  const panel = (number, phase) => ({
    title: `${number}. ${numbered(number).name}: ${phase}, µs`,
    format: whole,
    bars: VARIANTS.map((variant) => [variant, 1000 * numbered(number)[variant][phase].median]),
  });
  return {
    text: [
      `The interactions, in microseconds, in Chromium ${chromium}:`,
      table(['', 'Renders', ...VARIANTS, 'Against React Compiler'], updates),
      `In scenario 4, automemo is ${times(1 / ratio(selection, 'update', 'React Compiler'))} as fast as React Compiler. Handing React 1,000 ready elements, two of them new, is ${times(1 / ratio(selection, 'update', 'React Compiler', 'floor'))} as fast, which no compiler can pass.`,
      'Mounting, and the heap that one app keeps after its interactions:',
      table(['', ...VARIANTS, 'Against uncompiled', 'Heap, kB'], mounts),
      'Some of the scenarios, varied:',
      table(['', ...VARIANTS, 'Against React Compiler', 'Against uncompiled', 'Mounting, against uncompiled'], varied),
    ].join('\n\n'),
    chart: chart([panel(4, 'update'), panel(5, 'update'), panel(4, 'mount'), panel(15, 'update')]),
  };
}
