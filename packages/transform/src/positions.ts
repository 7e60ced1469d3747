import type { Host, Position } from '@automemo/core-ir';

export function lineTable(source: string): (offset: number) => Position {
  const starts = [0];
  for (const lineEnd = /\r\n|[\n\r\u2028\u2029]/g; lineEnd.test(source);) starts.push(lineEnd.lastIndex);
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
