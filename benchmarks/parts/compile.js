import { COMPILERS } from '../compilers.js';
import { CORPORA, filesOf } from '../corpus.js';
import { chart, percent, table, times, whole } from '../draw.js';
import { inProcess, inTurns, least, most } from '../measure.js';

async function measure(corpus) {
  const rounds = await inTurns(Object.keys(COMPILERS), 3, (name) => inProcess('passes.js', [name, corpus]));
  const best = (own) => ({
    ...own[0],
    cold: least(own, 'cold'),
    warm: least(own, 'warm'),
    megabytes: most(own, 'megabytes'),
  });
  return Object.fromEntries(Object.entries(rounds).map(([name, own]) => [name, best(own)]));
}

function describe(corpus, results) {
  const growth = (share) => (share === undefined ? '' : percent(share));
  const rows = Object.entries(results).map(([name, { cold, warm, megabytes, minified, gzipped }]) => [
    name,
    whole(cold),
    whole(warm),
    whole(megabytes),
    growth(minified),
    growth(gzipped),
  ]);
  const { 'automemo transform': ours, "oxc's port": oxc, 'React Compiler in Babel': rival } = results;
  const added = ({ warm }) => warm - results['Babel alone'].warm;
  return [
    `${filesOf(corpus).length} files of ${CORPORA[corpus].join(', ')}:`,
    table(['', 'Cold, ms', 'Warm, ms', 'Peak, MB', 'Growth, minified', 'Growth, gzipped'], rows),
    `Against oxc's port, \`transform\` takes ${times(ours.warm / oxc.warm)} the time warm and ${times(ours.cold / oxc.cold)} cold, and adds ${times(ours.gzipped / oxc.gzipped)} the gzipped bytes.
The Babel plugin adds ${times(added(results['automemo in Babel']) / added(rival))} the time that React Compiler adds to a Babel run.
The SWC plugin takes ${times(results['automemo in SWC'].warm / rival.warm)} the time of React Compiler in Babel, and ${times(results['automemo in SWC'].warm / results["SWC's port"].warm)} that of SWC's port.`,
  ].join('\n\n');
}

export async function compile() {
  const [main, other] = [await measure('main'), await measure('other')];
  const compilers = Object.entries(main).filter(([, { gzipped }]) => gzipped !== undefined);
  const panel = (title, field, format) => ({ title, format, bars: compilers.map(([name, own]) => [name, own[field]]) });
  return {
    text: `${describe('main', main)}\n\n${describe('other', other)}`,
    chart: chart([
      panel('Warm compile, ms', 'warm', whole),
      panel('Cold compile, ms', 'cold', whole),
      panel('Growth, gzipped', 'gzipped', percent),
    ]),
  };
}
