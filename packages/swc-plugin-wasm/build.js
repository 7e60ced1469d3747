// Builds dist/swc.wasm: links QuickJS with the shim, and puts in an image of its memory with the compiler loaded.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { link, withImage } from './build/module.js';
import { imageOf } from './build/snapshot.js';

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const engine = fileURLToPath(import.meta.resolve('quickjs-wasi/quickjs.wasm'));

const { outputFiles } = await build({
  entryPoints: [pathOf('src/index.ts')],
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2023',
  write: false,
});
const linked = link(engine, pathOf('src/shim.wat'));
writeFileSync(pathOf('../../dist/swc.wasm'), withImage(linked, imageOf(linked, outputFiles[0].contents)));

const notices = [pathOf('NOTICE.txt'), join(engine, '../LICENSE')].map((file) => readFileSync(file, 'utf8'));
writeFileSync(pathOf('../../dist/swc.LICENSE.txt'), notices.join('\n'));
