import type { Host, Position } from '@automemo/core-ir';

export const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;
const RARE_LINE_END = /\r(?!\n)|[\u2028\u2029]/;

export function lineTable(source: string): (offset: number) => Position {
  const starts = [0];
  if (RARE_LINE_END.test(source)) for (LINE_END.lastIndex = 0; LINE_END.test(source);) starts.push(LINE_END.lastIndex);
  else for (let at = 0; (at = source.indexOf('\n', at) + 1) > 0;) starts.push(at);
  return (offset) => {
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low], offset };
  };
}

export function hostOf(source: string, filename: string): Host {
  let positionOf: ((offset: number) => Position) | undefined;
  return {
    filename,
    locate(node) {
      positionOf ??= lineTable(source);
      return { start: positionOf(node.start!), end: positionOf(node.end!) };
    },
    text: (node) => source.slice(node.start!, node.end!),
  };
}
