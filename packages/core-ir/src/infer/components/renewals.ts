// A memo whose dependency list omits something may still work, because a parent or a hook makes one of its items anew:
//   const Weight = ({ amount, format }) => useMemo(() => amount + format.unit, [format]);
//   <Weight amount={amount} format={{ unit: 'kg' }} />
// A parent that writes such a value leaves it uncached. For what comes any other way, the list tells the runtime.
import type { Binding, FunctionInfo } from '../../discover/scopes.ts';
import type { Paths } from '../../link/summary.ts';
import type { Value } from '../../lower/ir.ts';
import { type Inference, isCustomHook } from '../facts.ts';
import type { ModuleFacts } from '../module/index.ts';
import { findReliance, NO_RELIANCE, type Reliance } from './reliance.ts';

const NO_PATHS = NO_RELIANCE.needs;
const ROUNDS_OF_A_CYCLE = 3;

export class Renewals {
  private readonly reliances = new Map<FunctionInfo, Reliance>();
  /** The functions whose reliance is being worked out, and those that have been since the first of them. */
  private readonly open = new Set<FunctionInfo>();
  private readonly unsettled: FunctionInfo[] = [];
  private hasCycle = false;

  constructor(private readonly module: ModuleFacts) {}

  relianceOf(info: FunctionInfo): Reliance {
    const { reliances, open, unsettled } = this;
    this.hasCycle ||= open.has(info);
    if (reliances.has(info)) return reliances.get(info)!;
    const update = (each: FunctionInfo): unknown =>
      reliances.set(each, findReliance(this.module.inferenceOf(each), this));
    reliances.set(info, NO_RELIANCE);
    open.add(info);
    try {
      update(info);
    } finally {
      open.delete(info);
    }
    unsettled.push(info);
    if (open.size === 0) {
      // Components that render one another have gone by what was known of each so far.
      const found = unsettled.splice(0);
      for (let round = 0; this.hasCycle && round < ROUNDS_OF_A_CYCLE; round++) found.forEach(update);
      this.hasCycle = false;
    }
    return reliances.get(info)!;
  }

  needsOf(binding: Binding): Paths {
    const candidate = this.module.candidateIn(binding);
    return candidate && !candidate.skipped ? this.relianceOf(candidate.info).needs : NO_PATHS;
  }

  /** Of an element's component, or of the hook that a call runs. A summary leaves an import to the linker. */
  needsOfUser(user: Value, inference: Inference): Paths {
    const { op, data, operands } = user;
    const isHook = op === 'call' && isCustomHook(inference, user) && data.method === undefined;
    if (!isHook && (op !== 'element' || data.host)) return NO_PATHS;
    const [binding, use] = this.module.surroundings.useOf(operands[0]);
    if (!use) return binding ? this.needsOf(binding) : NO_PATHS;
    if (this.module.isSummary) return { direct: [], relays: [{ own: [], to: use, their: [] }] };
    const paths = this.module.imports.needsOf(use);
    return paths.length > 0 ? { direct: [...paths], relays: [] } : NO_PATHS;
  }
}
