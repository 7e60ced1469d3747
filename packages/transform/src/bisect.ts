// The plugins' side of `automemo bisect`. Each run of the user's command has a folder, which the environment names. A
// plugin reads there which functions to compile, and notes there which it has met.
import { randomUUID } from 'node:crypto';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, type FunctionReport, type Host, type Settings } from '@automemo/core-ir';

export const BISECT_VARIABLE = 'AUTOMEMO_BISECT';
/** The folder of this run, if bisect has started the process. */
export const BISECT_RUN = process.env[BISECT_VARIABLE] || undefined;

/** A name and a count find a function in any host, whatever an earlier loader has done to its position. */
export interface FunctionId {
  file: string;
  name: string;
  /** How many functions of the same name precede it in the file. */
  nth: number;
}

export interface MetFunction extends FunctionId, Pick<FunctionReport, 'loc' | 'cached'> {
  compilationMode: Settings['compilationMode'];
}

/** Compile `only` the listed functions, or all `except` them. */
export interface Choice {
  kind: 'only' | 'except';
  keys: string[];
}

const CHOICE = 'choice.json';
const NOTES = '.met';

export const keyOf = ({ file, name, nth }: FunctionId): string => JSON.stringify([file, name, nth]);

export const writeChoice = (run: string, choice: Choice): void =>
  writeFileSync(join(run, CHOICE), JSON.stringify(choice));

/** The functions that a run with an `except` has compiled. Gives nothing if no plugin has met a function at all. */
export function readMet(run: string): MetFunction[] | undefined {
  const names = readdirSync(run).filter((name) => name.endsWith(NOTES));
  // A process that was ended may have left half a line.
  const lines = names.flatMap((name) => readFileSync(join(run, name), 'utf8').split('\n').slice(0, -1));
  return names.length > 0 ? lines.flatMap((line) => JSON.parse(line) as MetFunction[]) : undefined;
}

interface Run {
  kind: Choice['kind'];
  keys: Set<string>;
  /** Each thread has a file of its own. */
  notes: string;
}

let current: Run | undefined;

function currentRun({ noEmit }: Settings): Run | undefined {
  if (!BISECT_RUN || noEmit) return undefined;
  if (current) return current;
  const { kind, keys } = JSON.parse(readFileSync(join(BISECT_RUN, CHOICE), 'utf8')) as Choice;
  return (current = { kind, keys: new Set(keys), notes: join(BISECT_RUN, randomUUID() + NOTES) });
}

export function leftOutOf(file: string, settings: Settings): Host['leavesOut'] {
  const run = currentRun(settings);
  return run && ((name, nth) => run.keys.has(keyOf({ file, name, nth })) === (run.kind === 'except'));
}

function metIn(file: string, functions: readonly FunctionReport[], { compilationMode }: Settings): MetFunction[] {
  const counts = new Map<string, number>();
  return functions.flatMap(({ name, status, loc, cached }) => {
    const nth = counts.get(name) ?? 0;
    counts.set(name, nth + 1);
    return status === 'compiled' ? { file, name, nth, loc, cached, compilationMode } : [];
  });
}

/** The core's `compile`, which under bisect only takes the functions of this run. */
export const compileChosen: typeof compile = (program, settings, host) => {
  const run = currentRun(settings);
  if (!run) return compile(program, settings, host);
  const compilation = compile(program, settings, { ...host, leavesOut: leftOutOf(host.filename, settings) });
  const { functions } = compilation;
  const met = run.kind === 'except' ? metIn(host.filename, functions, settings) : [];
  if (functions.length > 0) appendFileSync(run.notes, `${JSON.stringify(met)}\n`);
  return compilation;
};
