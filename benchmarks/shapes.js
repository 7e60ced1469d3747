// Inputs that could make a compiler slow down faster than they grow.
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

export const SHAPES = {
  'components in a file': (count) =>
    lines(count, (n) => `export const View${n} = ({ a }) => <p onClick={() => a}>{f(a)}</p>;`),
  'a chain of derived values': (count) =>
    `export function View({ v0 }) {\n${lines(count, (n) => `const v${n + 1} = f(v${n});`)}\nreturn <p>{v${count}}</p>; }`,
  'a chain of literals': (count) =>
    `export function View({ v0 }) {\n${lines(count, (n) => `const v${n + 1} = { v: v${n} };`)}\nreturn <p>{v${count}}</p>; }`,
  'branches that assign one variable': (count) =>
    `export function View({ a }) { let v;\n${lines(count, (n) => `if (a === ${n}) v = [a];`)}\nreturn <p>{v}</p>; }`,
  children: (count) => `export const View = (props) => <p>\n${lines(count, (n) => `<b>{props.v${n}}</b>`)}\n</p>;`,
};
