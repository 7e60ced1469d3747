import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FEATURES =
  'mutable-globals sign-ext nontrapping-float-to-int bulk-memory bulk-memory-opt reference-types multivalue';
const EXPORTS = /^(memory|__alloc|__free|__transform_plugin_process_impl|__get_transform_plugin_core_pkg_diag)$/;
const [CUSTOM, EXPORT, DATA] = [0, 7, 11];

export function link(engine, shim) {
  const merge = fileURLToPath(new URL('bin/wasm-merge', import.meta.resolve('binaryen')));
  const features = FEATURES.split(' ').map((name) => `--enable-${name}`);
  const folder = mkdtempSync(join(tmpdir(), 'automemo-'));
  try {
    execFileSync(process.execPath, [merge, engine, 'qjs', shim, 'env', '-o', join(folder, 'linked.wasm'), ...features]);
    return readFileSync(join(folder, 'linked.wasm'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const leb = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)]);
const sized = (bytes) => Buffer.concat([Buffer.from(leb(bytes.length)), bytes]);
const vector = (items) => Buffer.concat([Buffer.from(leb(items.length)), ...items]);

function readerOf(bytes) {
  let at = 0;
  const number = () => (bytes[at] < 128 ? bytes[at++] : (bytes[at++] & 127) + 128 * number());
  const part = (length = number()) => bytes.subarray(at, (at += length));
  return { number, part, vector: (item) => Array.from({ length: number() }, item), isDone: () => at === bytes.length };
}

/** SWC makes an object of each export, for each file, and QuickJS has hundreds. */
function keepOwnExports(section) {
  const reader = readerOf(section);
  const entries = reader.vector(() => [reader.part(), reader.number(), reader.number()]);
  const kept = entries.filter(([name]) => EXPORTS.test(name));
  return vector(kept.map(([name, kind, index]) => Buffer.from([...sized(name), kind, ...leb(index)])));
}

/** The image takes the place of the shim's empty segment. It holds the engine's own data, whose segments are emptied. */
function replaceData(section, image) {
  const reader = readerOf(section);
  const segments = reader.vector(() => {
    const isActive = reader.number() === 0;
    // An offset is an opcode, a number and an end.
    if (isActive) for (let step = 0; step < 3; step++) reader.number();
    const data = reader.part();
    return isActive ? Buffer.of() : data.length === 0 ? image : data;
  });
  return vector(segments.map((data) => Buffer.concat([Buffer.of(1), sized(data)])));
}

export function withImage(wasm, image) {
  const reader = readerOf(wasm);
  const parts = [reader.part(8)];
  while (!reader.isDone()) {
    const [id, section] = [reader.number(), reader.part()];
    const edited = id === EXPORT ? keepOwnExports(section) : id === DATA ? replaceData(section, image) : section;
    if (id !== CUSTOM) parts.push(Buffer.of(id), sized(edited));
  }
  return Buffer.concat(parts);
}
