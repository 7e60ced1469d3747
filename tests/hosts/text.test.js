// A file that is imported as text stays as its author wrote it, also where the same build compiles it.
import { expect, test } from 'vitest';
import { BUILDS } from './builds.js';
import { project, SNIPPETS } from './project.js';
import { CARD } from './small-app.js';

const mainOf = (text) => `import { Card } from './Card.jsx';
${text};
console.log(JSON.stringify({ text, isCompiled: String(Card).includes('.key(') }));`;

const RAW = "import text from './Card.jsx?raw'";
const ATTRIBUTE = "import text from './Card.jsx' with { type: 'text' }";
const EXAMPLE = "import text from './Card.example.jsx'";
const withRule = (rule) => [
  /rules: \[\{ test: \/\\\.jsx\$\/,/,
  `rules: [${rule}, { test: /(Card|main)\\.jsx$/, resourceQuery: /^$/,`,
];

test.each([
  ['Vite', RAW],
  ['esbuild', ATTRIBUTE],
  ['esbuild', EXAMPLE, ['bundle: true,', "$& loader: { '.example.jsx': 'text' },"]],
  ['webpack', EXAMPLE, withRule("{ test: /example/, type: 'asset/source' }")],
  ['webpack', "import text from '!raw-loader!./Card.jsx'"],
  ['Rspack', "import text from './Card.jsx?source'", withRule("{ resourceQuery: /source/, type: 'asset/source' }")],
])('%s: %s', (heading, text, edit) => {
  const files = { 'src/Card.jsx': CARD, 'src/Card.example.jsx': CARD, 'src/main.jsx': mainOf(text) };
  const app = project({ ...SNIPPETS[heading], ...files });
  if (edit) app.edit(Object.keys(SNIPPETS[heading])[0], ...edit);
  const [bundle, build] = BUILDS[heading];
  build(app);
  expect(JSON.parse(app.node(bundle))).toEqual({ text: CARD, isCompiled: true });
});

test('Rsbuild: ?raw', () => {
  const app = project({ ...SNIPPETS.Rsbuild, 'src/Card.jsx': CARD, 'src/index.js': mainOf(RAW) });
  app.edit('rsbuild.config.js', 'tools:', "output: { target: 'node' }, $&");
  app.bin('@rsbuild/core', 'build');
  expect(JSON.parse(app.node('dist/index.js'))).toEqual({ text: CARD, isCompiled: true });
});
