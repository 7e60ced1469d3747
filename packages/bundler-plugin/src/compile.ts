// What the bundler plugins share: which files they take, and how they compile one.
import { DEPENDENCY, isOwnSource, REACT_HINT, RUNTIME_SOURCE, type Settings } from '@automemo/core-ir';
import { SourceError, type SourceMap, transformFor } from '@automemo/transform';

export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** What a host can test by itself, so that most files never reach the plugin. */
export const filtersOf = ({ sources, compilationMode }: Settings): { exclude?: RegExp; content?: RegExp } => ({
  ...(!sources && { exclude: DEPENDENCY }),
  ...(compilationMode !== 'all' && { content: REACT_HINT }),
});

/** Gives nothing for a file that stays as it is. */
export function compileFile(
  source: string,
  filename: string,
  settings: Settings,
  warn: (message: string) => void,
  runtimeSource = RUNTIME_SOURCE,
): { code: string; map: SourceMap } | undefined {
  if (!SCRIPT.test(filename) || !isOwnSource(filename, settings)) return undefined;
  try {
    const { code, map } = transformFor(runtimeSource, source, { ...settings, filename, sourceMap: true });
    return map ? { code, map } : undefined;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // The host may know syntax that automemo does not. If not, it reports the error in its own way.
    warn(`automemo left a file as it is. ${filename}:${error.line}:${error.column}: ${error.reason}`);
    return undefined;
  }
}
