// The app's scripts that have been read, each with its summaries.
import type { ModuleSummary } from '@automemo/core-ir';
import { recordChange } from './changes.ts';
import { check, forget } from './freshness.ts';
import { Tracked } from './tracked.ts';

interface Script {
  text: Tracked;
  /** By the settings that a summary depends on. */
  summaries: Map<string, ModuleSummary | undefined>;
  /** A barrel's files are asked this for each name. */
  mayExportAny?: boolean | undefined;
}

const scripts = new Map<string, Script>();

function scriptAt(file: string): Script {
  let script = scripts.get(file);
  if (!script) {
    const summaries: Script['summaries'] = new Map();
    const text: Tracked = new Tracked(file, () => {
      summaries.clear();
      script!.mayExportAny = undefined;
      recordChange(file);
      if (text.content !== undefined) return;
      forget(text);
      scripts.delete(file);
    });
    scripts.set(file, (script = { text, summaries }));
  }
  return script;
}

export function summaryOf(
  file: string,
  settingsKey: string,
  summarise: (text: string) => ModuleSummary,
): ModuleSummary | undefined {
  const { text, summaries } = scriptAt(file);
  if (!summaries.has(settingsKey)) {
    try {
      summaries.set(settingsKey, text.content === undefined ? undefined : summarise(text.content));
    } catch {
      // It is unknown code, and the host reports the error when it comes to that file.
      summaries.set(settingsKey, undefined);
    }
  }
  return summaries.get(settingsKey);
}

export const textOf = (file: string): string => scriptAt(file).text.content ?? '';

/** A comment may stand before the star, and an escape may spell a name. */
const MAY_EXPORT_ANY = /\bexport\s*[*/]|\\u/;

export function mayExport(file: string, name: string): boolean {
  const script = scriptAt(file);
  const content = script.text.content ?? '';
  return (script.mayExportAny ??= MAY_EXPORT_ANY.test(content)) || content.includes(name);
}

export function checkScripts(files: readonly string[]): void {
  check(files.flatMap((file) => scripts.get(file)?.text ?? []));
}
