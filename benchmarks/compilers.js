// automemo's front ends and its peers. Each loads what it needs when it is asked for, and makes a source map.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
export const distFile = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

const babel = (plugin) => (source, filename) => {
  const syntax = [!filename.endsWith('.ts') && 'jsx', /\.tsx?$/.test(filename) && 'typescript'].filter(Boolean);
  const options = { filename, babelrc: false, configFile: false, sourceMaps: true, parserOpts: { plugins: syntax } };
  return require('@babel/core').transformSync(source, { ...options, plugins: plugin ? [plugin] : [] }).code;
};

const swc =
  ({ plugins, reactCompiler }) =>
  (source, filename) => {
    const parser = /\.tsx?$/.test(filename)
      ? { syntax: 'typescript', tsx: filename.endsWith('x') }
      : { syntax: 'ecmascript', jsx: true };
    const experimental = { plugins, cacheRoot: fileURLToPath(new URL('../.swc', import.meta.url)) };
    const jsc = {
      parser,
      target: 'esnext',
      transform: { reactCompiler, react: { runtime: 'automatic' } },
      experimental,
    };
    return require('@swc/core').transformSync(source, { filename, swcrc: false, sourceMaps: true, jsc }).code;
  };

const oxc = (reactCompiler) => (source, filename) =>
  require('oxc-transform-react').transformSync(filename, source, { jsx: 'preserve', sourcemap: true, reactCompiler })
    .code;

/** `plain` is the same host without a compiler. */
export const COMPILERS = {
  'automemo transform': {
    async load() {
      const { transform } = await import('../dist/index.js');
      return (source, filename) => transform(source, { filename, sourceMap: true }).code;
    },
    plain: (source) => source,
  },
  'automemo in Babel': { load: () => babel(require(distFile('babel.cjs'))), plain: babel() },
  'automemo in SWC': { load: () => swc({ plugins: [[distFile('swc.wasm'), {}]] }), plain: swc({}) },
  'React Compiler in Babel': { load: () => babel(require('babel-plugin-react-compiler')), plain: babel() },
  "oxc's port": { load: () => oxc(true), plain: oxc(false) },
  "SWC's port": { load: () => swc({ reactCompiler: true }), plain: swc({}) },
  'Babel alone': { load: () => babel() },
};
