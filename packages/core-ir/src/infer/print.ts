import { NEVER, type Value } from '../lower/ir.ts';
import { printUnit } from '../lower/print.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';
import { factOf, type Inference } from './facts.ts';
import { groupOf } from './heap.ts';

const LABELS = {
  hook: Act.HOOK,
  volatile: Act.VOLATILE,
  'read again': Act.READS_AGAIN,
  impure: Act.IMPURE,
  costly: Act.COSTLY,
};

export function printInference(inference: Inference): string {
  const describe = (value: Value): string => {
    const { type, traits, objects } = factOf(inference, value);
    const own = inference.allocations[value.id];
    const { first, last } = own ? groupOf(own) : { first: 0, last: -1 };
    const kind =
      traits & Trait.LIVE
        ? 'live'
        : traits & Trait.STABLE || value.op === 'global'
          ? 'stable'
          : objects.length > 0 || value.op === 'element'
            ? 'local'
            : 'frozen';
    return [
      type !== 'void' && (type === 'primitive' ? type : type === 'unknown' ? kind : `${kind} ${type}`),
      ...Object.entries(LABELS).map(([label, act]) => inference.acts[value.id] & act && label),
      last >= 0 && `mutable from %${Math.max(first, 0)} to ${last === NEVER ? 'after the render' : `%${last}`}`,
    ]
      .filter(Boolean)
      .join(', ');
  };
  return printUnit(inference.unit, describe, (closure) => printInference(inference.inner.get(closure)!));
}
