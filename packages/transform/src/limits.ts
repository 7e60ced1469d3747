import { isMainThread } from 'node:worker_threads';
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
/** A worker thread has half the stack. */
const STACK = (isMainThread ? 3000 : 1500) * BRACKET;
const WEIGHTS = new Uint8Array(128);
for (const character of '([{<') WEIGHTS[character.charCodeAt(0)] = BRACKET;
for (const character of '=?:') WEIGHTS[character.charCodeAt(0)] = BRACKET - 1;
for (const character of '!~+-*/%&|^.`@') WEIGHTS[character.charCodeAt(0)] = 1;
const PREFIX_KEYWORDS = /\b(?:new|typeof|void|await|yield|delete|do|keyof|readonly|as|in|instanceof|satisfies)\b/g;
/** These nest without a bracket that stays open: a long chain of `else if`, or `class extends class extends …`. */
const HEAVY_KEYWORDS = /\b(?:if|for|while|with|extends)\b/g;

/** These may start or end a string, a comment, a regular expression or JSX text. */
const MAY_QUOTE = new Set([...'\'"`/\\<'].map((character) => character.charCodeAt(0)));
const SEMICOLON = ';'.charCodeAt(0);
const OPENERS = new Map([...')]}'].map((closer, index) => [closer.charCodeAt(0), '([{'.charCodeAt(index)]));

/**
 * oxc-parser recurses on the native stack, where an overflow ends the process. Without parsing, a bracket in a
 * string cannot be told from one that closes, so this adds up everything that could open a level. A file that
 * might be too deep goes to @babel/parser, whose overflow can be caught.
 */
function mayBeDeep(source: string): boolean {
  if (source.length * BRACKET <= STACK) return false;
  // A keyword weighs no more than its letters and what has to follow it.
  const weight = weightOf(source);
  if (weight + source.length <= STACK) return false;
  const count = (keywords: RegExp): number => source.match(keywords)?.length ?? 0;
  const room = STACK - 2 * count(PREFIX_KEYWORDS) - BRACKET * count(HEAVY_KEYWORDS);
  return weight > room && greatestWeightOf(source) > room;
}

function weightOf(source: string): number {
  let weight = 0;
  for (let index = 0; index < source.length; index++) weight += WEIGHTS[source.charCodeAt(index) & 127];
  return weight;
}

/**
 * A closer bound. Two brackets with nothing between them that may quote are both code or both text, and cancel. So does
 * all that stands between two semicolons.
 */
function greatestWeightOf(source: string): number {
  const open: { code: number; weight: number }[] = [];
  let weight = 0;
  let greatest = 0;
  for (let index = 0; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (MAY_QUOTE.has(code)) open.length = 0;
    else if (WEIGHTS[code] === BRACKET) open.push({ code, weight });
    else if (code === SEMICOLON) {
      if (open.at(-1)?.code === SEMICOLON) weight = open.at(-1)!.weight;
      else open.push({ code, weight });
    } else if (OPENERS.has(code)) {
      if (open.at(-1)?.code === SEMICOLON) open.pop();
      const opener = open.pop();
      if (opener && opener.code === OPENERS.get(code)) weight = opener.weight;
      else open.length = 0;
    }
    // An end tag opens nothing.
    if (!source.startsWith('</', index)) weight += WEIGHTS[code & 127];
    greatest = Math.max(greatest, weight);
  }
  return greatest;
}
