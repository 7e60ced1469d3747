// One compiler on one shape of input at two sizes, in a process of its own: node tenfold.js COMPILER SHAPE SIZE
import { COMPILERS } from './compilers.js';
import { median, timed } from './measure.js';
import { SHAPES } from './shapes.js';

const [name, shape, size] = process.argv.slice(2);
const compile = await COMPILERS[name].load();
const [small, large] = [size / 10, +size].map(SHAPES[shape]);

function run(source, times) {
  for (let count = 0; count < times; count++)
    if (!/useCache|compiler-runtime/.test(compile(source, 'View.jsx'))) throw new Error('not compiled');
}

// Ten small files stand against one large, so that both pay for their garbage.
const samples = { small: [], large: [] };
let megabytes;
for (const end = performance.now() + 4000; samples.small.length < 2 || performance.now() < end;) {
  samples.small.push(timed(() => run(small, 10)) / 10);
  samples.large.push(timed(() => run(large, 1)));
  megabytes ??= process.resourceUsage().maxRSS / 1024;
}
console.log(
  JSON.stringify({ small: median(samples.small.slice(1)), large: median(samples.large.slice(1)), megabytes }),
);
