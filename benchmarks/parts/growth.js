import { COMPILERS } from '../compilers.js';
import { table, whole } from '../draw.js';
import { inProcess } from '../measure.js';
import { SHAPES } from '../shapes.js';

const MOST_GROWTH = 15;
const SECONDS = 30;

export function growth() {
  const failures = [];
  function cell(name, shape, size) {
    try {
      const { small, large, megabytes } = inProcess('tenfold.js', [name, shape, size], 1000 * SECONDS);
      if (name.startsWith('automemo') && large / small > MOST_GROWTH)
        failures.push(`${name} grows more than ${MOST_GROWTH} times on ${shape}, up to ${size}.`);
      return `${(large / small).toFixed(1)}× (${whole(large)} ms, ${whole(megabytes)} MB)`;
    } catch (error) {
      if (name.startsWith('automemo')) failures.push(`${name} fails on ${shape}, up to ${size}.`);
      return error.code === 'ETIMEDOUT'
        ? `over ${SECONDS} s`
        : String(error.stderr).includes('Error: not compiled')
          ? 'not compiled'
          : 'fails';
    }
  }
  const names = Object.keys(COMPILERS).filter((name) => COMPILERS[name].plain);
  const rowOf = (name, size) => [
    `${name}, to ${whole(size)}`,
    ...Object.keys(SHAPES).map((shape) => cell(name, shape, size)),
  ];
  const rows = [rowOf('automemo transform', 20_000), ...names.map((name) => rowOf(name, 2000))];
  return { text: table(['', ...Object.keys(SHAPES)], rows), failures };
}
