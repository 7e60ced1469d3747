import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { resolveOptions, type Settings } from '@automemo/core-ir';
import { type Command, InvalidArgumentError } from 'commander';
import { causeOf, UsageError } from './errors.ts';
import { readText } from './read.ts';

/** The flags that every command has. `resolveOptions` checks the values. */
export interface CompilerFlags {
  config?: string;
  compilationMode?: string;
  sources?: string[];
  target?: string;
  panicThreshold?: string;
  gating?: unknown;
  live?: unknown;
  rows: boolean;
  followImports: boolean;
  emit: boolean;
  audit?: true;
  inlineRuntime?: true;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InvalidArgumentError(`It must be JSON: ${causeOf(error)}`);
  }
}

function parseGating(text: string): Settings['gating'] {
  const [, source, importSpecifierName] = /^(.+):([^:]+)$/.exec(text) ?? [];
  if (!source || !importSpecifierName) throw new InvalidArgumentError('It must look like ./flags.js:isEnabled.');
  return { source, importSpecifierName };
}

export function addCompilerFlags(command: Command): void {
  command
    .optionsGroup('Compiler options:')
    .option('-c, --config <file>', 'options from JSON, or the default export of a module; flags win')
    .option('--compilation-mode <mode>', 'infer (default), annotation, syntax or all')
    .option('--sources <text>', 'only files whose path holds this; repeatable', (text, all: string[] = []) => [
      ...all,
      text,
    ])
    .option('--live <json>', 'objects that change in place: {"./store":{"useStore":true}}', parseJson)
    .option('--no-rows', 'no cache for each row of a list')
    .option('--no-follow-imports', 'compile each file without reading those that it imports')
    .option('--gating <module:export>', 'cache only if this imported function returns true', parseGating)
    .option('--panic-threshold <level>', 'none (default), critical_errors or all_errors')
    .option('--target <version>', '17, 18 or 19; one runtime serves all three')
    .option('--audit', 'compute cached values again, and warn if they differ')
    .option('--inline-runtime', 'put the runtime into each file, for a library')
    .option('--no-emit', 'analyse, but change no code');
}

async function readConfig(file: string): Promise<unknown> {
  if (!existsSync(file)) throw new UsageError(`the config ${file} does not exist.`);
  try {
    if (!/\.[cm]?[jt]s$/.test(file)) return JSON.parse(readText(file).text);
    const module: { default?: unknown } = await import(pathToFileURL(file).href);
    if (module.default === undefined) throw new Error('it has no default export.');
    return module.default;
  } catch (error) {
    throw new UsageError(`cannot read the config ${file}: ${causeOf(error)}`);
  }
}

export async function settingsOf(flags: CompilerFlags): Promise<Settings> {
  const { config, compilationMode, sources, target, panicThreshold, gating, live, audit, inlineRuntime } = flags;
  const given = Object.entries({
    compilationMode,
    sources,
    target,
    panicThreshold,
    gating,
    live,
    audit,
    inlineRuntime,
    rows: flags.rows ? undefined : false,
    followImports: flags.followImports ? undefined : false,
    noEmit: flags.emit ? undefined : true,
  }).filter(([, value]) => value !== undefined);
  const configured = resolveOptions(config === undefined ? {} : await readConfig(config));
  return resolveOptions({ ...configured, ...Object.fromEntries(given) });
}
