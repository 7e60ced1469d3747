// Maps each word and sign that the output takes from the source. Between two of them in one piece, both columns
// advance alike, so the mappings are written straight into a buffer. magic-string took a quarter of a compile for this.
import type { Position } from '@automemo/core-ir';
import { NOWHERE, type Piece } from './pieces.ts';
import { LINE_END } from './positions.ts';

const DIGITS = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const [COMMA, SEMICOLON, ZERO] = Buffer.from(',;A');
const [LINE_FEED, RETURN, SPACE, TAB] = Buffer.from('\n\r \t');
const IS_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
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
    let { at, column, lastColumn, lastLine, lastOrigin } = this;
    let { line, column: origin } = position;
    let inWord = false;
    for (let index = start; index < end; index++, column++, origin++) {
      const code = source.charCodeAt(index);
      if (code === SPACE || code === TAB) {
        inWord = false;
        continue;
      }
      const isWord = code < 128 ? IS_WORD[code] === 1 : code >> 1 !== 0x2028 >> 1;
      if (isWord ? !inWord : code > SPACE && code < 128) {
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
      } else if (!isWord && endsLine(source, index)) {
        bytes[at++] = SEMICOLON;
        column = origin = lastColumn = -1;
        line++;
      }
      inWord = isWord;
    }
    this.at = at;
    this.column = column;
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

function endsLine(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === LINE_FEED || code >> 1 === 0x2028 >> 1 || (code === RETURN && !text.startsWith('\n', index + 1));
}

/** Enough for most files. Pages that are never written cost nothing. */
const SHARED = Buffer.allocUnsafeSlow(1 << 20);

export function mappingsOf(source: string, pieces: readonly Piece[], locate: (offset: number) => Position): string {
  // Only the first segment of a piece or a line can be long, and those of a word have its letters to spare.
  let room = 0;
  for (const { intro, start, end } of pieces) room += intro.length + 2 * LONGEST_SEGMENT + (end - start) * 8;
  const mappings = new Mappings(room > SHARED.length ? Buffer.allocUnsafeSlow(room) : SHARED);
  for (const [index, { intro, start, end }] of pieces.entries()) {
    mappings.skip(intro);
    // Of two segments in one column, a reader may take either.
    if (start === end && pieces[index + 1]?.intro === '') continue;
    if (start < end) mappings.copy(source, start, end, locate(start));
    else if (start === NOWHERE) mappings.unmap();
    else if (start < source.length) mappings.mark(locate(start));
  }
  return mappings.toString();
}
