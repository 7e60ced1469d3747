// Gathers the wanted values by the code that has to hold them.
import type { Value } from '../lower/ir.ts';
import type { Demand } from './demand.ts';
import { type Extent, extentOf, isObstacle, type Regions } from './types.ts';

/** Code that may become a region. */
export interface Proposal {
  extent: Extent;
  values: Value[];
  /** Its expression only counts on the first render. */
  once: boolean;
}

const isRun = ({ kind }: Extent): number => Number(kind === 'statements');

/** Outer ones come before those in them. A value that no code can hold is noted in `uncached`. */
export function proposalsFor({ wanted, initial }: Demand, { uncached }: Regions): Proposal[] {
  const proposals = new Map<Extent | Value, Proposal>();
  for (const root of initial)
    if (root.place) proposals.set(root, { extent: extentOf(root), values: [root], once: true });
  for (const [value, extent] of wanted) {
    if (isObstacle(extent)) {
      if (value.op !== 'param') uncached.set(value, extent);
      continue;
    }
    const name = extent.kind === 'expression' ? extent.root : extent;
    if (!proposals.get(name)?.values.push(value)) proposals.set(name, { extent, values: [value], once: false });
  }
  return [...proposals.values()].sort(
    ({ extent: a }, { extent: b }) => a.first - b.first || b.last - a.last || isRun(b) - isRun(a),
  );
}
