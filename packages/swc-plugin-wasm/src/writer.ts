// Writes SWC's CBOR, which reader.ts describes.
import { ARRAY, FALSE, FLOAT, INTEGER, STRING, TAG } from './reader.ts';

export function utf8(text: string): number[] {
  const encoded: number[] = [];
  for (const character of text) {
    const code = character.codePointAt(0)!;
    const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    encoded.push(more === 0 ? code : ((0xff80 >> more) & 0xff) | (code >> (6 * more)));
    for (let shift = 6 * (more - 1); shift >= 0; shift -= 6) encoded.push(0x80 | ((code >> shift) & 63));
  }
  return encoded;
}

export function headOf(major: number, value: number): number[] {
  if (value < 24) return [major | value];
  if (value < 0x100) return [major | 24, value];
  if (value < 0x10000) return [major | 25, value >> 8, value & 0xff];
  return [major | 26, value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
}

export const tags = (...path: number[]): number[] => path.flatMap((tag) => headOf(TAG, tag));
export const integer = (value: number): number[] => headOf(INTEGER, value);
export const NONE = ARRAY;
export const SOME = ARRAY + 1;
/** That of a node which is not in the source. */
export const NO_SPAN = [ARRAY + 2, 0, 0];
/** The start of a struct whose first field is its span. */
export const struct = (fields: number): number[] => [ARRAY + fields, ...NO_SPAN];

export function textOf(text: string, major = STRING): number[] {
  const encoded = utf8(text);
  return headOf(major, encoded.length).concat(encoded);
}

export function floatOf(value: number): number[] {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  return [FLOAT, ...new Uint8Array(view.buffer)];
}

export const identifierOf = (name: string, context: number): number[] =>
  struct(4).concat(integer(context), textOf(name), FALSE);

/** Bytes that are written many times. Copying a typed array is one step for the interpreter. */
export const fixed = (...parts: (number | readonly number[])[]): Uint8Array => new Uint8Array(parts.flat());

export class Writer {
  length = 0;
  bytes: Uint8Array;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  add(data: ArrayLike<number>): void {
    const end = this.length + data.length;
    if (end > this.bytes.length) {
      const earlier = this.bytes;
      (this.bytes = new Uint8Array(2 * end)).set(earlier);
    }
    this.bytes.set(data, this.length);
    this.length = end;
  }

  count(items: number): void {
    this.add(headOf(ARRAY, items));
  }
}
