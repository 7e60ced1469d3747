// Which calls of `useMemo` and `useCallback` can go? The function is compiled again without them, to see.
import { type Node, paramsOf } from '../ast.ts';
import type { Candidate } from '../discover/candidate.ts';
import type { FileScopes } from '../discover/scopes.ts';
import { isComponentName } from '../guesses/names.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import { omissionsOf } from '../infer/omissions.ts';
import { capturedReads, covers, pathOf } from '../infer/paths.ts';
import type { Path, Value } from '../lower/ir.ts';
import type { Key, Regions } from '../regions/types.ts';
import { Act } from '../tables/acts.ts';
import { Hits } from './hits.ts';

/** The regions of the function if each of these nodes were replaced. */
export type Rework = (substitutes: ReadonlyMap<Node, Node>) => Regions;

/** Each costs a compile of the function. */
const MOST_HOOKS = 24;

/** Those whose list is complete, and whose callback needs nothing but keys. */
function plainHooksOf(inference: Inference): Value[] {
  const incomplete = new Set(omissionsOf(inference).map(({ call }) => call));
  return [...inference.reactHooks].flatMap(([call, { name }]) => {
    const [, callback, list] = call.operands;
    const inner = inference.inner.get(callback);
    if ((name !== 'useMemo' && name !== 'useCallback') || !inner || list?.op !== 'array' || incomplete.has(call))
      return [];
    const isLate = callback.operands.some((holder) => holder.op !== 'enclose' || holder.data.lateUntil >= 0);
    const listsMore = list.operands.length > capturedReads(inner).length;
    const readsMore =
      name === 'useMemo' && inner.signature.acts & (Act.VOLATILE | Act.IMPURE | Act.HOOK | Act.READS_AGAIN);
    return isLate || listsMore || readsMore ? [] : call;
  });
}

/** What stays of the call: the function, or a call of it. */
function substituteFor(inference: Inference, call: Value): Node {
  const { node } = call.operands[1];
  if (inference.reactHooks.get(call)!.name === 'useCallback') return node;
  return { type: 'CallExpression', callee: node, arguments: [], start: call.node.start, end: call.node.end } as Node;
}

/** Whether it is still a component, and can still have a cache, if it calls no hook. */
function needsNoHook({ kind, name, info, binding, isOnlyRendered }: Candidate, file: FileScopes): boolean {
  if (kind === 'hook' || !info.hasJsx) return false;
  if (isOnlyRendered) return true;
  const isCalled = file.references.some((each) => each.call && each.name === binding?.name);
  const isHanded = file.handed.some(
    (each) => each.name === binding?.name && (each.scope.owner || each.to.type === 'JSXAttribute'),
  );
  return !!binding && isComponentName(name) && paramsOf(info.node).length <= 1 && !isCalled && !isHanded;
}

/** The nodes of the values that should be reused, and cannot be. */
function lostIn(regions: Regions): Set<Node> {
  const hits = new Hits(regions);
  const lost = new Set([...regions.uncached.keys()].map(({ node }) => node));
  for (const [{ node }, region] of regions.cached) if (hits.of(region).miss) lost.add(node);
  return lost;
}

/** Whether the value that takes the call's place changes no more often than the call's list does. */
function isAsStable(before: Inference, call: Value, after: Regions, substitute: Node): boolean {
  const value = after.inference.unit.values.findLast(({ node, op }) => node === substitute && op !== 'assign');
  if (!value || after.uncached.has(value)) return false;
  const region = after.cached.get(value);
  // Nothing compares it, and it is cheap to make.
  if (!region) return factOf(after.inference, value).type !== 'unknown';
  const listed = call.operands[2].operands.flatMap((item): Path | [] => pathOf(before, item) ?? []);
  const isListed = ({ path, compare }: Key): boolean =>
    !!path && compare !== 'guard' && listed.some((each) => covers(each, path));
  return region.treatment !== 'redo' && !region.followsEra && region.keys.every(isListed);
}

export function redundantHooks(candidate: Candidate, module: ModuleFacts, regions: Regions, rework: Rework): Value[] {
  const { inference } = regions;
  // Without one of these, its value would have to be new on each render.
  const { memos } = module.renewals.relianceOf(candidate.info);
  function canGo(calls: readonly Value[]): boolean {
    if (calls.length === inference.hookCalls.length && !needsNoHook(candidate, module.file)) return false;
    const substitutes = new Map(calls.map((call) => [call.node, substituteFor(inference, call)]));
    const after = rework(substitutes);
    // A memo's result is frozen. Without the hook, unknown code may change it, and what is made with it.
    const lost = lostIn(regions);
    return (
      calls.every((call) => isAsStable(inference, call, after, substitutes.get(call.node)!)) &&
      [...lostIn(after)].every((node) => lost.has(node))
    );
  }
  // The advice has to hold for one of them alone, and for all together.
  const calls = plainHooksOf(inference)
    .slice(0, MOST_HOOKS)
    .filter((call) => !memos.has(call.node) && canGo([call]));
  while (calls.length > 1 && !canGo(calls)) calls.pop();
  return calls;
}
