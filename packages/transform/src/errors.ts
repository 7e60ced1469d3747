import { createRequire } from 'node:module';
import type * as codeFrame from '@babel/code-frame';
import { lineTable } from './positions.ts';

const require = createRequire(import.meta.url);
/** A frame around a minified line would bury the message. */
const LONGEST_FRAME = 2000;

/** A file that does not parse, or is past a limit. */
export class SourceError extends SyntaxError {
  override name = 'SourceError';
  readonly filename: string;
  /** Both are counted from 1. */
  readonly line: number;
  readonly column: number;
  readonly reason: string;
  readonly frame: string;

  constructor(reason: string, filename: string, source: string, offset: number) {
    const { line, column } = lineTable(source)(offset);
    const { codeFrameColumns } = require('@babel/code-frame') as typeof codeFrame;
    const full = codeFrameColumns(
      source.slice(0, offset + LONGEST_FRAME),
      { start: { line, column: column + 1 } },
      { highlightCode: false },
    );
    const frame = full.length > LONGEST_FRAME ? '' : full;
    super(`${filename}:${line}:${column + 1}: ${reason}${frame && `\n\n${frame}`}`);
    this.filename = filename;
    this.line = line;
    this.column = column + 1;
    this.reason = reason;
    this.frame = frame;
  }
}
