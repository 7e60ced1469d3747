// What the phases can say of a function or a value. `report/` has the words for each code.
import type { Node } from './ast.ts';

/** A mistake in the source, or why a function is skipped. */
export type DiagnosticCode =
  | 'conditional-hook'
  | 'props-assigned'
  | 'dynamic-scope'
  | 'called-directly'
  | 'async-function'
  | 'too-deep'
  | 'internal-error'
  | 'component-in-render'
  | 'props-mutated'
  | 'state-mutated'
  | 'set-state-in-render'
  | 'state-copies-props'
  | 'random-key'
  | 'missing-dependency'
  | 'row-reads-list';

/** Why a value is not cached. */
export type ReasonCode =
  | 'spans-hook'
  | 'volatile'
  | 'needs-parent'
  | 'side-effect'
  | 'live'
  | 'changed-later'
  | 'leaves-row'
  | 'ref-in-row'
  | 'made-per-call'
  | 'in-render-prop'
  | 'new-input'
  | 'in-loop'
  | 'variable-scope'
  | 'dependency-list'
  | 'stays-in-place';

/** A diagnostic as a phase finds it, before it has a location and words. */
export interface Finding {
  code: DiagnosticCode;
  node: Node;
  /** A name, or a node whose text is the name. */
  subject: string | Node;
  /** Where the catalogue's does not apply. */
  fix?: string | undefined;
}
