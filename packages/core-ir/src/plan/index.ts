// Phase 5: the edits that put the regions into the source.
import type { Node } from '../ast.ts';
import type { Host } from '../link/host.ts';
import type { Settings } from '../options.ts';
import type { Subject } from '../regions/study.ts';
import type { Regions } from '../regions/types.ts';
import { array, call, declare, literal, run } from './build.ts';
import type { Shared } from './draft.ts';
import { type Edit, type Expression, type Plan, RUNTIME_SOURCE, type Statement } from './edits.ts';
import { markRelied } from './evidence.ts';
import { draftOf } from './function.ts';
import type { Names } from './names.ts';
import { ownerOf } from './owner.ts';
import { opensEmptyCache, readersOf } from './readers.ts';
import { hideFromCoverage, hideFromTypes, inEdit, inStatement } from './rewrite.ts';
import { Cache } from './slots.ts';

export function planFunction({ candidate, module, settings, host }: Subject, regions: Regions, names: Names): Edit[] {
  const readers = readersOf(settings, host);
  // The runtime keeps the first slot for itself.
  const root = new Cache({ kind: 'name', name: names.free('$') }, 1);
  const counts = { temporaries: 0, lists: 0, handlers: 0 };
  const shared: Shared = {
    readers,
    text: host,
    names,
    edits: [],
    root,
    counts,
    auditIn: settings.audit ? host : undefined,
  };
  const draft = draftOf(regions, shared, root);

  markRelied(draft, module.renewals.relianceOf(candidate.info).items);
  const isUsed = root.size > 1;
  const isOpened = isUsed || opensEmptyCache(readers, candidate, regions.inference);
  // `noUnusedLocals` forbids a variable that nothing reads.
  if (isOpened && !isUsed && readers.types) draft.prologue.push(run(root.name));
  draft.finish(
    isOpened
      ? declare('const', root.name, openCache(ownerOf(candidate, regions, shared), shared, settings))
      : undefined,
  );

  let { edits } = shared;
  if (readers.types) edits = edits.map((edit) => inEdit(edit, hideFromTypes));
  return readers.coverage ? edits.map((edit) => inEdit(edit, hideFromCoverage)) : edits;
}

function openCache(owner: Expression[], { names, root, counts }: Shared, { gating }: Settings): Expression {
  const size = literal(root.size);
  if (gating) return call(names.runtime('useGatedCache'), gateOf(names), size, ...owner);
  return call(names.runtime(counts.handlers > 0 ? 'useCacheWithHandlers' : 'useCache'), size, ...owner);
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
