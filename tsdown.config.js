import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

// Each package lists the files that it adds to dist/ under `entries`.
const entries = readdirSync('packages').flatMap((name) =>
  Object.entries(JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')).entries ?? {}).map(
    ([entry, file]) => [entry, `packages/${name}/${file}`],
  ),
);

const common = {
  // A `var` needs no check that it is initialised.
  outputOptions: { topLevelVar: true },
  deps: { onlyBundle: false },
  fixedExtension: false,
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
};

export default defineConfig([
  { ...common, format: 'esm', entry: Object.fromEntries(entries) },
  // Node can `require` a module, but Jest cannot.
  {
    ...common,
    format: 'cjs',
    logLevel: 'error',
    entry: Object.fromEntries(entries.filter(([entry]) => !entry.startsWith('cli'))),
  },
]);
