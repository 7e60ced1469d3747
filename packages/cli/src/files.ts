import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSource, type Settings } from '@automemo/core-ir';
import { UsageError } from './errors.ts';
import { gitignoreFor } from './gitignore.ts';
import { commonFolder, EXTENSIONS, isInside, isScript } from './paths.ts';

export interface Found {
  /** Absolute and sorted. */
  files: string[];
  /** The folder that the paths start from. */
  root: string;
}

const KINDS = EXTENSIONS.map((extension) => `.${extension}`).join(' ');

const isWanted = (file: string): boolean => isScript(file) && !/\.d\.[cm]?ts$/.test(file);

/** Enters no ignored folder and follows no link, so neither a large build output nor a loop costs anything. */
function walk(folder: string, isIgnored = gitignoreFor(folder)): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return isIgnored(path, true) ? [] : walk(path, isIgnored);
    return entry.isFile() && isWanted(path) && !isIgnored(path) ? [path] : [];
  });
}

async function search(root: string, pattern: string): Promise<Found> {
  const { globbySync } = await import('globby');
  const isIgnored = gitignoreFor(root);
  const matches = globbySync(pattern, { cwd: root, ignore: ['**/node_modules/**'], followSymbolicLinks: false });
  const files = matches.map((file) => resolve(root, file));
  return { root, files: files.filter((file) => isWanted(file) && !(isInside(root, file) && isIgnored(file))) };
}

async function expand(path: string): Promise<Found> {
  // A path that exists is no glob, even `app/[id]/page.tsx`.
  if (existsSync(path)) {
    if (statSync(path).isDirectory()) return { root: resolve(path), files: walk(resolve(path)) };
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
