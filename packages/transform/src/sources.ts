import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isOwnSource, type Settings } from '@automemo/core-ir';

/** Where automemo is linked, and not installed, the real path of its runtime is not in `node_modules`. */
const DIST = dirname(fileURLToPath(import.meta.url)).replaceAll('\\', '/');

/** Whether a plugin compiles a file that its host hands it. */
export const isPluginSource = (filename: string, settings: Settings): boolean =>
  dirname(filename).replaceAll('\\', '/') !== DIST && isOwnSource(filename, settings);
