import type { Host, Position } from '@automemo/core-ir';

export const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;

export function lineTable(source: string): (offset: number) => Position {
  const starts = [0];
  for (LINE_END.lastIndex = 0; LINE_END.test(source);) starts.push(LINE_END.lastIndex);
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
