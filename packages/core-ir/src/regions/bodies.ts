// What would a region evaluate itself, and what would it be given?
import { isMember, unwrap } from '../ast.ts';
import { partsOf, type Range, type Unit, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { obstacleIn } from './obstacles.ts';
import { type Outputs, outputsOf } from './runs.ts';
import type { Study } from './study.ts';
import { type Extent, extentOf, isObstacle, type Obstacle, type Region, type Run } from './types.ts';

export interface Body {
  /** The values that the region evaluates itself, and those that it is given in temporaries. */
  stay: readonly Value[];
  given: ReadonlySet<Value>;
  /** The code that runs without a condition once the keys are read. */
  sure: Range;
  outputs: Outputs | undefined;
}

export const NOTHING_GIVEN: ReadonlySet<Value> = new Set();

export function bodyOfRun(
  { inference, extents, nesting }: Study,
  run: Extent & Run,
  values: readonly Value[],
): Body | Obstacle {
  const isForServer = (value: Value): boolean => value.op === 'closure' && value.data.sealed && isServerFunction(value);
  if (nesting.clashes(run) || values.every(({ op }) => op === 'param') || values.some(isForServer))
    return { reason: 'stays-in-place', cause: values[0].node };
  const stay = extents.valuesOf(run);
  const outputs = outputsOf(inference.unit, run, stay);
  if (isObstacle(outputs)) return obstacleIn(inference, stay) ?? outputs;
  return { stay, given: NOTHING_GIVEN, sure: run, outputs };
}

export function bodyOfExpression(study: Study, root: Value, around: Region | undefined): Body {
  const { extents, nesting, constants, terms } = study;
  const isNoUse = (part: Value): boolean =>
    !terms.handlers.stable.has(part) &&
    part.op !== 'closure' &&
    extents.ties.isClosed(part) &&
    constants.readsOnly(part);
  const leaves = (part: Value): boolean =>
    nesting.moved.has(part) || (extents.hoisting.isHoistable(part, root) && (terms.audit || !isNoUse(part)));
  const { stay, leave } = extents.hoisting.split(root, leaves);
  const outer = around?.extent;
  const sure = outer?.kind === 'expression' && outer.root.block === root.block ? outer : extentOf(root);
  return { stay, given: leave.length > 0 ? new Set(leave) : NOTHING_GIVEN, sure, outputs: undefined };
}

/** Whether other code can stand in the place of an expression. */
export function canReplace({ defaults }: Unit, root: Value): boolean {
  const { statement } = root;
  // A replacement may start with a parenthesis, which would continue the line above it.
  const leads = statement.node.type === 'ExpressionStatement' && root.first === statement.first;
  if (leads && !isAssignedToVariable(root)) return false;
  if (root.op === 'closure' && root.data.sealed && (!root.place || isServerFunction(root))) return false;
  if (statement.kind !== 'params') return true;
  let top = root;
  while (top.parent) top = top.parent;
  return defaults.has(top);
}

/** The clock may be read less often, but a method of a live object may be called for what it does. */
export function canComputeOnce({ inference: { acts, unit }, extents }: Study, root: Value): boolean {
  const hasToRun = ({ id }: Value): unknown =>
    acts[id] & (Act.HOOK | Act.IMPURE) || (acts[id] & Act.VOLATILE && acts[id] & Act.OPAQUE);
  return extents.ties.isClosed(root) && !root.block.loop && !partsOf(unit, root).some(hasToRun);
}

const isServerFunction = ({ node }: Value): boolean => 'async' in node && node.async === true;

/** In `label = <b />`, the element is evaluated first but does not stand first. */
function isAssignedToVariable(value: Value): boolean {
  for (let { parent } = value; parent; parent = parent.parent) {
    if (parent.node.type === 'AssignmentExpression' && !isMember(unwrap(parent.node.left))) return true;
  }
  return false;
}
