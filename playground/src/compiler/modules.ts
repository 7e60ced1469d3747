// Lets the core follow imports between the editor's files.
import { type Modules, type ModuleSummary, type Settings, summariseModule } from '@automemo/core-ir';
import { resolveImport, type SourceFile } from '../files.ts';
import { parse } from './parse.ts';

/** For one state of the files. */
export function modulesOf(files: SourceFile[], settings: Settings): Modules {
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  const names = [...texts.keys()];
  const summaries = new Map<string, ModuleSummary | undefined>();

  function summarise(name: string): ModuleSummary | undefined {
    try {
      return summariseModule(parse({ name, text: texts.get(name) ?? '' }), settings, name);
    } catch {
      // The error is reported when that file is compiled.
      return undefined;
    }
  }

  return {
    resolve: (source) => resolveImport(source, names),
    summaryOf(name) {
      if (!summaries.has(name)) summaries.set(name, summarise(name));
      return summaries.get(name);
    },
    // This only serves to save a parse, and every file is parsed anyway.
    mayExport: () => true,
    isCompiled: () => true,
    canInvalidate: true,
    links: new Map(),
  };
}
