// Published packages that ship their source.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const WORK = fileURLToPath(new URL('.work', import.meta.url));

export const CORPORA = {
  main: ['ra-core@5.15.7', 'ra-ui-materialui@5.15.7', 'react-native-paper@5.15.4', '@blueprintjs/core@6.20.0'],
  other: ['@wordpress/components@41.0.0'],
};

export function sourceFolder(spec) {
  const folder = join(WORK, 'corpus', spec.replace('/', '+'));
  if (!existsSync(folder)) {
    const partial = `${folder}.partial`;
    rmSync(partial, { recursive: true, force: true });
    mkdirSync(partial, { recursive: true });
    const archive = execFileSync('npm', ['pack', '--silent', spec], { cwd: partial, encoding: 'utf8' }).trim();
    execFileSync('tar', ['-xzf', archive, '--strip-components=1', 'package/src'], { cwd: partial });
    renameSync(partial, folder);
  }
  return join(folder, 'src');
}

const isComponentOrHook = (path) =>
  /(\.[jt]sx|\/use[A-Z-][^/]*\.ts)$/.test(path) && !/\.(spec|test|stories|d)\.|\/tests?\//.test(path);

export const filesOf = (corpus) =>
  CORPORA[corpus].map(sourceFolder).flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => isComponentOrHook(`/${name}`))
      .sort()
      .map((name) => ({ path: join(folder, name), source: readFileSync(join(folder, name), 'utf8') })),
  );

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
