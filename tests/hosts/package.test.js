import { cpSync, existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { copyPackage, HOSTS, inFolder, project, ROOT, SNIPPETS, temporaryFolder } from './project.js';

function pack() {
  const folder = temporaryFolder(tmpdir());
  // From a copy, since packing in the checkout would build it again.
  copyPackage(folder);
  const copy = inFolder(folder);
  copy.edit('package.json', /"prepare": .*/, '');
  return copy.path(copy.run('npm', 'pack', '--silent').trim());
}

test('publint and are-the-types-wrong pass', () => {
  const [tarball, hosts] = [pack(), inFolder(HOSTS)];
  expect(hosts.node('node_modules/.bin/publint', 'run', '--strict', tarball)).toContain('All good');
  // The Wasm file is no module of JavaScript.
  expect(hosts.node('node_modules/.bin/attw', tarball, '--exclude-entrypoints', 'swc')).toContain('No problems found');
});

test('no link in the packed README and docs is dead', () => {
  const folder = inFolder(temporaryFolder(tmpdir()));
  const pages = folder
    .run('tar', '-xvzf', pack())
    .match(/^.*\.md$/gm)
    .map(folder.path);
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
  );
  expect(targets).toContain(folder.path('package/docs/setup.md'));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test("each plugin's type fits its host's config", () => {
  const app = project({
    'config.ts': `import { transform } from 'automemo';
      import esbuild from 'automemo/esbuild';
      import { withAutomemo } from 'automemo/next';
      import rollup from 'automemo/rollup';
      import rspack from 'automemo/rspack';
      import vite from 'automemo/vite';
      import webpack from 'automemo/webpack';
      export const a: import('vite').UserConfig = { plugins: [vite({ rows: false })] };
      export const b: import('rollup').RollupOptions = { plugins: [rollup()] };
      export const c: import('webpack').Configuration = { plugins: [webpack()] };
      export const d: import('@rspack/core').Configuration = { plugins: [rspack()] };
      export const e: import('esbuild').BuildOptions = { plugins: [esbuild()] };
      export const f: import('next').NextConfig = withAutomemo({ reactStrictMode: true });
      // @ts-expect-error
      transform('', { filename: 'a.jsx', rows: 'no' });`,
  });
  expect(
    app.node(
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      '--ignoreConfig',
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
      'config.ts',
    ),
  ).toBe('');
});

test('the runtime imports nothing of the compiler', () => {
  const app = project({ 'main.js': "export * from 'automemo/runtime';" });
  const options = {
    entryPoints: [app.path('main.js')],
    absWorkingDir: app.path('.'),
    bundle: true,
    write: false,
    metafile: true,
    external: ['react'],
  };
  const { inputs } = app.require('esbuild').buildSync(options).metafile;
  // With its comments and audit mode, it has just under 66 kB.
  expect(Object.values(inputs).reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(66_000);
  // The build names the source of each part of a file.
  const packages = Object.keys(inputs).flatMap(
    (file) => readFileSync(app.path(file), 'utf8').match(/(?<=^\/\/#region )\w+\/[^/]+/gm) ?? [],
  );
  expect(new Set(packages)).toEqual(new Set(['packages/runtime']));
});

test.each([
  ['a tarball', pack],
  ['a git URL', () => `git+${pathToFileURL(ROOT)}`],
])('installed from %s outside the checkout, the CLI previews a file and Vite builds', (_, sourceOf) => {
  const app = inFolder(temporaryFolder(tmpdir()));
  for (const part of ['src', 'index.html', 'package.json'])
    cpSync(join(ROOT, 'examples/vite', part), app.path(part), { recursive: true });
  app.edit('package.json', 'file:../..', sourceOf());
  app.write(SNIPPETS.Vite);
  app.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline');
  expect(app.run('npx', 'automemo', 'preview', 'src/Canvas.jsx')).toContain('+  const $ = useCache(');
  app.run('npx', 'vite', 'build', '--minify', 'false');
  expect(app.run('sh', '-c', 'grep -c useCache dist/assets/*.js')).toMatch(/^[1-9]/);
});
