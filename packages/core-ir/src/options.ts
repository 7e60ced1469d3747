import type { Location } from './text.ts';

/** What changes in place in the exports of one module. */
export interface LiveModule {
  /**
   * By export name, `default` included. With `true`, the export is live, and so is what it returns when it is a
   * function or a hook. A list names the members of that which are live; the others are ordinary values.
   */
  [exportName: string]: true | readonly string[];
}

export type LoggerEvent =
  | { kind: 'CompileSuccess'; fnLoc: Location; fnName: string; memoSlots: number; memoBlocks: number }
  | { kind: 'CompileSkip'; fnLoc: Location; reason: string; loc: Location }
  | { kind: 'CompileError'; fnLoc: Location; detail: { reason: string; description: string; loc: Location } };

export interface Options {
  /** Which functions to compile. The default, `infer`, takes those named and used like components and hooks. */
  compilationMode?: 'infer' | 'annotation' | 'all' | 'syntax';
  /** Which files to compile: those whose path holds one of the strings, or that the function accepts. */
  sources?: readonly string[] | ((filename: string) => boolean) | null;
  /** Accepted for React Compiler's sake. One runtime serves all three. */
  target?: '17' | '18' | '19';
  /** Throw when the compiler fails (`critical_errors`), or whenever a function is skipped (`all_errors`). */
  panicThreshold?: 'none' | 'critical_errors' | 'all_errors';
  /** Is told of each function that is compiled or skipped. */
  logger?: { logEvent(filename: string, event: LoggerEvent): void } | null;
  /** Cache only if this imported function returns true when the module loads. */
  gating?: { source: string; importSpecifierName: string } | null;
  /** Analyse and report, but change nothing. */
  noEmit?: boolean;
  /** Give each row of a list a cache. On by default. */
  rows?: boolean;
  /** Hooks and stores whose objects change in place, by import source. */
  live?: Readonly<Record<string, LiveModule>>;
  /** Read the app's other files, to know what its own imports do. On by default. */
  followImports?: boolean;
  /** For development: compute each cached value again, and warn if it differs. */
  audit?: boolean;
  /** For libraries: put the runtime into each compiled file, so that it does not import automemo. */
  inlineRuntime?: boolean;
  /** For output that TypeScript will check: write longer forms, which leave each value's type as it was. */
  keepTypes?: boolean;
}

export type Settings = Required<Options>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
const isLiveModule = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every((entry) => entry === true || isStrings(entry));

type Check = [expected: string, accepts: (value: unknown) => boolean];

const BOOLEAN: Check = ['true or false', (value) => typeof value === 'boolean'];
const oneOf = (...choices: string[]): Check => [
  `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`,
  (value) => choices.some((choice) => choice === value),
];

const CHECKS: Record<keyof Options, Check> = {
  compilationMode: oneOf('infer', 'annotation', 'all', 'syntax'),
  sources: [
    'an array of strings or a function',
    (value) => value === null || typeof value === 'function' || isStrings(value),
  ],
  target: oneOf('17', '18', '19'),
  panicThreshold: oneOf('none', 'critical_errors', 'all_errors'),
  logger: [
    'an object with a logEvent function',
    (value) => value === null || (isRecord(value) && typeof value.logEvent === 'function'),
  ],
  gating: [
    'an object with the strings source and importSpecifierName',
    (value) => value === null || (isRecord(value) && isStrings([value.source, value.importSpecifierName])),
  ],
  noEmit: BOOLEAN,
  rows: BOOLEAN,
  live: [
    'an object like { "./store": { useStore: true, useForm: ["values"] } }',
    (value) => isRecord(value) && Object.values(value).every(isLiveModule),
  ],
  followImports: BOOLEAN,
  audit: BOOLEAN,
  inlineRuntime: BOOLEAN,
  keepTypes: BOOLEAN,
};

const DEFAULTS: Settings = {
  compilationMode: 'infer',
  sources: null,
  target: '19',
  panicThreshold: 'none',
  logger: null,
  gating: null,
  noEmit: false,
  rows: true,
  live: {},
  followImports: true,
  audit: false,
  inlineRuntime: false,
  keepTypes: false,
};

/** React Compiler's other options, and what takes their place. */
const FOREIGN_OPTIONS = new Map([
  ['environment', 'automemo has no feature flags, and `live` describes your own hooks'],
  ['dynamicGating', 'use `gating`, which switches all functions at once'],
  ['eslintSuppressionRules', 'a lint suppression never makes automemo skip a function'],
  ['flowSuppressions', 'a Flow suppression never makes automemo skip a function'],
  ['ignoreUseNoForget', 'an opt-out is always respected'],
  ['customOptOutDirectives', 'the opt-outs are "use no memo" and "use no forget"'],
  ['enableReanimatedCheck', 'worklets are always left as they are'],
]);

export class OptionError extends Error {
  override name = 'OptionError';
}

const isOption = (name: string): name is keyof Options => Object.hasOwn(CHECKS, name);

/** Checks a user's options, and fills in the defaults. */
export function resolveOptions(options: unknown = {}): Settings {
  if (!isRecord(options)) throw new OptionError('automemo: the options must be an object.');
  const settings = { ...DEFAULTS };
  for (const [name, given] of Object.entries(options)) {
    // React Compiler takes "ALL_ERRORS" too.
    const value = typeof given === 'string' ? given.toLowerCase() : given;
    const instead = FOREIGN_OPTIONS.get(name);
    if (instead)
      throw new OptionError(`automemo: React Compiler's option "${name}" has no meaning here: ${instead}. Remove it.`);
    if (!isOption(name)) {
      throw new OptionError(`automemo: unknown option "${name}". The options are ${Object.keys(CHECKS).join(', ')}.`);
    }
    if (value === undefined) continue;
    const [expected, accepts] = CHECKS[name];
    if (!accepts(value)) throw new OptionError(`automemo: the option "${name}" must be ${expected}.`);
    Object.assign(settings, { [name]: value });
  }
  return settings;
}
