import { fileURLToPath } from 'node:url';
import { type Options, resolveOptions } from '@automemo/core-ir';
import { filtersOf, SCRIPT } from './compile.ts';

/** The bundle that this file becomes lies beside the loader's. */
export const LOADER = fileURLToPath(new URL('loader.cjs', import.meta.url));

/** For webpack and Rspack. As a `pre` loader it sees the JSX before any other has compiled it. */
export function ruleFor(options: Options = {}): object {
  const { exclude } = filtersOf(resolveOptions(options));
  return { test: SCRIPT, exclude, enforce: 'pre', use: [{ loader: LOADER, options }] };
}
