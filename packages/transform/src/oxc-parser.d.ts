// The parts of raw transfer that oxc-parser exports without types.
declare module 'oxc-parser/src-js/generated/deserialize/js' {
  import type { ParseResult } from 'oxc-parser';

  export function deserialize(buffer: Uint8Array, source: string, start: number, length: number): ParseResult;
}

declare module 'oxc-parser/src-js/raw-transfer/common' {
  import type { ParseResult, ParserOptions } from 'oxc-parser';
  import type { deserialize } from 'oxc-parser/src-js/generated/deserialize/js';

  export function parseSyncRawImpl(
    filename: string,
    source: string,
    options: ParserOptions,
    read: typeof deserialize,
  ): ParseResult;
  export function returnBufferToCache(buffer: Uint8Array): void;
}
