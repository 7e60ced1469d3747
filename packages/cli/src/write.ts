import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, UsageError } from './errors.ts';

/** Writes beside the file and renames, so that the file is always either as it was or whole. */
export function writeWhole(file: string, text: string, mode?: number): void {
  const temporary = join(dirname(file), `.automemo-${process.pid}.tmp`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(temporary, text);
      if (mode !== undefined) chmodSync(temporary, mode);
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${causeOf(error)}.`);
  }
}
