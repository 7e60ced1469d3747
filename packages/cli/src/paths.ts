import { dirname, isAbsolute, relative, sep } from 'node:path';

export const slashed = (path: string): string => path.replaceAll(sep, '/');

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A path as it is printed: from the current folder, unless it lies outside. */
export const shown = (path: string): string => slashed(isInside('.', path) ? relative('.', path) : path);

/** The deepest folder that holds all of these. */
export function commonFolder(folders: string[]): string {
  return folders.reduce((common, folder) => {
    while (!isInside(common, folder) && dirname(common) !== common) common = dirname(common);
    return common;
  });
}

export const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'];

export const isScript = (path: string): boolean =>
  EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
