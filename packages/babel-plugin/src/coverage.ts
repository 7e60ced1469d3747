// Vitest measures coverage on Babel's output, and counts each statement that maps to the source.
import type * as t from '@babel/types';
import type { Babel } from './apply.ts';

/** Vitest transforms files outside its workers. It does not tell Babel whether it measures coverage. */
export const isForVitest = (): boolean => !!process.env.VITEST && !process.env.VITEST_WORKER_ID;

/** Babel maps a node without a place to the one before it, and one with a place but no line to nothing. */
const NOWHERE = { start: {}, end: {} } as t.SourceLocation;

export function unmapNewStatements({ types }: Babel, program: t.Program): void {
  types.traverseFast(program, (node) => {
    if (types.isStatement(node)) node.loc ??= NOWHERE;
  });
}
