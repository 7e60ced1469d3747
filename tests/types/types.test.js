import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as built from 'automemo';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FRONT_ENDS } from '../support/front-ends.js';
import { bareDeclarations } from './declarations.js';

// Only the built package has the runtime as text.
const COMPILERS = {
  ...FRONT_ENDS,
  transform: (code, filename, more) => built.transform(code, { filename, ...more }).code,
};

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const filename = pathOf('source.tsx');
const source = readFileSync(filename, 'utf8');

const { options } = ts.convertCompilerOptionsFromJson({
  strict: true,
  noUnusedLocals: true,
  jsx: 'react-jsx',
  module: 'preserve',
  target: 'es2022',
  types: [],
  declaration: true,
  emitDeclarationOnly: true,
  removeComments: true,
  paths: { 'automemo/runtime': [pathOf('../../dist/runtime.d.ts')] },
});
const host = ts.createCompilerHost(options);
const libraries = new Map();

function check(code) {
  function getSourceFile(name, version) {
    if (name === filename) return ts.createSourceFile(name, code, version);
    if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, version));
    return libraries.get(name);
  }
  const program = ts.createProgram([filename], options, { ...host, getSourceFile });
  const file = program.getSourceFile(filename);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  let declarations;
  program.emit(file, (_, text) => (declarations = bareDeclarations(text)));
  return { errors: errors.map((error) => ts.formatDiagnostic(error, host)), declarations };
}

let expected;

test.each([
  ['transform', {}],
  ['transform with @babel/parser', {}],
  ['babel', {}],
  ['transform', { inlineRuntime: true }],
  ['transform', { audit: true }],
  ['transform', { gating: { source: 'react', importSpecifierName: 'createRef' } }],
])('through %s with %j, compiled code passes strict tsc and declares the same types', (frontEnd, more) => {
  const code = COMPILERS[frontEnd](source, filename, { keepTypes: true, ...more });
  expect(code).toContain('Cache(');
  expect(check(code)).toEqual({ ...(expected ??= check(source)), errors: [] });
});

test.each([
  ['event.target.value', 'event.target.worth'],
  ["position: 'absolute'", "position: 'aside'"],
  ["tone={chosen ? 'loud'", "tone={chosen ? 'shrill'"],
  ['own: item.tags', 'own: tags.absent'],
])('a mistake in `%s` is still found', (right, wrong) => {
  const code = COMPILERS.transform(source.replace(right, wrong), filename, { keepTypes: true });
  expect(check(code).errors).toHaveLength(1);
});
