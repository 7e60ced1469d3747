// Which of the regions that have been chosen lie around the next one, and what have they taken out of it?
import { contains, type Range, type Unit, type Value } from '../lower/ir.ts';
import type { Extent, Region, Run } from './types.ts';

export class Nesting {
  /** The values that a region has moved into a temporary. */
  readonly moved = new Set<Value>();
  /** The regions with a slot that have not ended yet, each with the values that it has among its keys. */
  private open: { region: Region; given: ReadonlySet<Value> }[] = [];

  /** The runs among them, and those that end inside an expression which has been asked for since. */
  private runs: (Run & Range)[] = [];

  constructor(private readonly unit: Unit) {}

  /** The innermost region that has to run for this code to run. Extents must be asked for in their order. */
  around(extent: Extent): Region | undefined {
    this.open = this.open.filter(({ region }) => region.extent.last >= extent.last);
    const holds = ({ region, given }: (typeof this.open)[number]): boolean =>
      region.extent.kind === 'statements' ? runHolds(region.extent, extent) : !this.liesIn(given, extent);
    return this.open.findLast(holds)?.region;
  }

  private liesIn(given: ReadonlySet<Value>, extent: Range): boolean {
    if (given.size === 0) return false;
    for (let part: Value | undefined = this.unit.values[extent.last]; part; part = part.parent)
      if (given.has(part) && contains(part, extent)) return true;
    return false;
  }

  /** A run has to lie inside another or beside it, and the two cannot both take expressions out of one statement. */
  clashes({ first, last, tails: [tail] }: Run & Range): boolean {
    this.runs = this.runs.filter((other) => other.last >= first);
    return this.runs.some((other) => other.last < last || (!!tail && other.tails[0]?.statement === tail.statement));
  }

  enter(region: Region, given: ReadonlySet<Value>): void {
    const { extent, hoisted } = region;
    for (const part of extent.kind === 'statements' ? extent.tails : hoisted) this.moved.add(part);
    this.open.push({ region, given });
    if (extent.kind === 'statements') this.runs.push(extent);
  }
}

function runHolds({ statements, tails, last }: Run & Range, inner: Range): boolean {
  const end = statements.at(-1)!.last;
  if (inner.last <= end || tails.some((tail) => contains(tail, inner))) return true;
  return inner.first <= end && inner.first < tails[0]?.first && inner.last <= last;
}
