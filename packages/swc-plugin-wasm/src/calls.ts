/** What shim.wat does for `callHost`. The first three take a buffer and its length, the others two integers. */
export const FINISH = 0;
export const DIAGNOSE = 1;
export const PRINT = 2;
/** A part of the module's memory. */
export const TEXT = 3;
export const BYTES = 4;
/** These give the address of SWC's reply, or 0. */
export const CONFIG = 5;
export const METADATA = 6;
export const SOURCE = 7;
export const POSITION = 8;
export const REPLY_LENGTH = 9;
/** The syntax context of a mark, or with 0 a new one. */
export const CONTEXT = 10;

declare global {
  function callHost(operation: 0 | 1 | 2, buffer: ArrayBufferLike, length: number): void;
  function callHost(operation: 3, address: number, length: number): string;
  function callHost(operation: 4, address: number, length: number): ArrayBuffer;
  function callHost(operation: 5 | 6 | 7 | 8 | 9 | 10, a: number, b: number): number;
}
