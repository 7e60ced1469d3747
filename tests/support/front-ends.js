import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import automemo from '@automemo/babel-plugin';
import { transform } from '@automemo/transform';

export function withBabelParser(run) {
  process.env.AUTOMEMO_PARSER = 'babel';
  try {
    return run();
  } finally {
    delete process.env.AUTOMEMO_PARSER;
  }
}

export function runBabel(source, filename, plugins, more) {
  const parserOpts = { plugins: /\.tsx?$/.test(filename) ? ['jsx', 'typescript'] : ['jsx'] };
  return transformSync(source, { filename, babelrc: false, configFile: false, parserOpts, plugins, ...more }).code;
}

const require = createRequire(import.meta.url);
export const SWC_PLUGIN = require.resolve('automemo/swc');
export const SWC_VERSIONS = { 1.16: '@swc/core', 1.15: 'swc-1.15' };

/** Strips the types and keeps the JSX. Without `options`, the plugin is left out. */
export function runSwc(source, filename, { options, version = 1.16, runPluginFirst = false, jsc, ...rest } = {}) {
  const parser = /\.tsx?$/.test(filename)
    ? { syntax: 'typescript', tsx: true, decorators: true }
    : { syntax: 'ecmascript', jsx: true };
  const cacheRoot = fileURLToPath(new URL('../../.swc', import.meta.url));
  const experimental = { plugins: options ? [[SWC_PLUGIN, options]] : [], runPluginFirst, cacheRoot };
  return require(SWC_VERSIONS[version]).transformSync(source, {
    filename,
    swcrc: false,
    jsc: { parser, target: 'esnext', transform: { react: { runtime: 'preserve' } }, experimental, ...jsc },
    ...rest,
  });
}

/** Each takes a source, its file name and options, and gives the compiled source. */
export const FRONT_ENDS = {
  transform: (source, filename, options) => transform(source, { filename, ...options }).code,
  'transform with @babel/parser': (source, filename, options) =>
    withBabelParser(() => transform(source, { filename, ...options }).code),
  babel: (source, filename, options = {}) => runBabel(source, filename, [[automemo, options]]),
  swc: (source, filename, options = {}) => runSwc(source, filename, { options }).code,
};

export const uncompiled = (source) => source;
