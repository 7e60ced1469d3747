// Bundles the script and the styles that `automemo report --html` puts into its page.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['src/page/main.ts', 'src/page/style.css'],
  outdir: '../../dist',
  entryNames: 'report-page',
  bundle: true,
  minify: true,
  banner: { js: '/* Includes d3-hierarchy (ISC, Mike Bostock) and js-tokens (MIT, Simon Lydell). */' },
});
