// The hosts in which TypeScript reads compiled code.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bareDeclarations } from '../types/declarations.js';
import { project, SNIPPETS } from './project.js';

const source = readFileSync(new URL('../types/source.tsx', import.meta.url), 'utf8');
const compilerOptions = {
  strict: true,
  noUnusedLocals: true,
  jsx: 'react-jsx',
  module: 'preserve',
  types: [],
  skipLibCheck: true,
};

test.each(['development', 'production'])('webpack with a default ts-loader builds for %s', (mode) => {
  const app = project({
    'src/main.tsx': `${source}export const useNothing = () => useState(0);`,
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: 'src' } }),
    'build.js': `import automemo from 'automemo/webpack';
      import webpack from 'webpack';
      const rules = [{ test: /\\.tsx$/, loader: 'ts-loader' }];
      const config = { mode: '${mode}', entry: './src/main.tsx', module: { rules }, plugins: [automemo()] };
      webpack({ ...config, output: { library: 'app' } }, (error, stats) => console.log(error ?? stats.toString('errors-only')));`,
  });
  expect(app.node('build.js').trim()).toBe('');
  expect(app.read('dist/main.js')).toContain('.key(');
});

test('the recipe for libraries gives code that tsc takes, and the declarations of the source', () => {
  const app = project({ 'src/main.tsx': source, ...SNIPPETS.Libraries });
  app.run('sh', 'build.sh');
  function declarationsOf(folder) {
    const own = { ...compilerOptions, declaration: true, removeComments: true, rootDir: folder, outDir: 'dist' };
    app.write({ 'tsconfig.json': JSON.stringify({ compilerOptions: own, include: [folder] }) });
    app.bin('typescript');
    return bareDeclarations(app.read('dist/main.d.ts'));
  }
  expect(declarationsOf('src')).toEqual(declarationsOf('compiled'));
  expect(app.read('dist/main.js')).toContain('automemoRuntime');
});
