// A loader for webpack, Rspack and Turbopack.
import { dirname, relative } from 'node:path';
import { mayNeedCompiling, type Options, resolveOptions, RUNTIME_SOURCE } from '@automemo/core-ir';
import { type Imports, type ResolverOptions, sweep } from '@automemo/imports';
import { importsFor } from '@automemo/transform';
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { fromTurbopack, fromWebpack, type TurbopackAliases, type WebpackAliases } from './aliases.ts';
import { ASSET_QUERY, compileFile, takesFile } from './compile.ts';

interface WebpackResolve {
  alias?: WebpackAliases;
  extensions?: string[];
  conditionNames?: string[];
}

interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  rootContext: string;
  mode?: string;
  loaders: { path: string; options?: unknown }[];
  /** Turbopack has none of these three, or only a shell. */
  _module?: { type?: string };
  _compilation?: object;
  _compiler?: { options?: { resolve?: WebpackResolve } };
  /** A loader cannot see Turbopack's config, so `withAutomemo` hands it the aliases. `run` only keeps bisect's runs apart in its cache. */
  getOptions(): Options & { resolveAlias?: TurbopackAliases; run?: string };
  getResolve(options: object): (folder: string, request: string) => Promise<string>;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

/** The host watches every path that it tries for a loader. */
function resolveInHost(loader: LoaderContext, folder: string, source: string): Promise<string | undefined> {
  const resolve = loader.getResolve({ dependencyType: 'esm' });
  return resolve(folder, source).catch(() => undefined);
}

/** In a monorepo, a package may not see what the app has installed. It then gets a path to the app's runtime. */
async function runtimeSourceFor(loader: LoaderContext): Promise<string> {
  const folder = dirname(loader.resourcePath);
  const from = (start: string): Promise<string | undefined> => resolveInHost(loader, start, RUNTIME_SOURCE);
  const path = (await from(folder)) ? undefined : await from(loader.rootContext);
  return path ? `./${relative(folder, path).replaceAll('\\', '/')}` : RUNTIME_SOURCE;
}

const isAsset = ({ resourceQuery = '', _module: module, loaders }: LoaderContext): boolean =>
  ASSET_QUERY.test(resourceQuery) ||
  !!module?.type?.startsWith('asset') ||
  loaders.some(({ path }) => /[\\/](raw|file|url)-loader[\\/]/.test(path));

/** ts-loader checks the text that it is handed, and not the file. */
const checksTypes = ({ loaders }: LoaderContext): boolean =>
  loaders.some(({ path, options }) => {
    const { transpileOnly, happyPackMode } = Object(options) as Record<string, unknown>;
    return /[\\/]ts-loader[\\/]/.test(path) && !transpileOnly && !happyPackMode;
  });

function resolverOptionsOf(
  { _compiler: compiler, rootContext }: LoaderContext,
  aliases?: TurbopackAliases,
): ResolverOptions {
  if (aliases) return { aliases: fromTurbopack(aliases, rootContext) };
  const { alias, extensions = [], conditionNames } = compiler?.options?.resolve ?? {};
  // webpack's defaults, which `...` stands for, lie under `byDependency`.
  const own = extensions.flatMap((extension) => (extension === '...' ? '.js' : extension));
  return { aliases: fromWebpack(alias), extensions: own.length > 0 ? own : undefined, conditions: conditionNames };
}

const compilations = new WeakSet<object>();

function sweepOnce({ _compilation: compilation }: LoaderContext): void {
  if (!compilation || compilations.has(compilation)) return;
  compilations.add(compilation);
  sweep();
}

async function watch(loader: LoaderContext, { resolver }: Imports, dependencies: string[]): Promise<void> {
  for (const file of dependencies) loader.addDependency(file);
  const missing = [loader.resourcePath, ...dependencies].flatMap((file) =>
    resolver.missingIn(file).map((source) => resolveInHost(loader, dirname(file), source)),
  );
  await Promise.all(missing);
}

async function load(loader: LoaderContext, source: string, earlier: unknown): Promise<[string, unknown]> {
  const { resolveAlias, run: _, ...options } = loader.getOptions();
  const settings = resolveOptions({ ...options, keepTypes: options.keepTypes ?? checksTypes(loader) });
  const filename = loader.resourcePath;
  if (!mayNeedCompiling(source, settings) || isAsset(loader) || !takesFile(filename, settings))
    return [source, earlier];
  sweepOnce(loader);
  const imports = importsFor(resolverOptionsOf(loader, resolveAlias));
  const runtimeSource = await runtimeSourceFor(loader);
  const warn = (message: string): void => loader.emitWarning(new Error(message));
  const keepsOrder = (loader.mode ?? process.env.NODE_ENV) === 'development';
  const { output, dependencies } = compileFile({
    source,
    filename,
    settings,
    imports,
    runtimeSource,
    keepsOrder,
    refreshes: keepsOrder,
    warn,
  });
  await watch(loader, imports, dependencies);
  if (!output) return [source, earlier];
  return [output.code, earlier ? { ...remapping([output.map, earlier] as SourceMapInput[], () => null) } : output.map];
}

export default function automemo(this: LoaderContext, source: string, map?: unknown): void {
  const done = this.async();
  load(this, source, map).then((result) => done(null, ...result), done);
}
