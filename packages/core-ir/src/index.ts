export type { Name, Node, Program } from './ast.ts';
export type { DiagnosticCode, ReasonCode } from './codes.ts';
export { compile } from './compile.ts';
export { discover } from './discover/index.ts';
export type { Host, Modules } from './link/host.ts';
export type { ModuleSummary } from './link/summary.ts';
export {
  type LiveModule,
  type LoggerEvent,
  OptionError,
  type Options,
  resolveOptions,
  type Settings,
} from './options.ts';
export { PHASES, type Phase, printPhase } from './phases.ts';
export {
  type Declarator,
  type Edit,
  type Expression,
  type Import,
  isPropertyName,
  type Plan,
  RUNTIME_SOURCE,
  type Statement,
} from './plan/edits.ts';
export { type Output, printExpression, printStatements } from './plan/print.ts';
export { EditQueue } from './plan/queue.ts';
export type { Compilation } from './report/compilation.ts';
export { type CatalogueEntry, DIAGNOSTICS } from './report/diagnostics.ts';
export { REASONS } from './report/reasons.ts';
export type { CachedValue, Diagnostic, FunctionReport, UncachedValue, ValueKind, ValueReport } from './report/types.ts';
export {
  COMPILE_HINT,
  DEPENDENCY,
  isOwnSource,
  isSource,
  mayHoldReact,
  mayNeedCompiling,
  packageFolderOf,
  REACT_HINT,
} from './sources.ts';
export { summariseModule } from './summarise/index.ts';
export type { Location, Place, Position } from './text.ts';
