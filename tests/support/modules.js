import './dom.js';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';

const [{ text: runtime }] = buildSync({
  entryPoints: [fileURLToPath(new URL('../../packages/runtime/src/index.ts', import.meta.url))],
  bundle: true,
  format: 'cjs',
  external: ['react'],
  write: false,
}).outputFiles;

export const requirePackage = createRequire(import.meta.url);

function toCommonJs(code, filename) {
  const parser = /\.tsx?$/.test(filename) ? { syntax: 'typescript', tsx: true } : { syntax: 'ecmascript', jsx: true };
  const jsc = { parser, target: 'esnext', transform: { react: { runtime: 'automatic' } } };
  return transformSync(code, { swcrc: false, jsc, module: { type: 'commonjs' } }).code;
}

export function evaluate(code, require) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', code)(module, module.exports, require);
  return module.exports;
}

/** A `require` over these modules, a runtime of its own, and real packages. A string is the source of a file. */
export function createLoader(modules, compile, fallback = requirePackage) {
  const loaded = new Map();
  function load(name) {
    if (name === 'automemo/runtime') return evaluate(runtime, require);
    if (typeof modules[name] !== 'string') return modules[name] ?? fallback(name);
    const filename = /\.\w+$/.test(name) ? name : `${name}.jsx`;
    return evaluate(toCommonJs(compile(modules[name], filename), filename), require);
  }
  function require(name) {
    if (!loaded.has(name)) loaded.set(name, load(name));
    return loaded.get(name);
  }
  return require;
}
