// What the decoders share. They read SWC's bytes straight into the shapes that the core knows from Babel and ESTree.
import { at, mismatch, seek, skip } from '../reader.ts';

/**
 * `start` and `end` are offsets in the CBOR, not in the source, so that a node which the plan leaves alone is
 * copied and never encoded. They take in the tag that makes a node an expression, a statement or a JSX child.
 */
export interface Decoded {
  type: string;
  start?: number;
  end?: number;
  [field: string]: unknown;
}

export type Layout = '1.15' | '1.16';

/** SWC does not tell its version. Functions, `switch` and JSX text show it, and a file may have none of them. */
export let layout: Layout | undefined;

export function hasNewLayout(isNew: boolean): boolean {
  if (layout === (isNew ? '1.15' : '1.16')) mismatch();
  layout = isNew ? '1.16' : '1.15';
  return isNew;
}

const postponed: (() => void)[] = [];

/**
 * Reads one node of an enum, and gives it its offsets. Where the stack ends, the node is read later, from a fresh one.
 * The core's walk takes fewer frames for a level than this does, so it gets through each part.
 */
export function node(decode: () => Decoded): Decoded {
  const start = at;
  let found: Decoded;
  try {
    found = decode();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    found = postpone(decode, start);
  }
  found.start = start;
  found.end = at;
  return found;
}

function postpone(decode: () => Decoded, start: number): Decoded {
  const holder: Decoded = { type: 'TooDeep', below: undefined };
  seek(start);
  skip(1);
  postponed.push(() => {
    seek(start);
    holder.below = node(decode);
  });
  return holder;
}

export function decodePostponed(): void {
  for (const decode of postponed) decode();
}

/** Passes the fields that follow those of `found`. */
export function thenSkip<T>(found: T, fields: number): T {
  skip(fields);
  return found;
}

/** For a node whose content the core does not read. */
export const opaque = (type: string) => (): Decoded => thenSkip({ type }, 1);
