import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { isOwnSource, type Options, resolveOptions } from '@automemo/core-ir';
import type { Loader, PluginBuild } from 'esbuild';
import { compileFile, SCRIPT } from './compile.ts';

/** Marks the plugin's own requests, which it must not answer. */
const OWN = { pluginData: 'automemo' };

function setup(build: PluginBuild, options: Options | undefined): void {
  const settings = resolveOptions(options);
  const { loader: loaders, absWorkingDir = process.cwd() } = build.initialOptions;

  build.onResolve({ filter: /^automemo\/runtime$/ }, async ({ path, kind, resolveDir, pluginData }) => {
    if (pluginData === OWN.pluginData) return undefined;
    const found = await build.resolve(path, { ...OWN, kind, resolveDir });
    // In a monorepo, a package may not see what the app has installed.
    return found.errors.length === 0 ? found : build.resolve(path, { ...OWN, kind, resolveDir: absWorkingDir });
  });

  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path }) => {
    if (!isOwnSource(path, settings)) return undefined;
    const warnings: { text: string }[] = [];
    const result = compileFile(await readFile(path, 'utf8'), path, settings, (text) => warnings.push({ text }));
    if (!result) return { warnings };
    const map = Buffer.from(JSON.stringify(result.map)).toString('base64');
    return {
      contents: `${result.code}\n//# sourceMappingURL=data:application/json;base64,${map}`,
      loader: loaders?.[extname(path)] ?? (extname(path).replace(/^\.[cm]?/, '') as Loader),
    };
  });
}

/** Its types name none of esbuild's, so that they fit any version. */
export default function automemo(options?: Options): { name: string; setup(build: unknown): void } {
  return { name: 'automemo', setup: (build) => setup(build as PluginBuild, options) };
}
