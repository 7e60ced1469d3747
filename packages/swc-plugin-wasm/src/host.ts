// What the plugin asks of SWC, and tells it.
import type { Host, Node, Position } from '@automemo/core-ir';
import { CONFIG, CONTEXT, DIAGNOSE, METADATA, POSITION, PRINT, REPLY_LENGTH, SOURCE } from './calls.ts';
import { ARRAY, head, INTEGER, read, skip, spanBetween, TAG, text } from './reader.ts';
import { NONE, SOME, tags, textOf, utf8 } from './writer.ts';

/** Points the reader at SWC's reply, if there is one. */
function ask(operation: typeof CONFIG | typeof METADATA | typeof SOURCE | typeof POSITION, a = 0, b = 0): boolean {
  const address = callHost(operation, a, b);
  if (address) read(address, callHost(REPLY_LENGTH, 0, 0));
  return address !== 0;
}

export const readOptions = (): unknown => (ask(CONFIG) && JSON.parse(text())) || {};
export const readFilename = (): string => (ask(METADATA, 1) ? text() : 'unknown');
const isDevelopment = (): boolean => ask(METADATA, 2) && text() === 'development';

/** That of a mark, or without one a context that no other name has. */
export const syntaxContext = (mark = 0): number => callHost(CONTEXT, mark, 0);

function send(operation: typeof DIAGNOSE | typeof PRINT, data: number[]): void {
  callHost(operation, new Uint8Array(data).buffer, data.length);
}

// A level, styled texts, a code, spans with their labels, notes and suggestions. A wrong shape aborts SWC.
const diagnose = (level: number, message: string): void =>
  send(
    DIAGNOSE,
    [ARRAY + 6, level, SOME, ARRAY + 2].concat(textOf(message), tags(1), NONE, NONE, ARRAY + 2, NONE, NONE, NONE, NONE),
  );

export const fail = (message: string): void => diagnose(4, message);

/** @swc/core drops a plugin's warnings, and Next its standard error. */
export function warn(message: string): void {
  diagnose(5, message);
  send(PRINT, utf8(`${message}\n`));
}

function positionOf(offset: number): Position {
  if (!offset || !ask(POSITION, offset)) return { line: 1, column: 0, offset: 0 };
  head(ARRAY);
  skip(1);
  return { line: head(INTEGER), column: head(INTEGER), offset };
}

/** Only `audit` and `panicThreshold` ask for places. `rewind` points the reader at the program again. */
export function hostOf(filename: string, rewind: () => void): Host {
  const spanOf = ({ start, end }: Node): [number, number] => {
    rewind();
    return spanBetween(start ?? 0, end ?? 0);
  };
  return {
    filename,
    refreshes: isDevelopment(),
    locate(node) {
      const [low, high] = spanOf(node);
      return { start: positionOf(low), end: positionOf(high) };
    },
    text(node) {
      const [low, high] = spanOf(node);
      return low && ask(SOURCE, low, high) && head(TAG) === 1 ? text() : '';
    },
  };
}
