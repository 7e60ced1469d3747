import { OptionError, type Options, resolveOptions } from '@automemo/core-ir';
import { filtersOf } from './compile.ts';
import { LOADER, ruleFor } from './rule.ts';

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const SCRIPTS = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

function extend(config: NextConfig, options: Options): NextConfig {
  const { exclude, content } = filtersOf(resolveOptions(options));
  const conditions = [exclude && { not: 'foreign' }, content && { content }].filter(Boolean);
  const rule = { condition: { all: conditions }, loaders: [{ loader: LOADER, options }] };
  const rules = config.turbopack?.rules;
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { ...rules, [SCRIPTS]: [rules?.[SCRIPTS] ?? [], rule].flat() } },
    webpack(own, context) {
      const result = config.webpack ? config.webpack(own, context) : own;
      result.module.rules.push(ruleFor(options));
      return result;
    },
  };
}

/** Adds automemo to a Next config, for Turbopack and webpack. The config may be a function or a promise, as in Next. */
export function withAutomemo<Config extends object>(config: Config = {} as Config, options: Options = {}): Config {
  const { sources, logger } = resolveOptions(options);
  if (logger || typeof sources === 'function')
    throw new OptionError(
      `automemo: Turbopack hands options on as JSON, so "${logger ? 'logger' : 'sources'}" cannot hold a function.`,
    );
  const extended = (given: NextConfig): NextConfig => extend(given, options);
  const given: object = config;
  if (typeof given === 'function') return (async (...args: unknown[]) => extended(await given(...args))) as Config;
  return (config instanceof Promise ? config.then(extended) : extended(config)) as Config;
}
