import { type Options, resolveOptions, RUNTIME_SOURCE } from '@automemo/core-ir';
import { sweep } from '@automemo/imports';
import { BISECT_RUN, importsFor } from '@automemo/transform';
import { compileFile, type Job } from './compile.ts';
import { type TransformContext, type TransformHook, transformHook } from './hooks.ts';
import {
  type EnvironmentOptions,
  moveAheadOfCompilers,
  preBundlesReact,
  type ResolvedConfig,
  resolverOptionsOf,
} from './vite-config.ts';
import { type ModuleGraph, ServedModules } from './vite-server.ts';

interface Context extends TransformContext {
  /** Since Vite 6. Only the dev server's has a module graph. */
  environment?: { config: ResolvedConfig & { isBundled?: boolean }; moduleGraph?: ModuleGraph };
}

interface HotUpdate<Module> {
  type: string;
  file: string;
  modules: Module[];
  read(): unknown;
}

interface Vitest {
  config: { coverage?: { enabled?: boolean } };
}

interface VitePlugin {
  name: string;
  enforce: 'pre';
  config(): { resolve: { dedupe: string[] }; optimizeDeps: { include: string[] } };
  configEnvironment: { order: 'post'; handler(name: string, options: EnvironmentOptions): EnvironmentOptions | null };
  configResolved(config: ResolvedConfig): void;
  configureVitest(context: {
    vitest: Vitest;
    experimental_defineCacheKeyGenerator?(generate: () => false): void;
  }): void;
  buildStart(): void;
  transform: TransformHook<TransformContext>;
  watchChange(file: string): void;
  hotUpdate<Module>(this: unknown, update: HotUpdate<Module>): Promise<Module[] | undefined>;
}

export default function automemo(options?: Options): VitePlugin {
  const settings = resolveOptions(options);
  // Vite's scan for dependencies sees no compiled code, and one that it finds late reloads the page or brings a second React.
  const include = (): string[] => (settings.inlineRuntime ? [] : [RUNTIME_SOURCE]);
  const servers = new Map<ModuleGraph | undefined, ServedModules>();
  let resolved: ResolvedConfig | undefined;
  let vitest: Vitest | undefined;

  const transform = transformHook<Context>(settings, (context, { id, ...file }) => {
    const { config = resolved, moduleGraph } = context.environment ?? {};
    const imports = importsFor(config && resolverOptionsOf(config));
    const keepsOrder = !!config && !config.isProduction && config.mode !== 'test';
    const readers = { keepsOrder, refreshes: keepsOrder, measuresCoverage: !!vitest?.config.coverage?.enabled };
    const isFinal = config?.command === 'build' && !config.build.watch;
    const job: Job = { ...file, settings, imports, isFinal, ...readers, warn: (message) => context.warn(message) };
    const compiled = compileFile(job);
    if (moduleGraph && !context.environment?.config.isBundled) {
      const served = servers.get(moduleGraph) ?? new ServedModules(moduleGraph);
      servers.set(moduleGraph, served);
      served.add(id, job, compiled);
    } else for (const dependency of compiled.dependencies) context.addWatchFile(dependency);
    return compiled;
  });

  return {
    name: 'automemo',
    enforce: 'pre',
    // With `dedupe`, Vite finds the runtime from the app's root, for the files of any package.
    config: () => ({ resolve: { dedupe: ['automemo'] }, optimizeDeps: { include: include() } }),
    configEnvironment: {
      order: 'post',
      handler: (name, environment) =>
        name !== 'client' && preBundlesReact(environment) ? { optimizeDeps: { include: include() } } : null,
    },
    configResolved(config) {
      resolved = config;
      moveAheadOfCompilers(config.plugins as { name: string }[], 'automemo');
    },
    configureVitest(context) {
      ({ vitest } = context);
      // This switches Vitest's cache on disk off.
      if (BISECT_RUN) context.experimental_defineCacheKeyGenerator?.(() => false);
    },
    buildStart: sweep,
    transform,
    // A server without hot updates, such as Vitest's, only calls this.
    watchChange(file) {
      for (const served of servers.values()) served.invalidate(file);
    },
    async hotUpdate<Module>(this: unknown, { type, file, modules, read }: HotUpdate<Module>) {
      const served = servers.get((this as Context).environment?.moduleGraph);
      if (!served) return undefined;
      // An editor may empty a file before it writes it, which `read` waits out.
      if (type === 'update' && modules.length > 0) await read();
      served.invalidate(file);
      const callers = served.takeInvalidated() as Module[];
      return callers.length > 0 ? [...new Set([...modules, ...callers])] : undefined;
    },
  };
}
