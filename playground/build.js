// Builds the playground as one HTML file, which needs no server and loads nothing.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { examples } from './examples/index.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const packages = new Set();

/** `constants` are those of src/constants.d.ts. */
async function bundle(entry, constants = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: here,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: 'none',
    loader: { '.woff2': 'dataurl' },
    define: {
      // React's development build has its errors in words.
      'process.env.NODE_ENV': '"development"',
      ...Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    },
  });
  for (const input of Object.keys(metafile.inputs)) packages.add(/^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0]);
  // Inside a script element, this would change where the element ends.
  return outputFiles[0].text.replaceAll('<!--', '\\x3C!--');
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const BASE_POLICY =
  "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

const documentOf = ({ policy, style, script, head = '' }) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${BASE_POLICY}; ${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${head}
<style>${style}</style>
<body>
<noscript>The playground needs JavaScript.</noscript>
<script>${script}</script>
</html>
`;

function licenceOf(folder) {
  const file = readdirSync(join(here, folder)).find((name) => /^licen[cs]e/i.test(name));
  const { name, license } = JSON.parse(readFileSync(join(here, folder, 'package.json'), 'utf8'));
  return `${name} (${license})\n\n${file ? readFileSync(join(here, folder, file), 'utf8') : ''}`;
}

const frameScript = await bundle('src/frame/main.ts');
const frameSources = `${hashOf(frameScript)} 'unsafe-eval'`;
const script = await bundle('src/page/main.ts', {
  EXAMPLES: examples,
  WORKER_SCRIPT: await bundle('src/compiler/worker.ts'),
  FRAME_DOCUMENT: documentOf({
    policy: `script-src ${frameSources}`,
    style: await bundle('src/frame/style.css'),
    script: frameScript,
  }),
});
const icon = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle cx='1' cy='1' r='1' fill='#4cc2a0'/></svg>`;
const page = documentOf({
  // A frame inherits this policy. Since it allows no frame an address, the app cannot navigate to one.
  policy: `script-src ${hashOf(script)} ${frameSources}; worker-src blob:`,
  head: `<title>automemo playground</title>\n<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">`,
  style: await bundle('src/page/style.css'),
  script,
});

const licences = [...packages].filter(Boolean).map(licenceOf).sort();
mkdirSync(join(here, 'dist'), { recursive: true });
writeFileSync(join(here, 'dist/index.html'), page);
writeFileSync(join(here, 'dist/licenses.txt'), licences.join('\n\n'));
