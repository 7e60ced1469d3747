// Builds an app for production, under one contestant.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { COMPILERS, distFile } from '../compilers.js';
import { sourceFolder, WORK, writeFiles } from '../corpus.js';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/**
 * React Compiler caches what these hooks read from react-hook-form. With the first, the filter form renders without
 * end, and with the second the Save button stays disabled.
 */
const BROKEN_BY_REACT_COMPILER = /(useApplyInputDefaultValues|useFormIsDirty)\.ts$/;

/** It takes most of a build's time, so its output is kept for as long as the file and the lock file are the same. */
function reactCompiler() {
  const compile = COMPILERS['React Compiler in Babel'].load();
  const versions = createHash('sha1').update(readFileSync(pathOf('../pnpm-lock.yaml')));
  const folder = join(WORK, 'react-compiler');
  function load({ path }) {
    if (path.includes('node_modules') || BROKEN_BY_REACT_COMPILER.test(path)) return undefined;
    const source = readFileSync(path, 'utf8');
    const name = versions.copy().update(path).update(source).digest('hex');
    if (!existsSync(join(folder, name))) writeFiles(folder, { [name]: compile(source, path) });
    return { contents: readFileSync(join(folder, name)), loader: path.split('.').pop() };
  }
  return { name: 'react-compiler', setup: ({ onLoad }) => onLoad({ filter: /\.[jt]sx?$/ }, load) };
}

const PLUGINS = {
  uncompiled: () => [],
  'React Compiler': () => [reactCompiler()],
  automemo: async () => [(await import('../../dist/esbuild.js')).default()],
};
export const VARIANTS = Object.keys(PLUGINS);

/** Gives the script and the style sheet. Names are kept, for those who profile. */
export async function bundle({ folder, libraries }, variant) {
  const sources = Object.entries(libraries).map(([name, spec]) => [name, join(sourceFolder(spec), 'index.ts')]);
  const { outputFiles } = await build({
    entryPoints: [pathOf(`sources/${folder}/main.jsx`)],
    absWorkingDir: pathOf('..'),
    alias: { ...Object.fromEntries(sources), 'automemo/runtime': distFile('runtime.js'), react: 'react' },
    plugins: await PLUGINS[variant](),
    define: { 'process.env.NODE_ENV': '"production"' },
    tsconfigRaw: {},
    jsx: 'automatic',
    outdir: WORK,
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}
