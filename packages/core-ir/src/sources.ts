// Which files are compiled? Their paths say so, and a cheap look at their text.
import type { Settings } from './options.ts';

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** Whether the `sources` option takes this file. */
export function isSource(filename: string, { sources }: Settings): boolean {
  if (sources === null) return true;
  if (typeof sources === 'function') return sources(filename);
  return sources.some((part) => slashed(filename).includes(slashed(part)));
}

export const DEPENDENCY = /(^|[\\/])node_modules[\\/]/;

const NEVER_COMPILED = /node_modules[\\/](automemo|react|react-dom|scheduler)$/;

/** The folder of the installed package that holds a file. */
export const packageFolderOf = (filename: string): string | undefined =>
  DEPENDENCY.test(filename) ? /^(?:.*[\\/])?node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(filename)?.[0] : undefined;

/**
 * For the plugins, which their hosts also hand dependencies. One of those is only compiled if `sources` singles it out:
 * `['src']` and `(file) => !file.includes('legacy')` would take the same path in any package, and in the app too.
 */
export function isOwnSource(filename: string, settings: Settings): boolean {
  const folder = packageFolderOf(filename);
  if (folder === undefined) return isSource(filename, settings);
  const [, app, separator] = /^(|.*?[\\/])node_modules([\\/])/.exec(folder)!;
  const inside = filename.slice(folder.length + 1);
  if (NEVER_COMPILED.test(folder) || !isSource(filename, settings)) return false;
  return [app + inside, [`${app}node_modules`, '_', inside].join(separator)].some((path) => !mayTake(path, settings));
}

/** The path is made up, so a function that reads the file throws. It has then judged the real one by its content. */
function mayTake(path: string, settings: Settings): boolean {
  try {
    return isSource(path, settings);
  } catch {
    return false;
  }
}

/** A cheap test of a file's text. Without JSX, a hook or a directive there is nothing to compile. */
export const REACT_HINT = /(\b|_)use[A-Z\d$_(<.]|\buse [(mf]|\/\s*>|<\s*\//;

export const mayHoldReact = (source: string, { compilationMode }: Settings): boolean =>
  compilationMode === 'all' || REACT_HINT.test(source);

/** A file without React may still have a variable that a render reads: one that it assigns, or an object that it keeps. */
export const COMPILE_HINT = new RegExp(
  `${REACT_HINT.source}|(^|\\n)(export )?((let|var) |const [\\w$]+(:[^=\\n]*)? =\\s*\\(?(new |[{\\[]))|i18next|valtio|mobx`,
);

export const mayNeedCompiling = (source: string, { compilationMode }: Settings): boolean =>
  compilationMode === 'all' || COMPILE_HINT.test(source);
