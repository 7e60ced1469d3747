// Phase 4: which expressions and runs of statements are cached, and on which keys?
import type { Rewrites } from '../discover/scopes.ts';
import type { Inference } from '../infer/facts.ts';
import { omissionsOf } from '../infer/omissions.ts';
import { areCachedIn, copiesFor } from './copies.ts';
import { decide } from './decide.ts';
import { findDemand } from './demand.ts';
import { findHandlers } from './handlers.ts';
import { proposalsFor } from './proposals.ts';
import { addRechecks } from './rechecks.ts';
import { addLists } from './rows/index.ts';
import type { Outside } from './rows/outside.ts';
import { Study, type Subject, type Terms } from './study.ts';
import type { Regions } from './types.ts';

/** Of a component or hook. With `substitutes`, as it would be if those expressions were replaced. */
export function findRegions(subject: Subject, substitutes?: Rewrites['substitutes']): Regions {
  const { candidate, module } = subject;
  if (substitutes) return regionsOfRoot(subject, module.inferenceWith(candidate, { substitutes }));
  const regions = regionsOfRoot(subject, subject.inference);
  const copies = copiesFor(regions);
  const withCopies = copies && regionsOfRoot(subject, module.inferenceWith(candidate, { copies: copies.before }));
  return withCopies && areCachedIn(withCopies, copies) ? withCopies : regions;
}

function regionsOfRoot(subject: Subject, inference: Inference): Regions {
  const { candidate, module, settings } = subject;
  return regionsOf(inference, undefined, {
    module,
    rows: settings.rows,
    audit: settings.audit,
    takesProps: candidate.takesProps,
    omissions: omissionsOf(inference),
    handlers: findHandlers(subject, inference),
  });
}

/** Of any function: the component or hook, or with `outside` one that makes rows in it. */
function regionsOf(inference: Inference, outside: Outside | undefined, terms: Terms): Regions {
  const study = new Study(inference, outside, terms);
  const demand = findDemand(study);
  for (const proposal of proposalsFor(demand, study.result)) decide(study, proposal);
  addRechecks(study, demand);
  if (terms.rows)
    addLists(study, (inner, around) => regionsOf(inner, around, { ...terms, takesProps: false, omissions: [] }));
  return study.result;
}
