// The plugin interface that Rollup and Vite share.
import type { Settings } from '@automemo/core-ir';
import { ASSET_QUERY, type Compiled, filtersOf, takesFile } from './compile.ts';

export interface TransformContext {
  warn(message: string): void;
  addWatchFile(file: string): void;
}

/** Rollup passes a module's import attributes, and Rolldown what its extension is configured to be. */
interface Meta {
  ssr?: boolean;
  attributes?: Record<string, string>;
  moduleType?: string;
}

export interface TransformHook<Context> {
  order?: 'pre';
  filter: { id: { include: RegExp; exclude?: RegExp }; code?: RegExp };
  handler(this: Context, code: string, id: string, meta?: Meta): Compiled['output'];
}

const isAsset = (id: string, { attributes, moduleType = 'js' }: Meta): boolean =>
  ASSET_QUERY.test(id) || attributes?.type !== undefined || !/^[jt]sx?$/.test(moduleType);

export function transformHook<Context>(
  settings: Settings,
  compile: (context: Context, file: { id: string; filename: string; source: string }) => Compiled,
): TransformHook<Context> {
  const { exclude, content } = filtersOf(settings);
  return {
    filter: { id: { include: /\.[cm]?[jt]sx?(\?|$)/, exclude }, code: content },
    handler(source, id, meta) {
      const filename = id.replace(/\?.*/, '');
      // A virtual module is another plugin's own.
      if (id.startsWith('\0') || isAsset(id, meta ?? {}) || !takesFile(filename, settings)) return undefined;
      return compile(this, { id, filename, source }).output;
    },
  };
}
