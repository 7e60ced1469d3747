import { discover, summariseModule } from '@automemo/core-ir';
import { Imports, Resolver, type ResolverOptions, type Summarise } from '@automemo/imports';
import { leftOutOf } from './bisect.ts';
import { withinLimits } from './limits.ts';

const summarise: Summarise = (text, file, settings) =>
  withinLimits(text.replace(/^\uFEFF/, ''), file, (program) =>
    summariseModule(program, settings, file, discover(program, settings, leftOutOf(file, settings))),
  );

const known = new Map<string, Imports>();

/** Hosts that resolve alike share what they have read, and so does a dev server with itself after a restart. */
export function importsFor(options: ResolverOptions = {}, canInvalidate = true): Imports {
  const key = JSON.stringify([options, canInvalidate], (_, value: unknown) =>
    value instanceof RegExp ? [String(value)] : value,
  );
  let imports = known.get(key);
  if (!imports) known.set(key, (imports = new Imports(summarise, new Resolver(options), canInvalidate)));
  return imports;
}
