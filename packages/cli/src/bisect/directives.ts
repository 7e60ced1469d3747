import { realpathSync, statSync } from 'node:fs';
import { DEPENDENCY, resolveOptions } from '@automemo/core-ir';
import { type MetFunction, optOut } from '@automemo/transform';
import { readText, withMark } from '../read.ts';
import { writeWhole } from '../write.ts';

/** Throws with the cause if the file has to stay as it is. */
export function writeDirective(culprit: MetFunction): void {
  const file = realpathSync(culprit.file);
  if (DEPENDENCY.test(file)) throw new Error('it is in node_modules. Take its package out of `sources`.');
  const source = readText(file);
  if (source.encoding === 'utf-16') throw new Error('its file is UTF-16, and would become UTF-8.');
  const text = optOut(source.text, culprit, resolveOptions({ compilationMode: culprit.compilationMode }));
  if (text === undefined) throw new Error('its file has no such function on disk.');
  writeWhole(file, withMark(text, source), statSync(file).mode);
}
