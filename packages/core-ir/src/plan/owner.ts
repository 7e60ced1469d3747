// Another file may call a hook, or a component without hooks, under a condition, and get away with it. So these tell the
// runtime who they are, and how they were called.
import { directivesOf, type FunctionNode } from '../ast.ts';
import type { Candidate } from '../discover/index.ts';
import { lookUp } from '../discover/scopes.ts';
import type { Inference } from '../infer/facts.ts';
import { hasState } from './readers.ts';
import type { Settings } from '../options.ts';
import type { Host } from '../report/types.ts';
import type { Regions } from '../regions/types.ts';
import { STABLE } from '../tables/knowledge.ts';
import { array, call, literal, member, variable } from './build.ts';
import type { Expression } from './edits.ts';
import type { Shared } from './function.ts';

/** For the runtime, the owner that stands for any hook that has state. */
const HAS_STATE = 1;

/** The arguments of `useCache` that follow the size. */
export function ownerOf(candidate: Candidate, { inference }: Regions, shared: Shared): Expression[] {
  const { binding, kind, callsHooks, isOnlyRendered, isForwarded, info } = candidate;
  // Setters and refs are no keys, so two calls of this hook must not swap their caches.
  if (kind === 'hook' && inference.facts.some(({ traits }) => traits & STABLE)) return [literal(HAS_STATE)];
  const mayGainHook = shared.counts.handlers > 0 && !hasState(inference);
  if (isOnlyRendered || (kind !== 'hook' && callsHooks && !mayGainHook)) return [];
  const scope = inference.unit.body.statements[0]?.scope;
  const isInSight = binding && !binding.assigned && lookUp(scope, binding.name) === binding;
  const owner = isInSight ? variable(binding) : shared.names.newOwner();
  // In the place of the second argument that shows React to be the caller, `forwardRef` passes a ref.
  return kind === 'hook' || isForwarded ? [owner] : [owner, argumentsOf(info.node, shared)];
}

/** Whether a function can hold the effect that stable handlers need: always, only if React is its caller, or never. */
export function commitsSeenBy(
  candidate: Candidate,
  inference: Inference,
  { audit, gating }: Settings,
  { refreshes }: Host,
): 'always' | 'if-rendered' | undefined {
  const { kind, takesProps, tracked, isOnlyRendered, isForwarded, info } = candidate;
  // Fast Refresh cannot keep the state of a component that gains a hook.
  if (kind === 'hook' || !takesProps || tracked || refreshes || audit || gating) return undefined;
  if (isOnlyRendered || hasState(inference)) return 'always';
  return !isForwarded && showsItsCall(info.node) ? 'if-rendered' : undefined;
}

const showsItsCall = ({ type, params, body }: FunctionNode): boolean =>
  type !== 'ArrowFunctionExpression' ||
  (params.length < 2 && params[0]?.type !== 'RestElement' && !directivesOf(body).includes('use strict'));

/** `arguments`, or an array of those after the first. An empty one never looks like React's call. */
function argumentsOf(node: FunctionNode, { names, edits, readers }: Shared): Expression {
  if (node.type !== 'ArrowFunctionExpression') return { kind: 'name', name: 'arguments' };
  if (!showsItsCall(node)) return array([]);
  // Unlike another parameter, this leaves the function's `length` as it is.
  const name = names.free('args');
  edits.push({ kind: 'rest', node, name, isTyped: readers.types });
  const rest: Expression = { kind: 'name', name };
  return node.params.length === 0 ? call(member(rest, 'slice'), literal(1)) : rest;
}
