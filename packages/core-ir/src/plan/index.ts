// Phase 5: the edits that put the regions into the source.
import type { Node } from '../ast.ts';
import type { Candidate } from '../discover/index.ts';
import { lookUp } from '../discover/scopes.ts';
import type { Settings } from '../options.ts';
import type { Regions } from '../regions/types.ts';
import type { Host } from '../report/types.ts';
import { STABLE } from '../tables/knowledge.ts';
import { array, call, declare, literal, variable } from './build.ts';
import { type Edit, type Expression, type Plan, RUNTIME_SOURCE, type Statement } from './edits.ts';
import { planOwner, type Shared } from './function.ts';
import type { Names } from './names.ts';

/** For the runtime, the owner that stands for one call of a hook that has state. */
const EACH_CALL = 1;

export function planFunction(
  candidate: Candidate,
  regions: Regions,
  names: Names,
  settings: Settings,
  host: Host,
): Edit[] {
  const shared: Shared = {
    names,
    edits: [],
    counts: { temporaries: 0, lists: 0 },
    auditIn: settings.audit ? host : undefined,
  };
  planOwner(regions, shared, (size) => {
    const owner = ownerOf(candidate, regions, names);
    return settings.gating
      ? call(names.runtime('useGatedCache'), gateOf(names), literal(size), ...owner)
      : call(names.runtime('useCache'), literal(size), ...owner);
  });
  return shared.edits;
}

/** Another file may call a hook, or a component without hooks, under a condition, and get away with it. */
function ownerOf(
  { binding, kind, callsHooks, isOnlyRendered }: Candidate,
  { inference }: Regions,
  names: Names,
): Expression[] {
  // Setters and refs are no keys, so two calls of this hook must not swap their caches.
  if (kind === 'hook' && inference.facts.some(({ traits }) => traits & STABLE)) return [literal(EACH_CALL)];
  const scope = inference.unit.body.statements[0]?.scope;
  const isInSight = binding && !binding.assigned && lookUp(scope, binding.name) === binding;
  if (isOnlyRendered || (kind !== 'hook' && callsHooks)) return [];
  return [isInSight ? variable(binding) : names.newOwner()];
}

const gateOf = (names: Names): Expression => ({ kind: 'name', name: names.free('isCacheEnabled') });

export function planFile(
  functions: { node: Node; edits: Edit[] }[],
  variables: Statement[],
  names: Names,
  format: Plan['format'],
  { gating, inlineRuntime }: Settings,
): Plan {
  const react = inlineRuntime ? names.free('React$') : undefined;
  const plan: Plan = {
    imports: [{ source: RUNTIME_SOURCE, names: names.imported }],
    react,
    format,
    preamble: names.owners.map((owner) => declare('var', owner, array([]))).concat(variables),
    functions,
  };
  if (gating && names.imported.some(({ imported }) => imported === 'useGatedCache')) {
    const local = names.free('cacheGate');
    plan.imports.push({ source: gating.source, names: [{ imported: gating.importSpecifierName, local }] });
    plan.preamble.push(declare('const', gateOf(names), call({ kind: 'name', name: local })));
  }
  return plan;
}
