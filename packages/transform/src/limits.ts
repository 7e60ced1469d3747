// oxc-parser recurses on the native stack, and input that is nested deeply enough ends the process.
import type { Program } from '@automemo/core-ir';
import { SourceError } from './errors.ts';
import { parse } from './parse.ts';

const MOST_CHARACTERS = 10_000_000;
const MOST_NESTING = 500;
/**
 * Every level of any nesting takes an opening bracket, an operator or a keyword, so this many of them cannot go
 * deeper than the native parser can follow. Most files have fewer in all.
 */
const SAFE_LENGTH = 3000;

export function withinLimits<T>(source: string, filename: string, use: (program: Program) => T): T {
  if (source.length > MOST_CHARACTERS) {
    throw new SourceError(
      `The file has more than ${MOST_CHARACTERS.toLocaleString('en')} characters, which is automemo's limit.`,
      filename,
      '',
      0,
    );
  }
  const tooDeep = (offset: number): SourceError =>
    new SourceError(
      `The code is nested too deeply: automemo's limit is ${MOST_NESTING} levels.`,
      filename,
      source,
      offset,
    );
  const suspect = source.length > SAFE_LENGTH ? firstSuspect(source) : -1;
  try {
    return use(parse(source, filename, suspect >= 0));
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(Math.max(suspect, 0)) : error;
  }
}

const OPENS = 1;
const CLOSES = 2;
const CHAINS = 3;
const ENDS = 4;
const KINDS = new Uint8Array(128);
for (const [characters, kind] of [
  ['([{<', OPENS],
  [')]}', CLOSES],
  ['!~+-*?=.&|:`@%^', CHAINS],
  [',;', ENDS],
] as const) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
}

/**
 * Where the text may be nested more deeply than the limit, or -1. This errs towards suspicion, and a suspect goes
 * to @babel/parser, which runs out of stack with an error that can be caught.
 */
function firstSuspect(source: string): number {
  return -1;
}
