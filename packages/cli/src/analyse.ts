import { readFileSync } from 'node:fs';
import type { Diagnostic, FunctionReport, Settings } from '@automemo/core-ir';
import { type SourceMap, SourceError, transform } from '@automemo/transform';
import { causeOf } from './errors.ts';
import { shown } from './paths.ts';
import { decode, type Decoded } from './read.ts';

/** What a command wants to know of each file. The rest is neither computed nor kept. */
export interface Wanted {
  reports?: boolean;
  code?: boolean;
  map?: boolean;
}

export interface Analysis {
  file: string;
  /** As it is printed. */
  path: string;
  source: Decoded;
  code: string;
  map: SourceMap | null;
  functions: FunctionReport[];
  diagnostics: Diagnostic[];
}

export interface Failure {
  path: string;
  error: { message: string; line?: number; column?: number; frame?: string };
}

export function failureOf(path: string, error: unknown): Failure {
  if (!(error instanceof SourceError)) return { path, error: { message: causeOf(error) } };
  const { reason, line, column, frame } = error;
  return { path, error: { message: reason, line, column, frame } };
}

export function analyse(file: string, settings: Settings, wanted: Wanted, bytes?: Buffer): Analysis | Failure {
  const path = shown(file);
  try {
    const source = decode(bytes ?? readFileSync(file));
    const noEmit = settings.noEmit || !wanted.code;
    const result = transform(source.text, { ...settings, noEmit, filename: file, sourceMap: wanted.map });
    const { functions, diagnostics } = wanted.reports ? result : { functions: [], diagnostics: [] };
    return { file, path, source, code: result.code, map: result.map, functions, diagnostics };
  } catch (error) {
    return failureOf(path, error);
  }
}
