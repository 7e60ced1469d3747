// One compiler on one corpus, in a process of its own: node passes.js COMPILER CORPUS
import { gzipSync } from 'node:zlib';
import { COMPILERS, distFile } from './compilers.js';
import { filesOf } from './corpus.js';
import { timed } from './measure.js';

const [name, corpus] = process.argv.slice(2);
const { load, plain } = COMPILERS[name];
const files = filesOf(corpus);

const start = performance.now();
const compile = await load();
let outputs;
const pass = () => (outputs = files.map(({ source, path }) => compile(source, path)));
pass();
const cold = performance.now() - start;
const warm = Math.min(...Array.from({ length: cold > 10_000 ? 1 : cold > 3000 ? 2 : 5 }, () => timed(pass)));
const megabytes = process.resourceUsage().maxRSS / 1024;

function runtimeImports() {
  const lists = outputs.map((code) => code.match(/import \{([^}]*)\} from ['"]automemo\/runtime['"]/)?.[1] ?? '');
  return [...new Set(lists.flatMap((list) => list.match(/(?<=(^|,)\s*)\w+/g) ?? []))];
}

async function growth() {
  const { buildSync, transformSync } = await import('esbuild');
  const minified = (codes) =>
    codes
      .map(
        (code, index) =>
          transformSync(code, {
            loader: files[index].path.split('.').pop(),
            jsx: 'automatic',
            format: 'esm',
            minify: true,
          }).code,
      )
      .join('');
  // React Compiler's runtime is a part of React.
  const contents = `export { ${runtimeImports().join()} } from ${JSON.stringify(distFile('runtime.js'))}`;
  const options = {
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    write: false,
  };
  const runtime = name.startsWith('automemo') ? buildSync(options).outputFiles[0].text : '';
  const [after, before] = [minified(outputs) + runtime, minified(files.map(({ source, path }) => plain(source, path)))];
  return { minified: after.length / before.length - 1, gzipped: gzipSync(after).length / gzipSync(before).length - 1 };
}

console.log(JSON.stringify({ cold, warm, megabytes, ...(plain && (await growth())) }));
