// Finds the file behind an import, and notices when that is another one.
import { basename, dirname, join } from 'node:path';
import { packageFolderOf } from '@automemo/core-ir';
import type { ResolverFactory } from 'oxc-resolver';
import { type Alias, expandAliases } from './aliases.ts';
import { recordChange } from './changes.ts';
import { currentRound, type Fact, forget, noteChange, remember } from './freshness.ts';
import { createNative, type NativeOptions } from './native.ts';
import { statsOf, Tracked } from './tracked.ts';

/** How a host resolves, where that differs from TypeScript. */
export interface ResolverOptions extends NativeOptions {
  aliases?: readonly Alias[];
}

/** One source, as the files that must agree on it import it. */
interface Request extends Fact {
  source: string;
  importers: Set<string>;
  /** One of the app's scripts. */
  file: string | undefined;
  isMissing: boolean;
}

interface Importer {
  /** Files with the same package and the same tsconfig agree on each source that is not relative. */
  scope: string;
  requests: Map<string, Request>;
}

const CONFIGS = ['package.json', 'tsconfig.json', 'jsconfig.json'];
const RELATIVE = /^\.\.?(\/|$)/;

const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path) && !/\.d\.[cm]?ts$/.test(path);

/** A dependency that is compiled has files of its own too. */
function isOwn(path: string, from: string): boolean {
  const folder = packageFolderOf(path);
  return folder === undefined || folder === packageFolderOf(from);
}

export class Resolver {
  private native: ResolverFactory | undefined | null = null;
  private nativeRound = 0;
  private readonly importers = new Map<string, Importer>();
  private readonly requests = new Map<string, Request>();
  private readonly folders = new Map<string, { names: Tracked; requests: Set<Request> }>();
  private readonly configs = new Map<string, Tracked>();
  private readonly packages = new Map<string, string>();

  constructor(private readonly options: ResolverOptions = {}) {}

  resolve(source: string, from: string): string | undefined {
    const importer = this.importers.get(from) ?? this.addImporter(from);
    return (importer.requests.get(source) ?? this.addRequest(source, from, importer)).file;
  }

  /** The sources that were asked for in a file and lead nowhere yet. */
  missingIn(file: string): string[] {
    const requests = this.importers.get(file)?.requests.values() ?? [];
    return [...requests].filter(({ isMissing }) => isMissing).map(({ source }) => source);
  }

  /** oxc-resolver's own cache is never checked, so it only lasts for a round. */
  private freshNative(): ResolverFactory | undefined {
    if (this.native === null) this.native = createNative(this.options);
    else if (this.nativeRound !== currentRound()) this.native?.clearCache();
    this.nativeRound = currentRound();
    return this.native;
  }

  private addImporter(file: string): Importer {
    const tsconfigs = this.tsconfigsOf(file);
    for (const path of tsconfigs) this.config(path);
    const importer = { scope: `${this.packageOf(dirname(file))}\0${tsconfigs[0]}`, requests: new Map() };
    this.importers.set(file, importer);
    return importer;
  }

  private tsconfigsOf(file: string): string[] {
    try {
      return this.freshNative()?.findTsconfigSync(file)?.tsconfigFilePaths ?? [];
    } catch {
      return [];
    }
  }

  private packageOf(folder: string): string {
    let found = this.packages.get(folder);
    if (found === undefined) {
      const [manifest] = CONFIGS.map((name) => this.config(join(folder, name)));
      const outer = dirname(folder) === folder ? folder : this.packageOf(dirname(folder));
      this.packages.set(folder, (found = manifest.content === undefined ? outer : folder));
    }
    return found;
  }

  private config(path: string): Tracked {
    let config = this.configs.get(path);
    if (!config) this.configs.set(path, (config = new Tracked(path, () => this.reset())));
    return config;
  }

  /** After a config has changed, any import may lead elsewhere. This also lets go of what has been deleted. */
  private reset(): void {
    for (const file of this.importers.keys()) recordChange(file);
    for (const fact of [...this.requests.values(), ...this.configs.values()]) forget(fact);
    for (const { names } of this.folders.values()) forget(names);
    for (const map of [this.importers, this.requests, this.folders, this.configs, this.packages]) map.clear();
  }

  private addRequest(source: string, from: string, importer: Importer): Request {
    const isRelative = this.expand(source).some((each) => RELATIVE.test(each));
    const key = `${isRelative ? dirname(from) : importer.scope}\0${source}`;
    let request = this.requests.get(key);
    if (!request) {
      const check = (): void => this.update(created, from);
      const created: Request = { source, importers: new Set(), file: undefined, isMissing: false, check };
      this.requests.set(key, (request = created));
      check();
    }
    request.importers.add(from);
    importer.requests.set(source, request);
    return request;
  }

  private update(request: Request, from: string): void {
    const { path, packageJsonPath, isFound } = this.find(request.source, from);
    const file = path && isScript(path) && isOwn(path, from) ? path : undefined;
    if (file !== request.file) request.importers.forEach(recordChange);
    request.file = file;
    if (isFound) forget(request);
    else if (!request.isMissing) {
      // Nothing says in which folder it will appear, so it is tried again.
      remember(request);
      if (RELATIVE.test(request.source)) this.watch(dirname(join(dirname(from), request.source)), request);
      noteChange(request, statsOf(from)?.mtimeMs ?? 0);
    }
    request.isMissing = !isFound;
    if (!file) return;
    if (packageJsonPath) this.config(packageJsonPath);
    // The file may go, and another may take precedence: `a.ts` over `a.js`, and both over `a/index.js`.
    this.watch(dirname(file), request);
    if (basename(file).startsWith('index.')) this.watch(dirname(dirname(file)), request);
  }

  private expand(source: string): string[] {
    return expandAliases(source, this.options.aliases ?? []);
  }

  private find(source: string, from: string): { isFound: boolean; path?: string; packageJsonPath?: string } {
    const native = this.freshNative();
    // A query or a loader's prefix asks for something else than the script.
    if (!native || /[?!\0]/.test(source)) return { isFound: true };
    for (const each of this.expand(source)) {
      const { path, packageJsonPath, builtin } = native.resolveFileSync(from, each);
      if (path || builtin) return { isFound: true, path, packageJsonPath };
    }
    return { isFound: false };
  }

  private watch(folder: string, request: Request): void {
    const known = this.folders.get(folder);
    if (known) {
      // Its names must be as new as what the request has found.
      known.names.check();
      known.requests.add(request);
      return;
    }
    const requests = new Set([request]);
    const names: Tracked = new Tracked(folder, () =>
      names.content === undefined ? this.reset() : requests.forEach((each) => each.check()),
    );
    this.folders.set(folder, { names, requests });
  }
}
