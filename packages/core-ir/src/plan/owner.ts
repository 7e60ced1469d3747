// Another file may call a hook, or a component without hooks, under a condition, and get away with it. So these tell the
// runtime who they are, and how they were called.
import { type FunctionNode, showsItsCall } from '../ast.ts';
import type { Candidate } from '../discover/candidate.ts';
import { lookUp } from '../discover/scopes.ts';
import { hasState } from '../infer/calls/hooks.ts';
import type { Regions } from '../regions/types.ts';
import { Trait } from '../tables/traits.ts';
import { array, call, literal, member, variable } from './build.ts';
import type { Shared } from './draft.ts';
import type { Expression } from './edits.ts';

/** For the runtime, the owner that stands for any hook that has state. */
const HAS_STATE = 1;

/** The arguments of `useCache` that follow the size. */
export function ownerOf(candidate: Candidate, { inference }: Regions, shared: Shared): Expression[] {
  const { binding, kind, callsHooks, isOnlyRendered, isForwarded, info } = candidate;
  // Setters and refs are no keys, so two calls of this hook must not swap their caches.
  if (kind === 'hook' && inference.facts.some(({ traits }) => traits & Trait.STABLE)) return [literal(HAS_STATE)];
  const mayGainHook = shared.counts.handlers > 0 && !hasState(inference);
  if (isOnlyRendered || (kind !== 'hook' && callsHooks && !mayGainHook)) return [];
  const scope = inference.unit.body.statements[0]?.scope;
  const isInSight = binding && !binding.assigned && lookUp(scope, binding.name) === binding;
  const owner = isInSight ? variable(binding) : shared.names.newOwner();
  // In the place of the second argument that shows React to be the caller, `forwardRef` passes a ref.
  return kind === 'hook' || isForwarded ? [owner] : [owner, argumentsOf(info.node, shared)];
}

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
