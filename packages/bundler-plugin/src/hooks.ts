// The plugin interface that Rollup and Vite share.
import type { Settings } from '@automemo/core-ir';
import type { SourceMap } from '@automemo/transform';
import { compileFile, filtersOf } from './compile.ts';

export interface TransformHook {
  order: 'pre';
  filter: { id: { include: RegExp; exclude?: RegExp }; code?: RegExp };
  handler(
    this: { warn(message: string): void },
    code: string,
    id: string,
  ): { code: string; map: SourceMap } | undefined;
}

export function transformHook(settings: Settings): TransformHook {
  const { exclude, content } = filtersOf(settings);
  return {
    order: 'pre',
    filter: { id: { include: /\.[cm]?[jt]sx?(\?|$)/, exclude }, code: content },
    handler(code, id) {
      // A virtual module is another plugin's own.
      return id.startsWith('\0')
        ? undefined
        : compileFile(code, id.replace(/\?.*/, ''), settings, (message) => this.warn(message));
    },
  };
}
