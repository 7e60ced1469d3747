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

export function runBabel(source, filename, plugins) {
  const parserOpts = { plugins: /\.tsx?$/.test(filename) ? ['jsx', 'typescript'] : ['jsx'] };
  return transformSync(source, { filename, babelrc: false, configFile: false, parserOpts, plugins }).code;
}

/** Each takes a source, its file name and options, and gives the compiled source. */
export const FRONT_ENDS = {
  transform: (source, filename, options) => transform(source, { filename, ...options }).code,
  'transform with @babel/parser': (source, filename, options) =>
    withBabelParser(() => transform(source, { filename, ...options }).code),
  babel: (source, filename, options = {}) => runBabel(source, filename, [[automemo, options]]),
};

export const uncompiled = (source) => source;
