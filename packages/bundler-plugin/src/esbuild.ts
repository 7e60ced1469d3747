import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { type Options, resolveOptions } from '@automemo/core-ir';
import { sweep } from '@automemo/imports';
import { importsFor } from '@automemo/transform';
import type { Loader, PluginBuild } from 'esbuild';
import { fromEsbuild } from './aliases.ts';
import { ASSET_QUERY, compileFile, SCRIPT, takesFile } from './compile.ts';

/** Marks the plugin's own requests, which it must not answer. */
const OWN = { pluginData: 'automemo' };

/** The longest extension that is configured wins, such as `.example.jsx`. */
function loaderOf(path: string, loaders: Record<string, Loader> = {}): Loader {
  const [extension] = Object.keys(loaders)
    .filter((each) => each !== '' && path.endsWith(each))
    .toSorted((a, b) => b.length - a.length);
  return loaders[extension] ?? (extname(path).replace(/^\.[cm]?/, '') as Loader);
}

function setup(build: PluginBuild, options: Options | undefined): void {
  const settings = resolveOptions(options);
  const {
    loader: loaders,
    absWorkingDir = process.cwd(),
    alias = {},
    resolveExtensions,
    conditions,
    jsxDev,
  } = build.initialOptions;
  const imports = importsFor({ aliases: fromEsbuild(alias, absWorkingDir), extensions: resolveExtensions, conditions });

  build.onStart(sweep);

  build.onResolve({ filter: /^automemo\/runtime$/ }, async ({ path, kind, resolveDir, pluginData }) => {
    if (pluginData === OWN.pluginData) return undefined;
    const found = await build.resolve(path, { ...OWN, kind, resolveDir });
    // In a monorepo, a package may not see what the app has installed.
    return found.errors.length === 0 ? found : build.resolve(path, { ...OWN, kind, resolveDir: absWorkingDir });
  });

  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
    const loader = loaderOf(path, loaders);
    const isAsset = ASSET_QUERY.test(suffix) || attributes?.type !== undefined || !/^[jt]sx?$/.test(loader);
    if (isAsset || !takesFile(path, settings)) return undefined;
    const warnings: { text: string }[] = [];
    const warn = (text: string): void => void warnings.push({ text });
    const source = await readFile(path, 'utf8');
    const { output, dependencies } = compileFile({
      source,
      filename: path,
      settings,
      imports,
      keepsOrder: jsxDev,
      warn,
    });
    if (!output) return { warnings, watchFiles: dependencies };
    const map = Buffer.from(JSON.stringify(output.map)).toString('base64');
    const contents = `${output.code}\n//# sourceMappingURL=data:application/json;base64,${map}`;
    return { contents, loader, watchFiles: dependencies };
  });
}

/** Its types name none of esbuild's, so that they fit any version. */
export default function automemo(options?: Options): { name: string; setup(build: unknown): void } {
  return { name: 'automemo', setup: (build) => setup(build as PluginBuild, options) };
}
