import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { indexLoopsPlugin } from './scripts/index-loops.js';
import { noInliningPlugin } from './scripts/no-inlining.js';

// Each package lists the files that it adds to dist/ under `entries`.
const entries = readdirSync('packages').flatMap((name) =>
  Object.entries(JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')).entries ?? {}).map(
    ([entry, file]) => [entry, `packages/${name}/${file}`],
  ),
);

const OXC_NOTICE = `/*! Includes a part of oxc-parser.\n\n${readFileSync('node_modules/oxc-parser/LICENSE', 'utf8')}*/`;

const common = {
  plugins: [indexLoopsPlugin, noInliningPlugin],
  outputOptions: {
    // A `var` needs no check that it is initialised.
    topLevelVar: true,
    postBanner: ({ moduleIds }) => (moduleIds.some((path) => /oxc-parser.src-js/.test(path)) ? OXC_NOTICE : ''),
  },
  deps: { alwaysBundle: ['oxc-parser/src-js/generated/deserialize/js'], onlyBundle: false },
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
