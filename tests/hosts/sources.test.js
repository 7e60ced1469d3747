import { expect, test } from 'vitest';
import { BUILDS } from './builds.js';
import { project, SNIPPETS } from './project.js';
import { CARD, mainOf, REUSED, runInDom } from './small-app.js';

const LOGGER = "logger: { logEvent: (file) => console.log('compiled', file.replace(/.*[\\\\/]app[\\\\/]/, '')) }";
const BOX = "import { useState } from 'react'; export const useBox = () => [useState(0)[0]];";

test.each([
  ["(file) => !file.includes('/legacy/')", ['src/Card.jsx']],
  ["['src/']", ['src/Card.jsx', 'src/legacy/box.js']],
  ["['src/Card', 'node_modules/box']", ['node_modules/box/src/index.js', 'src/Card.jsx']],
  [
    "(file) => !/node_modules|legacy/.test(file) || file.includes('node_modules/box/')",
    ['node_modules/box/src/index.js', 'src/Card.jsx'],
  ],
])('with %s for sources, only a dependency that it names is compiled', (sources, expected) => {
  const app = project({
    ...SNIPPETS.esbuild,
    'node_modules/box/src/index.js': BOX,
    'src/legacy/box.js': BOX,
    'src/Card.jsx': CARD,
    'src/main.jsx': `import 'box/src/index.js'; import './legacy/box.js'; ${mainOf('./Card.jsx')}`,
  });
  app.edit('build.js', 'automemo()', `automemo({ sources: ${sources}, ${LOGGER} })`);
  const [bundle, build] = BUILDS.esbuild;
  expect([...new Set(build(app).match(/(?<=^compiled ).*/gm))].toSorted()).toEqual(expected);
  expect(runInDom(app, bundle)).toContain(REUSED);
});
