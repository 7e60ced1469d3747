// The `lineNumber` that JSX gets in development, on which click-to-source rests, is that of the source.
import { expect, test } from 'vitest';
import { project, SNIPPETS } from './project.js';

const PAGE = `import { useState } from 'react'
export function Page({ user, items }) {
  const [isOpen, setOpen] = useState(false)
  const names = []
  for (const item of items) names.push(item.name)
  return (
    <main className={isOpen ? 'open' : 'shut'}>
      <h1>{user.name}</h1>
      <hr />
      <ul title={names.join()}>
        {items.map((item) => (
          <li key={item.id}>
            <b>{item.name}</b>
            <i>{user.name}</i>
          </li>
        ))}
      </ul>
      <button onClick={() => setOpen(true)} />
    </main>
  )
}
export const Footer = () => <footer />
`;
const LINES = PAGE.split('\n').flatMap((line, index) => (/<\w/.test(line) ? index + 1 : []));

const servedByVite = `import { createServer } from 'vite';
  const server = await createServer({ server: { middlewareMode: true, ws: false } });
  console.log((await server.transformRequest('/src/main.jsx')).code);
  process.exit();`;
const packedBy = (name, config) => `import { readFileSync } from 'node:fs';
  import pack from '${name}';
  import config from './${config}';
  pack({ ...config, mode: 'development', devtool: false, externals: /^react/ }, () => console.log(readFileSync('dist/main.js', 'utf8')));`;
const DEVELOPMENT = [/runtime: 'automatic'/, '$&, development: true'];

test.each([
  ['Vite', '.', servedByVite],
  ['Vite', 'vite-7', servedByVite],
  ['Vite 8 through Babel', '.', servedByVite],
  ['Vite 7 through Babel', 'vite-7', servedByVite],
  ['Vite through SWC', '.', servedByVite],
  [
    'Babel and Jest',
    '.',
    "console.log((await import('@babel/core')).transformFileSync('src/main.jsx').code);",
    ['"automatic"', '$&, "development": true'],
  ],
  ['webpack', '.', packedBy('webpack', 'webpack.config.cjs'), DEVELOPMENT],
  ['Rspack', '.', packedBy('@rspack/core', 'rspack.config.js'), DEVELOPMENT],
  [
    'esbuild',
    '.',
    "await import('./build.js');",
    ["outdir: 'dist',\n  bundle: true,\n  sourcemap: true,", 'jsxDev: true,'],
  ],
])('%s in %s', (heading, under, script, edit) => {
  const app = project({ ...SNIPPETS[heading], 'src/main.jsx': PAGE, 'show.js': script }, { under });
  if (edit) app.edit(Object.keys(SNIPPETS[heading])[0], ...edit);
  const code = app.node('show.js');
  expect(code).toContain('.key(');
  expect(
    code
      .match(/(?<=lineNumber: )\d+/g)
      .map(Number)
      .toSorted((a, b) => a - b),
  ).toEqual(LINES);
});
