// Pieces of terminal output that several commands print.
import type { Location } from '@automemo/core-ir';
import type { Group } from './summary.ts';
import { colors, printable } from './terminal.ts';

export const PAINTS: Record<Group['kind'] | 'cached', (text: string) => string> = {
  error: colors.red,
  warning: colors.magenta,
  advice: colors.cyan,
  uncached: colors.yellow,
  redundant: colors.blue,
  cached: colors.green,
};

export const placeOf = (path: string, { start }: Location): string =>
  `${printable(path)}:${start.line}:${start.column + 1}`;

/** Text that quotes the user's code, on one line. */
export const oneLine = (text: string): string => printable(text.replaceAll(/\s+/g, ' '));

/** As one word for a POSIX shell. */
export const quoted = (word: string): string =>
  printable(
    /^[\w./:@+][\w./:@+-]*$/.test(word) ? word : `'${word.replace(/^-/, './-').replaceAll("'", String.raw`'\''`)}'`,
  );
