// Phase 5: the edits that put the regions into the source.
import type { Node } from '../ast.ts';
import type { Candidate } from '../discover/index.ts';
import { lookUp } from '../discover/scopes.ts';
import type { Settings } from '../options.ts';
import type { Regions } from '../regions/types.ts';
import type { Host } from '../report/types.ts';
import { call, declare, variable } from './build.ts';
import { type Edit, type Expression, type Plan, RUNTIME_SOURCE } from './edits.ts';
import { type Shared, planUnit } from './function.ts';
import type { Names } from './names.ts';

export function planFunction(
  candidate: Candidate,
  regions: Regions,
  names: Names,
  settings: Settings,
  host: Host,
): Edit[] {
  const cache: Expression = { kind: 'name', name: names.free('$') };
  const shared: Shared = {
    names,
    edits: [],
    counts: { temporaries: 0, lists: 0 },
    auditIn: settings.audit ? host : undefined,
  };
  planUnit(regions, shared, cache, undefined, () => {
    const owner = ownerOf(candidate, regions);
    const hook = settings.gating
      ? call(names.runtime('useGatedCache'), gateOf(names), ...owner)
      : call(names.runtime('useCache'), ...owner);
    return declare('const', cache, hook);
  });
  return shared.edits;
}

/** Another file may call a hook, or a component without hooks, under a condition, and get away with it. */
function ownerOf({ binding, kind, callsHooks }: Candidate, { inference }: Regions): Expression[] {
  const scope = inference.unit.body.statements[0]?.scope;
  const isInSight = binding && !binding.assigned && lookUp(scope, binding.name) === binding;
  return isInSight && (kind === 'hook' || !callsHooks) ? [variable(binding)] : [];
}

const gateOf = (names: Names): Expression => ({ kind: 'name', name: names.free('isCacheEnabled') });

export function planFile(
  functions: { node: Node; edits: Edit[] }[],
  names: Names,
  format: Plan['format'],
  { gating, inlineRuntime }: Settings,
): Plan {
  const react = inlineRuntime ? names.free('React$') : undefined;
  const plan: Plan = {
    imports: [{ source: RUNTIME_SOURCE, names: names.imported }],
    react,
    format,
    preamble: [],
    functions,
  };
  if (gating && names.imported.some(({ imported }) => imported === 'useGatedCache')) {
    const local = names.free('cacheGate');
    plan.imports.push({ source: gating.source, names: [{ imported: gating.importSpecifierName, local }] });
    plan.preamble.push(declare('const', gateOf(names), call({ kind: 'name', name: local })));
  }
  return plan;
}
