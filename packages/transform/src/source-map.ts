// Maps each word and sign that the output takes from the source. Between two of them in one piece, both columns
// advance alike, so the mappings are written straight into a buffer. magic-string took a quarter of a compile for this.
import type { Position } from '@automemo/core-ir';
import { NOWHERE, type Piece } from './pieces.ts';
import { LINE_END } from './positions.ts';

const DIGITS = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const [COMMA, SEMICOLON, ZERO] = Buffer.from(',;A');
const RETURN = '\r'.charCodeAt(0);

const enum Kind {
  OTHER,
  WORD,
  SIGN,
  BREAK,
}

/** By a character's code. */
const KINDS = new Uint8Array(0x10000).fill(Kind.WORD, 128);
for (let code = 33; code < 128; code++) KINDS[code] = /[\w$]/.test(String.fromCharCode(code)) ? Kind.WORD : Kind.SIGN;
for (const character of '\n\r\u2028\u2029') KINDS[character.charCodeAt(0)] = Kind.BREAK;

/** A separator and four numbers of at most six digits. */
const LONGEST_SEGMENT = 25;

function writeNumber(bytes: Buffer, at: number, value: number): number {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>= 5) bytes[at++] = DIGITS[(rest & 31) | 32];
  bytes[at] = DIGITS[rest];
  return at + 1;
}

class Mappings {
  private at = 0;
  /** The column in the output, and that of the last segment of its line, or -1. */
  private column = 0;
  private lastColumn = -1;
  /** Where the last segment points. */
  private lastLine = 1;
  private lastOrigin = 0;

  constructor(private readonly bytes: Buffer) {}

  skip(text: string): void {
    let lineStart = -this.column;
    for (LINE_END.lastIndex = 0; LINE_END.test(text); lineStart = LINE_END.lastIndex) {
      this.bytes[this.at++] = SEMICOLON;
      this.lastColumn = -1;
    }
    this.column = text.length - lineStart;
  }

  copy(source: string, start: number, end: number, position: Position): void {
    const { bytes } = this;
    let { at, lastColumn, lastLine, lastOrigin } = this;
    let { line } = position;
    // Where the current line starts in the output and in the source, as indexes of the source.
    let outputStart = start - this.column;
    let sourceStart = start - position.column;
    for (let index = start, previous = Kind.OTHER; index < end; index++) {
      const kind = KINDS[source.charCodeAt(index)];
      if (kind === Kind.SIGN || (kind === Kind.WORD && previous !== Kind.WORD)) {
        const column = index - outputStart;
        const origin = index - sourceStart;
        const step = column - lastColumn;
        if (lastColumn >= 0 && step < 16 && line === lastLine && origin - lastOrigin === step) {
          // Most segments follow closely on one of the same piece.
          bytes[at] = COMMA;
          bytes[at + 1] = bytes[at + 4] = DIGITS[step << 1];
          bytes[at + 2] = bytes[at + 3] = ZERO;
          at += 5;
        } else {
          if (lastColumn >= 0) bytes[at++] = COMMA;
          at = writeNumber(bytes, at, lastColumn < 0 ? column : step);
          bytes[at++] = ZERO;
          at = writeNumber(bytes, writeNumber(bytes, at, line - lastLine), origin - lastOrigin);
        }
        lastColumn = column;
        lastLine = line;
        lastOrigin = origin;
      } else if (kind === Kind.BREAK && !isHalfOfBreak(source, index)) {
        bytes[at++] = SEMICOLON;
        outputStart = sourceStart = index + 1;
        lastColumn = -1;
        line++;
      }
      previous = kind;
    }
    this.at = at;
    this.column = end - outputStart;
    this.lastColumn = lastColumn;
    this.lastLine = lastLine;
    this.lastOrigin = lastOrigin;
  }

  mark(position: Position): void {
    this.copy('.', 0, 1, position);
    this.column--;
  }

  unmap(): void {
    if (this.lastColumn < 0) return;
    this.bytes[this.at] = COMMA;
    this.at = writeNumber(this.bytes, this.at + 1, this.column - this.lastColumn);
    this.lastColumn = this.column;
  }

  toString(): string {
    return this.bytes.toString('latin1', 0, this.at);
  }
}

const isHalfOfBreak = (text: string, index: number): boolean =>
  text.charCodeAt(index) === RETURN && text.startsWith('\n', index + 1);

/** Enough for most files. Pages that are never written cost nothing. */
const SHARED = Buffer.allocUnsafeSlow(1 << 20);

export function mappingsOf(source: string, pieces: readonly Piece[], locate: (offset: number) => Position): string {
  // Only the first segment of a piece or a line can be long, and those of a word have its letters to spare.
  let room = 0;
  for (const { intro, start, end } of pieces) room += intro.length + 2 * LONGEST_SEGMENT + (end - start) * 8;
  const mappings = new Mappings(room > SHARED.length ? Buffer.allocUnsafeSlow(room) : SHARED);
  for (let index = 0; index < pieces.length; index++) {
    const { intro, start, end } = pieces[index];
    mappings.skip(intro);
    // Of two segments in one column, a reader may take either.
    if (start === end && pieces[index + 1]?.intro === '') continue;
    if (start < end) mappings.copy(source, start, end, locate(start));
    else if (start === NOWHERE) mappings.unmap();
    else if (start < source.length) mappings.mark(locate(start));
  }
  return mappings.toString();
}
