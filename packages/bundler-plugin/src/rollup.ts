import { resolve } from 'node:path';
import { type Options, resolveOptions, RUNTIME_SOURCE } from '@automemo/core-ir';
import { type TransformHook, transformHook } from './hooks.ts';

interface Context {
  resolve(source: string, importer?: string): Promise<{ id: string } | null>;
}

interface RollupPlugin {
  name: string;
  resolveId(this: Context, source: string, importer: string | undefined): Promise<{ id: string } | null>;
  transform: TransformHook;
}

export default function automemo(options?: Options): RollupPlugin {
  return {
    name: 'automemo',
    async resolveId(source, importer) {
      if (source !== RUNTIME_SOURCE) return null;
      // In a monorepo, a package may not see what the app has installed.
      return (await this.resolve(source, importer)) ?? this.resolve(source, resolve('package.json'));
    },
    transform: transformHook(resolveOptions(options)),
  };
}
