// Phase 5: the edits that put the regions into the source.
import type { Node } from '../ast.ts';
import type { Candidate } from '../discover/index.ts';
import type { Settings } from '../options.ts';
import type { Regions } from '../regions/types.ts';
import type { Host } from '../report/types.ts';
import { array, call, declare, literal } from './build.ts';
import { type Edit, type Expression, type Plan, RUNTIME_SOURCE, type Statement } from './edits.ts';
import { planOwner, type Shared } from './function.ts';
import type { Names } from './names.ts';
import { ownerOf } from './owner.ts';
import { opensEmptyCache, readersOf } from './readers.ts';
import { hideFromCoverage, hideFromTypes, inEdit, inStatement } from './rewrite.ts';
import { Cache } from './slots.ts';

export function planFunction(
  candidate: Candidate,
  regions: Regions,
  names: Names,
  settings: Settings,
  host: Host,
): Edit[] {
  const readers = readersOf(settings, host);
  const shared: Shared = {
    readers,
    textOf: (node) => host.text(node),
    names,
    edits: [],
    // The runtime keeps the first slot for itself.
    root: new Cache({ kind: 'name', name: names.free('$') }, 1),
    counts: { temporaries: 0, lists: 0, handlers: 0 },
    auditIn: settings.audit ? host : undefined,
  };
  planOwner(regions, shared, opensEmptyCache(readers, candidate, regions.inference), (size) => {
    const owner = ownerOf(candidate, regions, shared);
    return settings.gating
      ? call(names.runtime('useGatedCache'), gateOf(names), literal(size), ...owner)
      : call(names.runtime(shared.counts.handlers > 0 ? 'useCacheWithHandlers' : 'useCache'), literal(size), ...owner);
  });
  let { edits } = shared;
  if (readers.types) edits = edits.map((edit) => inEdit(edit, hideFromTypes));
  return readers.coverage ? edits.map((edit) => inEdit(edit, hideFromCoverage)) : edits;
}

const gateOf = (names: Names): Expression => ({ kind: 'name', name: names.free('isCacheEnabled') });

export function planFile(
  functions: { node: Node; edits: Edit[] }[],
  variables: Statement[],
  names: Names,
  format: Plan['format'],
  settings: Settings,
  host: Host,
): Plan {
  const { gating, inlineRuntime } = settings;
  const isTyped = readersOf(settings, host).types;
  const react = inlineRuntime ? names.free('React$') : undefined;
  const plan: Plan = {
    imports: [{ source: RUNTIME_SOURCE, names: names.imported.toSorted((a, b) => (a.imported < b.imported ? 1 : -1)) }],
    react,
    format,
    isTyped,
    preamble: names.owners.map((owner) => declare('var', owner, array([]))).concat(variables),
    functions,
  };
  if (gating && names.imported.some(({ imported }) => imported === 'useGatedCache')) {
    const local = names.free('cacheGate');
    plan.imports.push({ source: gating.source, names: [{ imported: gating.importSpecifierName, local }] });
    plan.preamble.push(declare('const', gateOf(names), call({ kind: 'name', name: local })));
  }
  if (isTyped) plan.preamble = plan.preamble.map((statement) => inStatement(statement, hideFromTypes));
  return plan;
}
