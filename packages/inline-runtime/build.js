// Cuts the minified runtime into its declarations, for src/index.ts.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';

const [{ text }] = buildSync({
  entryPoints: [fileURLToPath(new URL('../runtime/src/index.ts', import.meta.url))],
  bundle: true,
  minify: true,
  format: 'esm',
  external: ['react'],
  write: false,
}).outputFiles;

function cut({ scope, node }) {
  const bindings = Object.values(scope.bindings).filter(({ kind }) => kind !== 'module');
  const partOf = (name) => bindings.indexOf(scope.bindings[name]);
  const parts = bindings.map(({ path }) => {
    const own = text.slice(path.node.start, path.node.end);
    const globals = new Set();
    path.traverse({
      ReferencedIdentifier: ({ node: { name } }) =>
        void (name in scope.globals && name !== 'globalThis' && globals.add(name)),
    });
    const needs = bindings.flatMap(({ referencePaths, constantViolations }, index) =>
      [...referencePaths, ...constantViolations].some((mention) => mention.isDescendant(path)) ? index : [],
    );
    return { code: path.isVariableDeclarator() ? `var ${own};` : own, needs, globals: [...globals] };
  });
  const specifiers = (type) => node.body.find((statement) => statement.type === type).specifiers;
  const exports = specifiers('ExportNamedDeclaration').map(({ exported, local }) => [
    exported.name,
    { local: local.name, part: partOf(local.name) },
  ]);
  const runtime = { parts, exports: Object.fromEntries(exports), react: specifiers('ImportDeclaration')[0].local.name };
  writeFileSync(new URL('../../dist/runtime.inline.json', import.meta.url), JSON.stringify(runtime));
}

transformSync(text, { babelrc: false, configFile: false, code: false, plugins: [{ visitor: { Program: cut } }] });
