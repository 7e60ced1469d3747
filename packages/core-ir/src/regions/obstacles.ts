import type { Inference } from '../infer/facts.ts';
import type { Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import type { Obstacle } from './types.ts';

/** The first of these values that has to be evaluated on every render. */
export function obstacleIn({ acts }: Inference, values: readonly Value[]): Obstacle | undefined {
  let value: Value | undefined;
  for (const each of values) {
    if (acts[each.id] & Act.HOOK) return { reason: 'spans-hook', cause: each.node };
    if (acts[each.id] & Act.BARRIER) value ??= each;
  }
  if (!value) return undefined;
  const own = acts[value.id];
  if (own & Act.RELIED_ON) return { reason: 'dependency-list', cause: value.node };
  if (value.op === 'element' && !value.data.host) return { reason: 'needs-parent', cause: value.operands[0].node };
  return {
    reason: own & Act.READS_LIVE ? 'live' : own & Act.VOLATILE ? 'volatile' : 'side-effect',
    cause: value.node,
  };
}
