import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { indexLoopsPlugin } from './scripts/index-loops.js';

// Each package lists the files that it adds to dist/ under `entries`.
const entries = readdirSync('packages').flatMap((name) =>
  Object.entries(JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')).entries ?? {}).map(
    ([entry, file]) => [entry, `packages/${name}/${file}`],
  ),
);

export default defineConfig({
  entry: Object.fromEntries(entries),
  plugins: [indexLoopsPlugin],
  format: 'esm',
  fixedExtension: false,
  dts: true,
  logLevel: 'warn',
});
