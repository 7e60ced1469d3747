// A react-admin app, with react-admin's own packages built from their source as if they were the app's.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { distFile } from '../compilers.js';
import { CORPORA, sourceFolder, WORK, writeFiles } from '../corpus.js';
import { table, whole } from '../draw.js';
import { inTurns, least, most, wholeProcess } from '../measure.js';

const PLUGINS = {
  'No compiler': '',
  'automemo/vite': 'automemo()',
  'automemo in Babel': `babel({ plugins: [${JSON.stringify(distFile('babel.cjs'))}] })`,
  'React Compiler in Babel': 'babel({ presets: [reactCompilerPreset()] })',
};

const APP = {
  'index.html': '<div id="root"></div><script type="module" src="./main.jsx"></script>',
  'main.jsx': `import { Admin, EditGuesser, ListGuesser, Resource, ShowGuesser } from 'react-admin';
    import { createRoot } from 'react-dom/client';
    createRoot(root).render(<Admin><Resource name="posts" list={ListGuesser} edit={EditGuesser} show={ShowGuesser} /></Admin>);`,
};

const configWith = (plugin, alias) => `import babel from '@rolldown/plugin-babel';
  import react, { reactCompilerPreset } from '@vitejs/plugin-react';
  import automemo from ${JSON.stringify(distFile('vite.js'))};
  export default { plugins: [react(), ${plugin}], resolve: { alias: ${JSON.stringify(alias)}, dedupe: ['react'] } };`;

export async function build() {
  const cwd = join(WORK, 'app');
  const alias = { 'automemo/runtime': distFile('runtime.js') };
  for (const spec of CORPORA.main.filter((each) => each.startsWith('ra-'))) {
    const [name] = spec.split('@');
    cpSync(sourceFolder(spec), (alias[name] = join(cwd, name)), { recursive: true });
  }
  const vite = fileURLToPath(new URL('../node_modules/vite/bin/vite.js', import.meta.url));
  const rounds = await inTurns(Object.keys(PLUGINS), 3, (name) => {
    writeFiles(cwd, { ...APP, 'tsconfig.json': '{}', 'vite.config.js': configWith(PLUGINS[name], alias) });
    const cost = wholeProcess([vite, 'build', '--configLoader', 'native'], { cwd });
    const assets = join(cwd, 'dist/assets');
    return {
      ...cost,
      bytes: gzipSync(Buffer.concat(readdirSync(assets).map((file) => readFileSync(join(assets, file))))).length,
    };
  });
  const rows = Object.entries(rounds).map(([name, own]) => [
    name,
    least(own, 'seconds').toFixed(1),
    whole(most(own, 'megabytes')),
    (own[0].bytes / 1000).toFixed(1),
  ]);
  return { text: table(['', 'Seconds', 'Peak, MB', 'Bundle, gzipped kB'], rows) };
}
