import { resolve } from 'node:path';
import { type Options, resolveOptions, RUNTIME_SOURCE } from '@automemo/core-ir';
import { sweep } from '@automemo/imports';
import { importsFor } from '@automemo/transform';
import { compileFile } from './compile.ts';
import { type TransformContext, type TransformHook, transformHook } from './hooks.ts';

interface Context {
  resolve(source: string, importer?: string): Promise<{ id: string } | null>;
}

interface RollupPlugin {
  name: string;
  buildStart(): void;
  resolveId(this: Context, source: string, importer: string | undefined): Promise<{ id: string } | null>;
  transform: TransformHook<TransformContext>;
  shouldTransformCachedModule(module: { id: string }): true | null;
}

export default function automemo(options?: Options): RollupPlugin {
  const settings = resolveOptions(options);
  const imports = importsFor();
  const isOutdated = new Map<string, () => boolean>();
  const transform = transformHook<TransformContext>(settings, (context, { id, ...file }) => {
    const compiled = compileFile({ ...file, settings, imports, warn: (message) => context.warn(message) });
    for (const dependency of compiled.dependencies) context.addWatchFile(dependency);
    isOutdated.set(id, compiled.isOutdated);
    return compiled;
  });
  return {
    name: 'automemo',
    buildStart: sweep,
    async resolveId(source, importer) {
      if (source !== RUNTIME_SOURCE) return null;
      // In a monorepo, a package may not see what the app has installed.
      return (await this.resolve(source, importer)) ?? this.resolve(source, resolve('package.json'));
    },
    transform: { ...transform, order: 'pre' },
    // Rollup's cache knows nothing of a file that has appeared, and outside `watch` nothing of watched files either.
    shouldTransformCachedModule: ({ id }) => isOutdated.get(id)?.() || null,
  };
}
