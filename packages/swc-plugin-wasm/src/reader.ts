// Reads SWC's CBOR. A struct is an array of its fields, or its only field; an enum is a tag counted from 1, or
// without payloads an integer; an option is an array of at most one. A span is the only array of two integers.
//
// A CBOR library would build a tree of everything first, at several times the cost in this interpreter. The state is
// the module's for the same reason.
import { BYTES, TEXT } from './calls.ts';

export const INTEGER = 0x00;
export const BYTE_STRING = 0x40;
export const STRING = 0x60;
export const ARRAY = 0x80;
export const TAG = 0xc0;
export const FALSE = 0xf4;
export const TRUE = 0xf5;
export const FLOAT = 0xfb;

/** How long an item's head is, by its first byte. */
const HEAD_LENGTH = Array.from({ length: 256 }, (_, first) => [2, 3, 5, 9][(first & 31) - 24] ?? 1);

export let bytes = new Uint8Array(0);
export let at = 0;
let base = 0;

/** Starts on a part of the module's memory. */
export function read(address: number, length: number): void {
  bytes = new Uint8Array(callHost(BYTES, address, length));
  base = address;
  at = 0;
}

export function seek(offset: number): void {
  at = offset;
}

export function mismatch(): never {
  throw new Error(`unexpected data near byte ${at}`);
}

/** The value, length or tag of an item of this major type. */
export function head(major: number): number {
  const info = bytes[at++] - major;
  if (info < 24 && info >= 0) return info;
  if (info === 24) return bytes[at++];
  if (info === 25) return (bytes[at++] << 8) | bytes[at++];
  return info === 26
    ? ((bytes[at++] << 24) | (bytes[at++] << 16) | (bytes[at++] << 8) | bytes[at++]) >>> 0
    : mismatch();
}

export const fieldCount = (): number => bytes[at] - ARRAY;

export function struct(fields: number): void {
  if (bytes[at++] !== ARRAY + fields) mismatch();
}

/** Enters a struct, and passes the span that is its first field. */
export function spanned(fields: number): void {
  if (bytes[at] !== ARRAY + fields || bytes[at + 1] !== ARRAY + 2) mismatch();
  const end = at + 2 + HEAD_LENGTH[bytes[at + 2]];
  at = end + HEAD_LENGTH[bytes[end]];
}

export function text(major = STRING): string {
  const length = head(major);
  at += length;
  return at > bytes.length ? mismatch() : callHost(TEXT, base + at - length, length);
}

export const flag = (): boolean => bytes[at++] === TRUE || (bytes[at - 1] !== FALSE && mismatch());

export function float(): number {
  if (bytes[at] !== FLOAT) mismatch();
  at += 9;
  return new DataView(bytes.buffer).getFloat64(at - 8);
}

export const option = <T>(item: () => T): T | null =>
  bytes[at++] === ARRAY ? null : bytes[at - 1] === ARRAY + 1 ? item() : mismatch();

export function list<T>(item: () => T): T[] {
  const items: T[] = [];
  for (let count = head(ARRAY); count > 0; count--) items.push(item());
  return items;
}

/** Reads the enum case that the next tag names. `cases` is in SWC's order. */
export const variant = <T>(cases: readonly (() => T)[]): T => (cases[head(TAG) - 1] ?? mismatch)();

export const member = <T>(names: readonly T[]): T => names[head(INTEGER) - 1] ?? mismatch();

/** Passes items of any shape and depth. */
export function skip(count: number): void {
  for (; count > 0; count--) {
    const first = bytes[at];
    if (first < BYTE_STRING || first >= FALSE) at += HEAD_LENGTH[first];
    else if (first >= TAG) {
      at += HEAD_LENGTH[first];
      count++;
    } else if (first >= ARRAY) count += first < ARRAY + 24 ? bytes[at++] - ARRAY : head(ARRAY);
    else {
      const length = head(first & 0xe0);
      at += length;
    }
  }
}

/** The range of the source that the spans between two offsets cover. */
export function spanBetween(start: number, end: number): [number, number] {
  let [low, high] = [0, 0];
  for (at = start; at < end;) {
    const first = bytes[at];
    if (first === ARRAY + 2 && bytes[at + 1] < 0x20 && bytes[at + 1 + HEAD_LENGTH[bytes[at + 1]]] < 0x20) {
      at++;
      const [from, to] = [head(INTEGER), head(INTEGER)];
      // A node that another pass has made has no position, or one that only carries a comment.
      if (from > 0 && to < 2 ** 31) [low, high] = [Math.min(low || from, from), Math.max(high, to)];
    } else if (first >= ARRAY) at += HEAD_LENGTH[first];
    else skip(1);
  }
  return [low, high];
}
