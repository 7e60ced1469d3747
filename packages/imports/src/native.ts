import { createRequire } from 'node:module';
import type * as oxc from 'oxc-resolver';

const require = createRequire(import.meta.url);

export interface NativeOptions {
  extensions?: readonly string[];
  /** For the `exports` and `imports` of a package. */
  conditions?: readonly string[];
  /** The folder in which a source that starts with a slash is looked for. */
  root?: string;
}

/** There is none on a machine for which oxc-resolver has no binary. */
export function createNative({ extensions, conditions = [], root }: NativeOptions): oxc.ResolverFactory | undefined {
  try {
    const { ResolverFactory } = require('oxc-resolver') as typeof oxc;
    return new ResolverFactory({
      tsconfig: 'auto',
      extensions: [...(extensions ?? ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'])],
      extensionAlias: {
        '.js': ['.js', '.ts', '.tsx', '.jsx'],
        '.jsx': ['.jsx', '.tsx'],
        '.mjs': ['.mjs', '.mts'],
        '.cjs': ['.cjs', '.cts'],
      },
      conditionNames: ['import', 'module', ...conditions],
      mainFields: ['module', 'main'],
      roots: root ? [root] : [],
      builtinModules: true,
      nodePath: false,
    });
  } catch {
    return undefined;
  }
}
