// What users get from 'automemo'.
export type { CachedValue, Diagnostic, FunctionReport, Location, Options, UncachedValue } from '@automemo/core-ir';
export {
  explainPhase,
  SourceError,
  type SourceMap,
  transform,
  type TransformOptions,
  type TransformResult,
} from './index.ts';
