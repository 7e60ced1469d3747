import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: {
    index: 'packages/transform/src/index.ts',
    runtime: 'packages/runtime/src/index.ts',
    'runtime.server': 'packages/runtime/src/server.ts',
  },
  format: 'esm',
  fixedExtension: false,
  dts: true,
  logLevel: 'warn',
});
