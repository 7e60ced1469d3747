// How does the time to compile grow with ten times the input? Each figure is the best of several runs.
import { transform } from 'automemo';

const MOST_GROWTH = 20;
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

const INPUTS = {
  'components in a file': (count) =>
    lines(count, (n) => `export const View${n} = ({ a }) => <p onClick={() => a}>{f(a)}</p>;`),
  'a chain of derived values': (count) =>
    `function View({ v0 }) {\n${lines(count, (n) => `const v${n + 1} = f(v${n});`)}\nreturn <p>{v${count}}</p>; }`,
  'a chain of literals': (count) =>
    `function View({ v0 }) {\n${lines(count, (n) => `const v${n + 1} = { v: v${n} };`)}\nreturn <p>{v${count}}</p>; }`,
  'branches that assign one variable': (count) =>
    `function View({ a }) { let v;\n${lines(count, (n) => `if (a === ${n}) v = [a];`)}\nreturn <p>{v}</p>; }`,
  children: (count) => `const View = (props) => <p>\n${lines(count, (n) => `<b>{props.v${n}}</b>`)}\n</p>;`,
};

function time(source) {
  const start = performance.now();
  const { code } = transform(source, { filename: 'View.jsx', sourceMap: true });
  if (code === source) throw new Error('Nothing was compiled.');
  return performance.now() - start;
}

const best = (source, runs) => Math.min(...Array.from({ length: runs }, () => time(source)));

const rows = Object.entries(INPUTS).map(([input, make]) => {
  const [large, small] = [best(make(2000), 8), best(make(200), 40)];
  return { input, '200, ms': +small.toFixed(1), '2,000, ms': +large.toFixed(1), growth: +(large / small).toFixed(1) };
});
console.table(rows);
process.exitCode = Number(rows.some(({ growth }) => growth > MOST_GROWTH));
