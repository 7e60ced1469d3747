// Builds dist/. A package with more to build than its `entries` has a build.js of its own.
import { existsSync, readdirSync } from 'node:fs';
import { build } from 'tsdown';

await build();
for (const name of readdirSync('packages')) {
  const script = new URL(`../packages/${name}/build.js`, import.meta.url);
  if (existsSync(script)) await import(script);
}
