import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^@automemo\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ['{packages,fixtures,tests}/**/*.test.{js,jsx,ts,tsx}'],
    exclude: ['**/node_modules/**', 'tests/hosts/**'],
    testTimeout: 120_000,
  },
});
