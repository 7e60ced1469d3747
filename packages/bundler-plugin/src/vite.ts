import { type Options, resolveOptions, RUNTIME_SOURCE } from '@automemo/core-ir';
import { type TransformHook, transformHook } from './hooks.ts';

interface VitePlugin {
  name: string;
  enforce: 'pre';
  config(): { resolve: { dedupe: string[] }; optimizeDeps: { include: string[] } };
  transform: TransformHook;
}

export default function automemo(options?: Options): VitePlugin {
  const settings = resolveOptions(options);
  return {
    name: 'automemo',
    enforce: 'pre',
    config: () => ({
      // Vite then finds the runtime from the app's root, for the files of any package.
      resolve: { dedupe: ['automemo'] },
      // Its scan for dependencies sees no compiled code, and one that it finds late reloads the page.
      optimizeDeps: { include: settings.inlineRuntime ? [] : [RUNTIME_SOURCE] },
    }),
    transform: transformHook(settings),
  };
}
