export type { Name, Node, Program } from './ast.ts';
export { discover } from './discover/index.ts';
export { summariseModule } from './summaries/index.ts';
export type { Modules, ModuleSummary } from './summaries/types.ts';
export {
  type Compilation,
  compile,
  COMPILE_HINT,
  mayHoldReact,
  mayNeedCompiling,
  PHASES,
  type Phase,
  printPhase,
  REACT_HINT,
} from './compile.ts';
export {
  DEPENDENCY,
  isOwnSource,
  isSource,
  type LiveModule,
  type LoggerEvent,
  OptionError,
  type Options,
  packageFolderOf,
  resolveOptions,
  type Settings,
} from './options.ts';
export {
  type Declarator,
  type Edit,
  type Expression,
  type Import,
  isPropertyName,
  type Place,
  type Plan,
  RUNTIME_SOURCE,
  type Statement,
} from './plan/edits.ts';
export { type CatalogueEntry, type DiagnosticCode, DIAGNOSTICS } from './report/diagnostics.ts';
export { type ReasonCode, REASONS } from './report/reasons.ts';
export type {
  CachedValue,
  Diagnostic,
  FunctionReport,
  Host,
  Location,
  Position,
  UncachedValue,
  ValueKind,
  ValueReport,
} from './report/types.ts';
export { type Output, printExpression, printStatements } from './plan/print.ts';
export { EditQueue } from './plan/queue.ts';
