// Why is a function left as it is, once it has been looked into?
import { calleeName, isCall } from '../ast.ts';
import type { Finding } from '../codes.ts';
import type { Candidate } from '../discover/candidate.ts';
import { looksLikeHook } from '../guesses/names.ts';
import { factOf, type Inference, type Mutation } from '../infer/facts.ts';
import { NEVER, type Value } from '../lower/ir.ts';
import { isOfProps } from './advice.ts';

/** What makes it impossible to trust anything in a function. */
export function reasonToSkip({ takesProps }: Candidate, inference: Inference): Finding | undefined {
  const { unit, hookCalls, mutations } = inference;
  const exit = unit.values.find(({ op }) => op === 'return')?.id ?? NEVER;
  const hook = hookCalls.find((call) => isConditional(call, exit));
  const assignsProp = ([value, changes]: [Value, Mutation[]]): boolean =>
    value.op === 'store' &&
    factOf(inference, value.operands[0]).objects.length === 0 &&
    changes.some(({ kind, origin }) => kind === 'assignment' && isOfProps(origin));
  const [store] = (takesProps && mutations.size > 0 && [...mutations].find(assignsProp)) || [];
  if (hook && isCall(hook.node) && !(store && store.id < hook.id))
    return { code: 'conditional-hook', node: hook.node, subject: hook.node.callee };
  return store && { code: 'props-assigned', node: store.node, subject: store.node };
}

/** Whether a call of a hook that must always run may not. `exit` is the id of the first return. */
function isConditional({ id, node, block }: Value, exit: number): boolean {
  while (block.kind === 'try') block = block.parent!;
  if (id < exit && block.kind === 'body') return false;
  return isCall(node) && looksLikeHook(node.callee) && calleeName(node.callee) !== 'use';
}

export function failureOf({ name, info: { node } }: Candidate, error: unknown): Finding {
  if (error instanceof RangeError) return { code: 'too-deep', node, subject: name };
  return { code: 'internal-error', node, subject: error instanceof Error ? error.message : String(error) };
}
