// What the page and its frames tell each other. A frame runs a stranger's code, so the page checks what it sends.
import * as v from 'valibot';
import type { SourceFile } from './files.ts';

/** The index of each child on the way from the body to an element. */
const path = v.array(v.number());

const Action = v.variant('kind', [
  v.object({ kind: v.picklist(['click', 'dblclick', 'submit']), path }),
  v.object({ kind: v.literal('input'), path, value: v.string() }),
  v.object({ kind: v.literal('keydown'), path, key: v.string() }),
]);
export type Action = v.InferOutput<typeof Action>;

export const FromFrame = v.variant('type', [
  v.object({ type: v.literal('started') }),
  v.object({ type: v.literal('rendered'), total: v.pipe(v.number(), v.safeInteger()) }),
  v.object({ type: v.literal('threw'), message: v.string() }),
  v.object({ type: v.literal('acted'), action: Action }),
]);
export type FromFrame = v.InferOutput<typeof FromFrame>;

export type ToFrame = { type: 'run'; scripts: SourceFile[] } | { type: 'repeat'; action: Action };

/** The function that a script calls in each turn of a loop. */
export const LOOP_GUARD = '__loopGuard';
