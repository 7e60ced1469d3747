// What the Vite plugin reads from Vite's config, and changes in it.
import type { ResolverOptions } from '@automemo/imports';

export interface ResolvedConfig {
  root: string;
  command: string;
  build: { watch?: object | null };
  mode: string;
  isProduction: boolean;
  plugins: readonly { name: string }[];
  resolve: {
    alias: readonly { find: string | RegExp; replacement: string }[];
    extensions: readonly string[];
    conditions: readonly string[];
  };
}

export const resolverOptionsOf = ({ root, isProduction, resolve }: ResolvedConfig): ResolverOptions => ({
  root,
  aliases: resolve.alias.map(({ find, replacement }) => ({ find, replacements: [replacement] })),
  extensions: resolve.extensions,
  conditions: resolve.conditions.map((condition) =>
    condition === 'development|production' ? (isProduction ? 'production' : 'development') : condition,
  ),
});

export interface EnvironmentOptions {
  optimizeDeps?: { noDiscovery?: boolean; include?: string[] };
}

/** Where a server loads React as it is installed, a pre-bundled runtime would bring a second one. */
export const preBundlesReact = ({ optimizeDeps }: EnvironmentOptions): boolean =>
  optimizeDeps?.noDiscovery === false || !!optimizeDeps?.include?.some((name) => /(^|> *)react($|[/-])/.test(name));

/**
 * The plugin has to see the JSX, so it goes ahead of any that compiles. The other plugins that stand before it stay
 * there: Storybook's docgen, for one, has to read the source.
 */
export function moveAheadOfCompilers(plugins: { name: string }[], name: string): void {
  const own = plugins.findIndex((plugin) => plugin.name === name);
  const first = plugins.findIndex((plugin) => /babel|swc|esbuild|oxc/i.test(plugin.name));
  if (first >= 0 && first < own) plugins.splice(first, 0, ...plugins.splice(own, 1));
}
