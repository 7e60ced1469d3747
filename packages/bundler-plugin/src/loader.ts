// A loader for webpack, Rspack and Turbopack.
import { dirname, relative } from 'node:path';
import { mayHoldReact, resolveOptions, RUNTIME_SOURCE } from '@automemo/core-ir';
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { compileFile } from './compile.ts';

interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  getOptions(): unknown;
  getResolve(options: object): (folder: string, request: string) => Promise<string>;
  emitWarning(warning: Error): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

/** In a monorepo, a package may not see what the app has installed. It then gets a path to the app's runtime. */
async function runtimeSourceFor(loader: LoaderContext): Promise<string> {
  const folder = dirname(loader.resourcePath);
  const resolve = loader.getResolve({ dependencyType: 'esm' });
  const from = (start: string): Promise<string | undefined> => resolve(start, RUNTIME_SOURCE).catch(() => undefined);
  const path = (await from(folder)) ? undefined : await from(loader.rootContext);
  return path ? `./${relative(folder, path).replaceAll('\\', '/')}` : RUNTIME_SOURCE;
}

async function load(loader: LoaderContext, source: string, earlier: unknown): Promise<[string, unknown]> {
  const settings = resolveOptions(loader.getOptions());
  if (!mayHoldReact(source, settings)) return [source, earlier];
  const warn = (message: string): void => loader.emitWarning(new Error(message));
  const result = compileFile(source, loader.resourcePath, settings, warn, await runtimeSourceFor(loader));
  if (!result) return [source, earlier];
  return [result.code, earlier ? { ...remapping([result.map, earlier] as SourceMapInput[], () => null) } : result.map];
}

export default function automemo(this: LoaderContext, source: string, map?: unknown): void {
  const done = this.async();
  load(this, source, map).then((result) => done(null, ...result), done);
}
