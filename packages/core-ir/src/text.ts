// Places in the text of a file.
import type { Node } from './ast.ts';

export interface Position {
  /** Counted from 1. */
  line: number;
  /** Counted from 0, in UTF-16 code units. */
  column: number;
  /** The index in the source text. */
  offset: number;
}

export interface Location {
  start: Position;
  end: Position;
}

/** The text that a tree was parsed from. */
export interface Text {
  filename: string;
  locate(node: Node): Location;
  text(node: Node): string;
}

/**
 * Where a replaced node stands: directly as a JSX child or attribute, so that anything but JSX needs braces;
 * where any assignment may stand without parentheses; or where it needs them.
 */
export type Place = 'jsx' | 'loose' | 'operand';

export function abridge(text: string, most = 40): string {
  const line = text.slice(0, most * 8).replaceAll(/\s+/g, ' ');
  return line.length > most ? `${line.slice(0, most - 1)}…` : line;
}
