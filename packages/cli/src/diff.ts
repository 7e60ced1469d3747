import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';
import { colors, printable } from './terminal.ts';

/** The search for the shortest diff is quadratic in the number of changed lines. */
const MOST_CHANGES = 4000;

function replaceAll(before: string, after: string): StructuredPatchHunk {
  const [removed] = structuredPatch('', '', before, '').hunks;
  const [added] = structuredPatch('', '', '', after).hunks;
  return { ...removed, newStart: 1, newLines: added.newLines, lines: removed.lines.concat(added.lines) };
}

/** Has no `diff --git` line, so that git reads the paths from the current folder, not from the repository's top. */
export function unifiedDiff(path: string, before: string, after: string): string {
  const shortest = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_CHANGES });
  const name = path.replace(/^\//, '');
  const hunks = shortest?.hunks ?? [replaceAll(before, after)];
  const patch = {
    oldFileName: `a/${name}`,
    newFileName: `b/${name}`,
    oldHeader: undefined,
    newHeader: undefined,
    hunks,
  };
  return formatPatch(patch, FILE_HEADERS_ONLY);
}

export function colorDiff(diff: string): string {
  const paints: Record<string, (text: string) => string> = { '+': colors.green, '-': colors.red, '@': colors.cyan };
  return diff
    .split(/\r?\n/)
    .map((line, index) => (index < 2 ? colors.bold : (paints[line[0]] ?? String))(printable(line)))
    .join('\n');
}
