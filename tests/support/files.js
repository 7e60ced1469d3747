// Programs of several files. The compiler follows imports on disk, so their modules are named by absolute paths.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A module that is imported as 'vendor/name' stands for a library. It is neither compiled nor followed. */
export const isVendor = (name) => name.startsWith('vendor/');

/** The modules of a folder, for `createLoader`. */
export function readFiles(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.[jt]sx?$/.test(name));
  return Object.fromEntries(
    names
      .sort()
      .map((name) => [
        isVendor(name) ? name.replace(/\.\w+$/, '') : join(folder, name),
        readFileSync(join(folder, name), 'utf8'),
      ]),
  );
}

const isOwn = (name) => name.startsWith('./');
// Where there is a file system in memory, it makes and removes a folder many times faster.
const temporary = realpathSync(existsSync('/dev/shm') ? '/dev/shm' : tmpdir());

/** While `use` runs, the modules named like './app.jsx' are in a new folder. It is given them under their paths. */
export function withFiles(modules, use) {
  if (!Object.keys(modules).some(isOwn)) return use(modules);
  const folder = mkdtempSync(join(temporary, 'automemo-'));
  function write([name, source]) {
    if (!isOwn(name)) return [name, source];
    const path = join(folder, name);
    if (dirname(path) !== folder) mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, source);
    return [path, source];
  }
  try {
    return use(Object.fromEntries(Object.entries(modules).map(write)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The name of the module that a program starts from. */
export const entryOf = (modules) => Object.keys(modules).find((name) => /^app$|\/app\.[jt]sx$/.test(name));
