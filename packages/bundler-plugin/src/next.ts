import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { OptionError, type Options, resolveOptions } from '@automemo/core-ir';
import { BISECT_RUN } from '@automemo/transform';
import { filtersOf } from './compile.ts';
import { LOADER, ruleFor } from './rule.ts';

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface Turbopack {
  rules?: Record<string, unknown>;
  resolveAlias?: Record<string, unknown>;
}

interface NextConfig {
  turbopack?: Turbopack;
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const SCRIPTS = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

/** Of the Next that is running, or else of the app's. */
function nextVersion(): number {
  for (const from of [process.argv[1], 'package.json']) {
    try {
      return parseInt((createRequire(resolve(from))('next/package.json') as { version: string }).version);
    } catch {
      // The process may be a tool that only reads the config.
    }
  }
  return Infinity;
}

function turbopackRules({ rules, resolveAlias }: Turbopack, options: Options): Turbopack['rules'] {
  const { exclude, content } = filtersOf(resolveOptions(options));
  // Turbopack refuses options that a trip through JSON changes, as it does an `undefined`.
  const loaders = [
    { loader: LOADER, options: JSON.parse(JSON.stringify({ ...options, resolveAlias, run: BISECT_RUN })) as unknown },
  ];
  // Next 15 has one rule for a glob, which branches on conditions.
  if (nextVersion() < 16)
    return { ...rules, [SCRIPTS]: exclude ? { foreign: false, default: { loaders } } : { loaders } };
  const conditions = [exclude && { not: 'foreign' }, content && { content }].filter(Boolean);
  return { ...rules, [SCRIPTS]: [rules?.[SCRIPTS] ?? [], { condition: { all: conditions }, loaders }].flat() };
}

function extend(config: NextConfig, options: Options): NextConfig {
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: turbopackRules(config.turbopack ?? {}, options) },
    webpack(own, context) {
      const result = config.webpack ? config.webpack(own, context) : own;
      result.module.rules.push(ruleFor(options));
      return BISECT_RUN ? Object.assign(result, { cache: false }) : result;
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
