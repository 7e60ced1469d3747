// Phase 3: what kind is each value, what may it alias, and until when may it be written?
//
//   unit.ts      goes through a function's values, with the heap of `state.ts`, and `summary.ts` says what calling it does
//   values.ts    gives each value its fact, by way of `members.ts`, `literals.ts`, `elements.ts` and `closures.ts`
//   calls/       what a call may do to this render's objects
//   trust/       whether a value can be trusted to stay what it is
//   module/      what the file's imports, helpers and variables are
//   components/  what a component or hook does with what it is given
import type { Unit } from '../lower/ir.ts';
import type { Inference } from './facts.ts';
import type { Situation } from './state.ts';
import { taintsOf } from './trust/taints.ts';
import { inferUnit } from './unit.ts';

/** Infers a component or hook. If it changes a prop, state or ref in place, it is inferred again with that as live. */
export function infer(unit: Unit, situation: Omit<Situation, 'isRoot' | 'tainted' | 'params'>): Inference {
  const { module, takesProps, tracked, needy, reliedOn, captured } = situation;
  const run = (tainted: Situation['tainted']): Inference =>
    inferUnit(unit, { module, isRoot: true, takesProps, tracked, tainted, needy, reliedOn, params: [], captured });
  const first = run(new Set());
  const tainted = taintsOf(first);
  if (tainted.size === 0) return first;
  const second = run(tainted);
  second.mutations = first.mutations;
  return second;
}
