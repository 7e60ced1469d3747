// Runs the app's scripts as CommonJS modules.
import * as runtime from '@automemo/runtime';
import React, { type ComponentType } from 'react';
import ReactDOM from 'react-dom';
import jsxRuntime from 'react/jsx-runtime';
import { resolveImport, type SourceFile } from '../files.ts';
import { LOOP_GUARD } from '../messages.ts';
import { guardLoop } from './loop-guard.ts';

interface Module {
  exports: { default?: ComponentType; App?: ComponentType };
}

const PACKAGES = new Map<string, unknown>([
  ['react', React],
  ['react/jsx-runtime', jsxRuntime],
  ['react-dom', ReactDOM],
  ['automemo/runtime', runtime],
]);

export function loadApp(scripts: SourceFile[]): ComponentType {
  const names = scripts.map(({ name }) => name);
  const modules = new Map<string, Module>();

  function load({ name, text }: SourceFile): Module['exports'] {
    const known = modules.get(name);
    if (known) return known.exports;
    const module: Module = { exports: {} };
    modules.set(name, module);
    const body = new Function('module', 'exports', 'require', LOOP_GUARD, `${text}\n//# sourceURL=${name}`);
    body(module, module.exports, importFrom, guardLoop);
    return module.exports;
  }

  function importFrom(source: string): unknown {
    const name = resolveImport(source, names);
    if (name) return load(scripts[names.indexOf(name)]);
    if (PACKAGES.has(source)) return PACKAGES.get(source);
    throw new Error(`Cannot import "${source}". The playground has react, react-dom and the files in its editor.`);
  }

  const exports = load(scripts[0]);
  const app = exports.default ?? exports.App;
  if (!app) throw new Error(`There is nothing to run. Export a component from ${names[0]}, as its default or as App.`);
  return app;
}
