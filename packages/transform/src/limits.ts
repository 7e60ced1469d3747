import type { Program } from '@automemo/core-ir';
import { SourceError } from './errors.ts';
import { parse } from './parse.ts';

const MOST_CHARACTERS = 10_000_000;

export function withinLimits<T>(source: string, filename: string, use: (program: Program) => T): T {
  if (source.length > MOST_CHARACTERS) {
    throw new SourceError("The file is past automemo's limit of 10,000,000 characters.", filename, '', 0);
  }
  try {
    return use(parse(source, filename, mayBeDeep(source)));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new SourceError(
      "The code is nested too deeply for the stack. automemo's limit is 200 levels.",
      filename,
      '',
      0,
    );
  }
}

/** The stack that one more level may take, by the character that opens it. A bracket takes the most. */
const BRACKET = 8;
const STACK = 4000 * BRACKET;
const WEIGHTS = new Uint8Array(128);
for (const character of '([{<') WEIGHTS[character.charCodeAt(0)] = BRACKET;
for (const character of '=?') WEIGHTS[character.charCodeAt(0)] = 4;
for (const character of '!~+-*/%&|^:.`@') WEIGHTS[character.charCodeAt(0)] = 1;
const PREFIX_KEYWORDS = /\b(?:new|typeof|void|await|yield|delete|do|keyof|readonly|as|in|instanceof|satisfies)\b/g;

/**
 * oxc-parser recurses on the native stack, where an overflow ends the process. Without parsing, a bracket in a
 * string cannot be told from one that closes, so this adds up everything that could open a level. A file that
 * might be too deep goes to @babel/parser, whose overflow can be caught.
 */
function mayBeDeep(source: string): boolean {
  if (source.length * BRACKET <= STACK) return false;
  let weight = 0;
  for (let index = 0; index < source.length; index++) weight += WEIGHTS[source.charCodeAt(index) & 127];
  return weight + (weight + source.length > STACK ? 2 * (source.match(PREFIX_KEYWORDS)?.length ?? 0) : 0) > STACK;
}
