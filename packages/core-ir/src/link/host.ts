// What a front end tells the core, beside the tree.
import type { LeavesOut } from '../discover/index.ts';
import type { Text } from '../text.ts';
import type { Links } from './notes.ts';
import type { ModuleSummary } from './summary.ts';

/** The app's other files, as the host finds them. None of these throws. */
export interface Modules {
  /** The path of one of the app's own scripts. There is none for a library, an asset or what does not resolve. */
  resolve(source: string, from: string): string | undefined;
  /** There is none for a file that cannot be read or parsed. */
  summaryOf(file: string): ModuleSummary | undefined;
  /** A test without a parser. It is only false if the text holds neither the name nor `export *`. */
  mayExport(file: string, name: string): boolean;
  isCompiled(file: string): boolean;
  /** With it, a report can quote the file. */
  textOf?(file: string): string;
  /** The host compiles a file again when one of its dependencies changes, so a summary may serve to cache more. */
  readonly canInvalidate: boolean;
  /** The core's own notes. The host empties them when a summary or a resolution changes. */
  readonly links: Links;
}

export interface Host extends Text {
  /** Without it, every import is unknown code. */
  modules?: Modules | undefined;
  leavesOut?: LeavesOut | undefined;
  /** Set in development, where Fast Refresh may compare the output with that of an earlier edit. */
  refreshes?: boolean | undefined;
  /** Set where coverage is measured on the output, and mapped back to the source. */
  measuresCoverage?: boolean | undefined;
}
