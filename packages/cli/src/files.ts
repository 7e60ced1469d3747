import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isSource, type Settings } from '@automemo/core-ir';
import { UsageError } from './errors.ts';
import { commonFolder, EXTENSIONS, isInside, isScript } from './paths.ts';

export interface Found {
  /** Absolute and sorted. */
  files: string[];
  /** The folder that the paths start from. */
  root: string;
}

const KINDS = EXTENSIONS.map((extension) => `.${extension}`).join(' ');

async function search(root: string, pattern: string): Promise<Found> {
  const [{ globbySync }, { gitignoreFor }] = await Promise.all([import('globby'), import('./gitignore.ts')]);
  const isIgnored = gitignoreFor(root);
  const files = globbySync(pattern, {
    cwd: root,
    ignore: ['**/node_modules/**', '**/.git/**', '**/*.d.{ts,mts,cts}'],
    followSymbolicLinks: false,
  }).map((file) => resolve(root, file));
  return { root, files: files.filter((file) => isScript(file) && !(isInside(root, file) && isIgnored(file))) };
}

async function expand(path: string): Promise<Found> {
  // A path that exists is no glob, even `app/[id]/page.tsx`.
  if (existsSync(path)) {
    if (statSync(path).isDirectory()) return search(resolve(path), '**');
    if (!isScript(path)) throw new UsageError(`${path} is not JavaScript or TypeScript (${KINDS}).`);
    return { root: dirname(resolve(path)), files: [resolve(path)] };
  }
  if (!/[*?[{(]/.test(path)) throw new UsageError(`${path} does not exist.`);
  const parts = path.split('/');
  const isFolder = (count: number): boolean => {
    const folder = parts.slice(0, count).join('/');
    return existsSync(folder) && statSync(folder).isDirectory();
  };
  const literal = parts.findLastIndex((_, count) => count === 0 || isFolder(count));
  return search(resolve(parts.slice(0, literal).join('/')), parts.slice(literal).join('/'));
}

export async function findFiles(paths: string[], settings: Settings): Promise<Found> {
  const all: Found[] = [];
  for (const path of paths.length > 0 ? paths : ['.']) {
    const found = await expand(path).catch((error: NodeJS.ErrnoException) => {
      throw error.code ? new UsageError(`cannot search ${path}: ${error.message}`) : error;
    });
    if (found.files.length === 0) {
      throw new UsageError(
        `no JavaScript or TypeScript file matches ${path} (.gitignore and node_modules are respected).`,
      );
    }
    all.push(found);
  }
  const files = [...new Set(all.flatMap((found) => found.files))].filter((file) => isSource(file, settings)).sort();
  if (files.length === 0) throw new UsageError('no file matches the option "sources".');
  return { files, root: commonFolder(all.map(({ root }) => root)) };
}
