// Apps on real libraries. With no directive anywhere, the DOM must follow the uncompiled app's.
// A case has `steps`, and its source as `files` or in a `folder` of apps/. With `needsImports`, only the app's other files
// show what changes, and the SWC plugin does not read them. With `rendersAll`, each step is one after which every
// component has to render: that of an observer, or a change of a module's state.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { drive } from '../support/app.js';
import { readFiles } from '../support/files.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';

const require = createRequire(import.meta.url);
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const topics = await Promise.all(readdirSync(pathOf('cases')).map((file) => import(pathOf(`cases/${file}`))));
const cases = topics.flatMap((topic) => Object.entries(topic.default));

const neighbour = `import { useCount } from 'probe'; export function Neighbour() { useCount('neighbour'); return <hr />; }`;

function modulesOf({ files, folder }) {
  if (folder) return { ...readFiles(pathOf(`apps/${folder}`)), neighbour };
  return { ...files, neighbour, app: `import { Neighbour } from 'neighbour';\n${files.app}` };
}

function run(modules, steps, compile) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2024, 4, 15, 12) });
  return drive(modules, steps, compile, require);
}

afterEach(() => vi.useRealTimers());

describe.each(cases)('%s', (_, { steps, options, needsImports, rendersAll = false, ...source }) => {
  const modules = modulesOf(source);
  const hasNeighbour = Object.values(modules).some((text) => text.includes?.('<Neighbour'));

  test.each(needsImports ? ['transform', 'babel'] : ['transform', 'babel', 'swc'])('through %s', async (name) => {
    const expected = await run(modules, steps, uncompiled);
    const actual = await run(modules, steps, (text, filename) => FRONT_ENDS[name](text, filename, options));
    // Each step shows, and renders the neighbour only where nothing is cached.
    for (const [index, html] of expected.html.slice(1).entries()) expect(html).not.toBe(expected.html[index]);
    expect(expected.counts.some(({ neighbour }) => neighbour)).toBe(hasNeighbour);
    expect(actual.html).toEqual(expected.html);
    expect(actual.counts.some(({ neighbour }) => neighbour)).toBe(rendersAll);
  });
});
