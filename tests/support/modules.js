import './dom.js';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';
import { isVendor } from './files.js';

const [{ text: runtime }] = buildSync({
  entryPoints: [fileURLToPath(new URL('../../packages/runtime/src/index.ts', import.meta.url))],
  bundle: true,
  format: 'cjs',
  external: ['react'],
  write: false,
}).outputFiles;

export const requirePackage = createRequire(import.meta.url);

/** By source. Generated apps have many small files in common. */
const converted = new Map();

function toCommonJs(code, filename) {
  if (converted.size > 5000) converted.clear();
  if (!converted.has(code)) converted.set(code, convert(code, filename));
  return converted.get(code);
}

function convert(code, filename) {
  const parser = /\.tsx?$/.test(filename) ? { syntax: 'typescript', tsx: true } : { syntax: 'ecmascript', jsx: true };
  const jsc = { parser, target: 'esnext', transform: { react: { runtime: 'automatic' } } };
  return transformSync(code, { swcrc: false, jsc, module: { type: 'commonjs' } }).code;
}

export function evaluate(code, require, module = { exports: {} }) {
  new Function('module', 'exports', 'require', code)(module, module.exports, require);
  return module.exports;
}

/** Copies of the runtime share their state through globals. A program starts without, as on a new page. */
function forgetRuntimes() {
  for (const name of Object.getOwnPropertySymbols(globalThis))
    if (name.description?.startsWith('automemo')) delete globalThis[name];
}

const ENDINGS = ['', '.js', '.jsx', '.ts', '.tsx', '/index.js', '/index.ts'];

/**
 * A `require` over these modules, a runtime of its own, and real packages. A string is the source of a file. Those that
 * are named by their paths import each other by relative ones: see files.js.
 */
export function createLoader(modules, compile, fallback = requirePackage) {
  forgetRuntimes();
  const loaded = new Map();
  function resolve(specifier, importer) {
    if (!specifier.startsWith('.')) return specifier;
    const path = join(dirname(importer), specifier);
    return ENDINGS.map((ending) => path + ending).find((name) => name in modules) ?? path;
  }
  function codeOf(name) {
    if (name === 'automemo/runtime') return runtime;
    const filename = /\.\w+$/.test(name) ? name : `${name}.jsx`;
    return toCommonJs(isVendor(name) ? modules[name] : compile(modules[name], filename), filename);
  }
  function require(name) {
    if (loaded.has(name)) return loaded.get(name).exports;
    if (name !== 'automemo/runtime' && typeof modules[name] !== 'string') return modules[name] ?? fallback(name);
    const [code, module] = [codeOf(name), { exports: {} }];
    // In a cycle, a module is asked for before it has run to its end.
    loaded.set(name, module);
    return evaluate(code, (specifier) => require(resolve(specifier, name)), module);
  }
  return require;
}
