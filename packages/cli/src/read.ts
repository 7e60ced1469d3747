import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

export interface Decoded {
  /** Without the byte-order mark, so that columns are those of an editor. */
  text: string;
  encoding: 'utf-8' | 'utf-8-bom' | 'utf-16';
}

const ADVICE = 'Save the file as UTF-8.';

function decodeUtf16(bytes: Buffer, label: string): Decoded {
  try {
    return { text: new TextDecoder(label, { fatal: true }).decode(bytes), encoding: 'utf-16' };
  } catch {
    throw new Error(`It has the byte-order mark of UTF-16, but is cut short or damaged. ${ADVICE}`);
  }
}

/** Decodes what the bytes say that they are, and never guesses: a wrong guess would damage the user's strings. */
export function decode(bytes: Buffer): Decoded {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') throw new Error(`It is UTF-32. ${ADVICE}`);
  if (mark.startsWith('fffe')) return decodeUtf16(bytes, 'utf-16le');
  if (mark.startsWith('feff')) return decodeUtf16(bytes, 'utf-16be');
  // A string may hold a NUL, but no program has one among its first characters.
  if (bytes.subarray(0, 4).includes(0)) throw new Error(`It is binary, or UTF-16 without a byte-order mark. ${ADVICE}`);
  if (!isUtf8(bytes)) {
    const lines = bytes.toString('latin1').split('\n');
    const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
    throw new Error(`Line ${line} has bytes that are not UTF-8, perhaps from a legacy code page. ${ADVICE}`);
  }
  const hasMark = mark.startsWith('efbbbf');
  return { text: bytes.toString('utf8', hasMark ? 3 : 0), encoding: hasMark ? 'utf-8-bom' : 'utf-8' };
}

export const readText = (file: string): Decoded => decode(readFileSync(file));

/** The text with the mark that its file starts with in UTF-8. */
export const withMark = (text: string, { encoding }: Decoded): string =>
  encoding === 'utf-8-bom' ? `\uFEFF${text}` : text;
