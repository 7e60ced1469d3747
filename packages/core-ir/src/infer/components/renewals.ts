// A memo whose dependency list omits something may still work, because a parent or a hook makes one of its items anew:
//   const Weight = ({ amount, format }) => useMemo(() => amount + format.unit, [format]);
//   <Weight amount={amount} format={{ unit: 'kg' }} />
// A parent leaves such a value uncached. What a hook gives is cached for all its callers, so there the list is changed.
import type { Binding, FunctionInfo } from '../../discover/scopes.ts';
import { hasPath } from '../../link/relays.ts';
import type { Parts, Renewal } from '../../link/summary.ts';
import type { Value } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import type { Inference } from '../facts.ts';
import type { ModuleFacts } from '../module/index.ts';
import { findReliance, NO_RELIANCE, type Reliance } from './reliance.ts';
import { findNewResults } from './results.ts';
import type { Part } from './sources.ts';

const NO_PARTS = NO_RELIANCE.needs;

export class Renewals {
  private readonly reliances = new Map<FunctionInfo, Reliance>();
  private readonly results = new Map<FunctionInfo, Parts>();

  constructor(private readonly module: ModuleFacts) {}

  of(binding: Binding): Renewal | undefined {
    const [needs, gives] = [this.partsOf(binding, 'needs'), this.partsOf(binding, 'gives')];
    return needs === NO_PARTS && gives === NO_PARTS ? undefined : { needs, gives };
  }

  relianceOf(info: FunctionInfo): Reliance {
    if (!this.reliances.has(info)) {
      // A component may render itself.
      this.reliances.set(info, NO_RELIANCE);
      this.reliances.set(info, findReliance(this.module.inferenceOf(info), this));
    }
    return this.reliances.get(info)!;
  }

  private newResultsOf(info: FunctionInfo): Parts {
    if (!this.results.has(info)) {
      this.results.set(info, NO_PARTS);
      this.results.set(info, findNewResults(this.module.inferenceOf(info), this));
    }
    return this.results.get(info)!;
  }

  private partsOf(binding: Binding, side: keyof Renewal): Parts {
    const candidate = this.module.compiledIn(binding);
    if (!candidate) return NO_PARTS;
    if (side === 'needs') return this.relianceOf(candidate.info).needs;
    const isBareHook = candidate.kind === 'hook' && this.module.isFunction(binding);
    return isBareHook ? this.newResultsOf(candidate.info) : NO_PARTS;
  }

  /** Of an element's component, or of the hook that a call runs. A summary leaves an import to the linker. */
  ofUser(user: Value, { acts, reactHooks }: Inference, side: keyof Renewal): Parts {
    const { op, data, id, operands } = user;
    const isHook = op === 'call' && !!(acts[id] & Act.HOOK) && !reactHooks.has(user) && data.method === undefined;
    if (!isHook && (op !== 'element' || data.host)) return NO_PARTS;
    const [binding, use] = this.module.surroundings.useOf(operands[0]);
    if (!use) return binding ? this.partsOf(binding, side) : NO_PARTS;
    if (this.module.isSummary) return { paths: [], relays: [{ own: [], to: use, their: [] }] };
    const paths = this.module.imports.renewedBy(use, side);
    return paths.length > 0 ? { paths: [...paths], relays: [] } : NO_PARTS;
  }

  /** Whether a hook gives this part new on each call. */
  isGivenNew({ frame, value, path }: Part): boolean {
    return value.op === 'call' && hasPath(this.ofUser(value, frame.inference, 'gives').paths, path);
  }
}
