// A memo whose dependency list omits something may still work, because a parent or a hook makes one of its items anew:
//   const Weight = ({ amount, format }) => useMemo(() => amount + format.unit, [format]);
//   <Weight amount={amount} format={{ unit: 'kg' }} />
// A parent leaves such a value uncached. What a hook gives is cached for all its callers, so there the list is changed.
import type { Binding, FunctionInfo } from '../../discover/scopes.ts';
import { isSamePath } from '../../link/relays.ts';
import type { Paths, Renewal } from '../../link/summary.ts';
import type { Value } from '../../lower/ir.ts';
import { type Inference, isCustomHook } from '../facts.ts';
import type { ModuleFacts } from '../module/index.ts';
import { findReliance, NO_RELIANCE, type Reliance } from './reliance.ts';
import { findNewResults } from './results.ts';
import { keepsItsFields, type Part } from './sources.ts';

const NO_PATHS = NO_RELIANCE.needs;
const ROUNDS_OF_A_CYCLE = 3;

export class Renewals {
  private readonly reliances = new Map<FunctionInfo, Reliance>();
  private readonly results = new Map<FunctionInfo, Paths>();
  /** The functions whose reliance is being worked out, and those that have been since the first of them. */
  private readonly open = new Set<FunctionInfo>();
  private readonly unsettled: FunctionInfo[] = [];
  private hasCycle = false;

  constructor(private readonly module: ModuleFacts) {}

  of(binding: Binding): Renewal | undefined {
    const [needs, gives] = [this.pathsOf(binding, 'needs'), this.pathsOf(binding, 'gives')];
    return needs === NO_PATHS && gives === NO_PATHS ? undefined : { needs, gives };
  }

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

  private newResultsOf(info: FunctionInfo): Paths {
    if (!this.results.has(info)) {
      this.results.set(info, NO_PATHS);
      this.results.set(info, findNewResults(this.module.inferenceOf(info), this));
    }
    return this.results.get(info)!;
  }

  private pathsOf(binding: Binding, side: keyof Renewal): Paths {
    const candidate = this.module.candidateIn(binding);
    if (!candidate || candidate.skipped) return NO_PATHS;
    if (side === 'needs') return this.relianceOf(candidate.info).needs;
    const isBareHook = candidate.kind === 'hook' && !candidate.optedOut && this.module.isFunction(binding);
    return isBareHook ? this.newResultsOf(candidate.info) : NO_PATHS;
  }

  /** Of an element's component, or of the hook that a call runs. A summary leaves an import to the linker. */
  ofUser(user: Value, inference: Inference, side: keyof Renewal): Paths {
    const { op, data, operands } = user;
    const isHook = op === 'call' && isCustomHook(inference, user) && data.method === undefined;
    if (!isHook && (op !== 'element' || data.host)) return NO_PATHS;
    const [binding, use] = this.module.surroundings.useOf(operands[0]);
    if (!use) return binding ? this.pathsOf(binding, side) : NO_PATHS;
    if (this.module.isSummary) return { direct: [], relays: [{ own: [], to: use, their: [] }] };
    const paths = this.module.imports.renewedBy(use, side);
    return paths.length > 0 ? { direct: [...paths], relays: [] } : NO_PATHS;
  }

  /** Whether a hook gives this part new on each call. */
  isGivenNew(part: Part): boolean {
    const { direct } = part.value.op === 'call' ? this.ofUser(part.value, part.frame.inference, 'gives') : NO_PATHS;
    return direct.some((path) => isSamePath(path, part.path)) && (part.path.length === 0 || keepsItsFields(part));
  }
}
