import {
  type Compilation,
  type Diagnostic,
  type FunctionReport,
  isSource,
  mayHoldReact,
  mayNeedCompiling,
  OptionError,
  type Options,
  type Phase,
  printPhase,
  resolveOptions,
  RUNTIME_SOURCE,
} from '@automemo/core-ir';
import type { Imports } from '@automemo/imports';
import { applyPlan } from './apply.ts';
import { compileChosen } from './bisect.ts';
import { headerOf } from './header.ts';
import { importsFor } from './imports.ts';
import { keepInOrder } from './in-order.ts';
import { SourceError } from './errors.ts';
import { withinLimits } from './limits.ts';
import { hostOf, lineTable } from './positions.ts';
import { mappingsOf } from './source-map.ts';

export {
  BISECT_RUN,
  BISECT_VARIABLE,
  type Choice,
  compileChosen,
  keyOf,
  type MetFunction,
  readMet,
  writeChoice,
} from './bisect.ts';
export { SourceError } from './errors.ts';
export { importsFor } from './imports.ts';
export { keepInOrder } from './in-order.ts';
export { optOut } from './opt-out.ts';
export { isPluginSource } from './sources.ts';

export interface TransformOptions extends Options {
  /** Its extension says whether the source is TypeScript. If it is absolute, imports are followed. */
  filename: string;
  sourceMap?: boolean;
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface TransformResult {
  code: string;
  /** `null` unless `sourceMap` is set and the code changed. */
  map: SourceMap | null;
  readonly functions: FunctionReport[];
  readonly diagnostics: Diagnostic[];
  /** The other files on which `code` rests. When one of them changes, compile this one again. */
  readonly dependencies: string[];
}

/** What a plugin knows better than `transform` does. */
export interface Setup {
  /** For a file from which the runtime has to be imported under another name. */
  runtimeSource: string;
  imports: Imports;
  /** A plugin adds no line, since what compiles the JSX next takes each element's line for that of the source. */
  keepsLines?: boolean;
  /** For development, at some cost: no part of an element moves ahead of it. */
  keepsOrder?: boolean;
  /** As for `Host`. */
  refreshes?: boolean;
  measuresCoverage?: boolean;
}

function readArguments(
  source: unknown,
  options: TransformOptions,
): Pick<TransformOptions, 'filename' | 'sourceMap'> & { settings: Required<Options> } {
  const { filename, sourceMap = false, ...rest } = options ?? {};
  if (typeof source !== 'string') throw new TypeError('automemo: the source must be a string.');
  if (typeof filename !== 'string') throw new OptionError('automemo: the option "filename" must be a string.');
  if (typeof sourceMap !== 'boolean') throw new OptionError('automemo: the option "sourceMap" must be true or false.');
  return { filename, sourceMap, settings: resolveOptions(rest) };
}

const COMPILATION = Symbol('compilation');
// The getters are shared: V8 keeps a getter in its old generation, and with it whatever the getter closes over.
const REPORTS: PropertyDescriptorMap = {
  functions: {
    enumerable: true,
    get(this: { [COMPILATION]: Compilation }) {
      return this[COMPILATION].functions;
    },
  },
  diagnostics: {
    enumerable: true,
    get(this: { [COMPILATION]: Compilation }) {
      return this[COMPILATION].diagnostics;
    },
  },
  dependencies: {
    enumerable: true,
    get(this: { [COMPILATION]: Compilation }) {
      return this[COMPILATION].dependencies;
    },
  },
};

function withReports(output: Pick<TransformResult, 'code' | 'map'>, compilation: Compilation): TransformResult {
  Object.defineProperty(output, COMPILATION, { value: compilation });
  return Object.defineProperties(output, REPORTS) as TransformResult;
}

const PLAIN: Setup = { runtimeSource: RUNTIME_SOURCE, imports: importsFor() };

/** Caches the JSX, callbacks and derived values of a file's components and hooks. */
export const transform = (source: string, options: TransformOptions): TransformResult =>
  transformFor(PLAIN, source, options);

export function transformFor(setup: Setup, source: string, options: TransformOptions): TransformResult {
  const read = readArguments(source, options);
  try {
    if (isSource(read.filename, read.settings) && mayNeedCompiling(source, read.settings))
      return compileText(setup, source, read);
  } catch (error) {
    // A file without React is the next tool's to complain of.
    if (!(error instanceof SourceError) || mayHoldReact(source, read.settings)) throw error;
  }
  return { code: source, map: null, functions: [], diagnostics: [], dependencies: [] };
}

function compileText(
  { runtimeSource, imports, keepsLines, keepsOrder, refreshes, measuresCoverage }: Setup,
  source: string,
  { filename, sourceMap, settings }: ReturnType<typeof readArguments>,
): TransformResult {
  const modules = imports.modulesFor(filename, settings);
  return withinLimits(source, filename, (program) => {
    const host = { modules, refreshes, measuresCoverage, ...hostOf(source, filename) };
    const compilation = compileChosen(program, settings, host);
    const { plan } = compilation;
    if (!plan) return withReports({ code: source, map: null }, compilation);
    if (keepsOrder) keepInOrder(plan, source);
    const pieces = applyPlan(source, program, plan, headerOf(plan, runtimeSource), { keepsLines, measuresCoverage });
    const code = pieces.map(({ intro, start, end }) => intro + source.slice(start, end)).join('');
    if (!sourceMap) return withReports({ code, map: null }, compilation);
    const mappings = mappingsOf(source, pieces, lineTable(source));
    const map = { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings };
    return withReports({ code, map }, compilation);
  });
}

/** What one phase of the compiler makes of a file. The text is for reading, and may change in any release. */
export function explainPhase(source: string, options: TransformOptions, phase: Phase, functionName?: string): string {
  const { filename, settings } = readArguments(source, options);
  const host = { ...hostOf(source, filename), modules: PLAIN.imports.modulesFor(filename, settings) };
  return withinLimits(source, filename, (program) => printPhase(program, settings, host, phase, functionName));
}
