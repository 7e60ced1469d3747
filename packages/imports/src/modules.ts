// The app's other files, as the core asks for them.
import { isAbsolute } from 'node:path';
import { isSource, mayNeedCompiling, type Modules, type ModuleSummary, type Settings } from '@automemo/core-ir';
import { changeCount } from './changes.ts';
import { refreshFor } from './freshness.ts';
import type { Resolver } from './resolver.ts';
import { mayExport, summaryOf, textOf } from './scripts.ts';

export type Summarise = (text: string, file: string, settings: Settings) => ModuleSummary;

/** What one host knows of the app's files. */
export class Imports {
  /** The core's memos, by the settings that they depend on. A function in `sources` only has its identity. */
  private links = new WeakMap<object, Map<string, Modules['links']>>();
  private linkedAt = changeCount();

  constructor(
    private readonly summarise: Summarise,
    readonly resolver: Resolver,
    private readonly canInvalidate: boolean,
  ) {}

  /** For one compile of a file, during which no file is read twice. */
  modulesFor(filename: string, settings: Settings): Modules | undefined {
    if (!settings.followImports || !isAbsolute(filename)) return undefined;
    refreshFor(filename);
    const key = settings.compilationMode + JSON.stringify(settings.live);
    return {
      resolve: (source, from) => this.resolver.resolve(source, from),
      summaryOf: (file) => summaryOf(file, key, (text) => this.summarise(text, file, settings)),
      mayExport,
      textOf,
      isCompiled: (file) => isSource(file, settings) && mayNeedCompiling(textOf(file), settings),
      canInvalidate: this.canInvalidate,
      links: this.linksFor(key, settings),
    };
  }

  private linksFor(summaryKey: string, { sources }: Settings): Modules['links'] {
    if (this.linkedAt !== changeCount()) {
      this.links = new WeakMap();
      this.linkedAt = changeCount();
    }
    const owner = typeof sources === 'function' ? sources : this;
    const key = summaryKey + JSON.stringify(sources);
    const byKey = this.links.get(owner) ?? new Map<string, Modules['links']>();
    const links = byKey.get(key) ?? new Map();
    this.links.set(owner, byKey.set(key, links));
    return links;
  }
}
