// What the bundler plugins share: which files they take, and how they compile one.
import { COMPILE_HINT, DEPENDENCY, RUNTIME_SOURCE, type Settings } from '@automemo/core-ir';
import { changeCount, checkScripts, hasChangedSince } from '@automemo/imports';
import { isPluginSource, type Setup, SourceError, type SourceMap, transformFor } from '@automemo/transform';

export const SCRIPT = /\.[cm]?[jt]sx?$/;
/** A query that asks for a file's text or address, and not for the module. */
export const ASSET_QUERY = /[?&](raw|url)(&|=|$)/;

/** What a host can test by itself, so that most files never reach the plugin. */
export const filtersOf = ({ sources, compilationMode }: Settings): { exclude?: RegExp; content?: RegExp } => ({
  ...(!sources && { exclude: DEPENDENCY }),
  ...(compilationMode !== 'all' && { content: COMPILE_HINT }),
});

export const takesFile = (filename: string, settings: Settings): boolean =>
  SCRIPT.test(filename) && isPluginSource(filename, settings);

export interface Job extends Partial<Setup> {
  source: string;
  filename: string;
  settings: Settings;
  imports: Setup['imports'];
  /** The host builds once and keeps nothing, so it has no use for dependencies. */
  isFinal?: boolean;
  warn(message: string): void;
}

export interface Compiled {
  /** Missing for a file that stays as it is. */
  output: { code: string; map: SourceMap } | undefined;
  dependencies: string[];
  /** Whether a check of the disk has since found a change in anything on which the output rests. */
  isOutdated(): boolean;
}

function compileOnce({ source, filename, settings, isFinal, warn, ...setup }: Job): Omit<Compiled, 'isOutdated'> {
  try {
    const options = { ...settings, filename, sourceMap: true };
    const result = transformFor({ runtimeSource: RUNTIME_SOURCE, keepsLines: true, ...setup }, source, options);
    const { code, map } = result;
    return { output: map ? { code, map } : undefined, dependencies: isFinal ? [] : result.dependencies };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // The host may know syntax that automemo does not. If not, it reports the error in its own way.
    warn(`automemo left a file as it is. ${filename}:${error.line}:${error.column}: ${error.reason}`);
    return { output: undefined, dependencies: [] };
  }
}

function outdatedTest(files: readonly string[]): () => boolean {
  const count = changeCount();
  return () => files.some((file) => hasChangedSince(file, count));
}

/** A host keeps the output until the next change, so it must not rest on a text from before the last one. */
export function compileFile(job: Job): Compiled {
  for (;;) {
    const { output, dependencies } = compileOnce(job);
    const isOutdated = outdatedTest([job.filename, ...dependencies]);
    checkScripts(dependencies);
    if (!isOutdated()) return { output, dependencies, isOutdated };
  }
}
