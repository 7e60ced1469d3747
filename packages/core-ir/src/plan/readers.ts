// Some tools read the output as if it were the source. This is what each of them needs to find as it was written.
import { calleeName, isCall } from '../ast.ts';
import type { Candidate } from '../discover/candidate.ts';
import { mayBeTypeGuard } from '../guesses/functions.ts';
import { hasState } from '../infer/calls/hooks.ts';
import type { Inference } from '../infer/facts.ts';
import type { Host } from '../link/host.ts';
import { contains, type Range, type Value } from '../lower/ir.ts';
import type { Settings } from '../options.ts';
import type { Region, Regions } from '../regions/types.ts';
import { Act } from '../tables/acts.ts';
import { takesParameterTypes } from './notes.ts';

export interface Readers {
  types: boolean;
  refresh: boolean;
  coverage: boolean;
}

export const readersOf = ({ keepTypes }: Settings, { filename, refreshes, measuresCoverage }: Host): Readers => ({
  types: keepTypes && /\.[cm]?tsx?$/.test(filename),
  refresh: !!refreshes,
  coverage: !!measuresCoverage,
});

export const rangeOf = ({ first, id }: Value): Range => ({ first, last: id });

/** Fast Refresh resets a component when the text of one of these changes, so it must hold no slot's number. */
const initialStates = ({ reactHooks }: Inference): Value[] =>
  [...reactHooks].flatMap(([call, { name, initial }]) =>
    name === 'useState' || name === 'useReducer' ? (call.operands[initial! + 1] ?? []) : [],
  );

/** In `useQuery({ load, onDone: (result) => … })` one member gives another its type, but not through a call around them. */
function inferringOptions({ unit, acts, reactHooks }: Inference): Value[] {
  const calls = unit.values.filter(
    (value) => value.op === 'call' && acts[value.id] & Act.HOOK && !reactHooks.has(value),
  );
  return calls
    .flatMap(({ operands }) => operands)
    .filter(({ op, operands }) => op === 'object' && operands.length > 1 && operands.some(takesParameterTypes));
}

/** A call only narrows the type of its argument if nothing stands around it. */
function mayNarrow({ extent, hoisted }: Region, tests: ReadonlySet<Value>): boolean {
  if (extent.kind !== 'expression' || hoisted.length > 0) return false;
  const { root } = extent;
  if (root.op !== 'call') return false;
  const node = root.node.type === 'ChainExpression' ? root.node.expression : root.node;
  return isTest(root, tests) || (isCall(node) && mayBeTypeGuard(calleeName(node.callee) ?? ''));
}

const isTest = (value: Value, tests: ReadonlySet<Value>): boolean =>
  tests.has(value) || (value.parent?.op === 'operator' && value.parent.data === '!');

/** Leaves out the caches that would mislead a reader. */
export function regionsFor({ types, refresh }: Readers, regions: Regions): Regions {
  if (!types && !refresh) return regions;
  const { inference } = regions;
  const bare = [...(refresh ? initialStates(inference) : []), ...(types ? inferringOptions(inference) : [])];
  const isBare = (range: Range): boolean => bare.some((value) => contains(value, range));
  const tests = new Set(inference.unit.values.flatMap(({ op, operands }) => (op === 'branch' ? operands : [])));
  return {
    ...regions,
    rechecks: types ? [] : regions.rechecks.filter(({ extent }) => !isBare(extent)),
    regions: regions.regions.filter((region) => !isBare(region.extent) && !(types && mayNarrow(region, tests))),
    lists: regions.lists.filter(({ site }) => !isBare(rangeOf(site))),
  };
}

/** Fast Refresh also resets a component whose hooks change, so a function opens a cache before it has a use for one. */
export const opensEmptyCache = ({ refresh }: Readers, { kind }: Candidate, inference: Inference): boolean =>
  refresh && (kind === 'component' || hasState(inference));

/** An operand of one of these kinds takes its type from where it stands, so it cannot move into the keys. */
const NEEDS_PLACE = new Set<Value['op']>(['element', 'object', 'array', 'closure', 'join']);

/** For types: the regions that are evaluated on every render, with their operands in place, before their keys are compared. */
export function eagerRegions(own: readonly Region[], isAudited: boolean): Set<Region> {
  const eager = new Set<Region>();
  const inPlace = new Set<Value>();
  for (const region of own) {
    const { extent, hoisted, keys } = region;
    if (extent.kind !== 'expression') continue;
    const needsPlace = hoisted.length > 0 && [extent.root, ...hoisted].some(({ op }) => NEEDS_PLACE.has(op));
    if (!needsPlace && !(isAudited && !region.once) && !keys.some(({ path, value }) => !path && inPlace.has(value)))
      continue;
    eager.add(region);
    for (const value of hoisted) inPlace.add(value);
  }
  return eager;
}
