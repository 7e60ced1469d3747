// The keys that a region needs although its own code does not read them.
import type { Binding } from '../../discover/scopes.ts';
import { factOf } from '../../infer/facts.ts';
import { readsOf, variableBehind } from '../../infer/paths.ts';
import { isInSight, NEVER, type Read, sourceOf, TAG, type Value, type ValueOf } from '../../lower/ir.ts';
import { hasContent } from '../../tables/signatures.ts';
import type { Proposal } from '../proposals.ts';
import { memoRowsIn } from '../rows/children.ts';
import { providedTo } from '../rows/places.ts';
import type { Outputs } from '../runs.ts';
import type { Study } from '../study.ts';
import { type Extent, isObstacle, type Obstacle, startOf } from '../types.ts';
import { keysForOmissions } from './dependencies.ts';
import { Sorts } from './sorts.ts';

export class ExtraKeys {
  /** What a dependency list omits, by the values that it holds. */
  readonly omitted: ReadonlyMap<Value, Read[]>;
  readonly sorts: Sorts | undefined;
  private readonly memoRows: ReadonlyMap<Value, ValueOf<'element'>[]>;
  /** The variables that runs keep to themselves, with the lists of outputs to join if a key needs one. */
  private readonly unread = new Map<Binding, Binding[][]>();

  constructor(private readonly study: Study) {
    const { inference, outside, terms } = study;
    this.omitted = keysForOmissions(inference, terms.omissions);
    this.sorts = inference.sorts.size > 0 ? new Sorts(inference) : undefined;
    this.memoRows = memoRowsIn(inference.unit, !!outside?.isInRow, terms.module);
  }

  readsFor({ extent, values }: Proposal, stay: readonly Value[], isInRow: boolean): Read[] | Obstacle {
    const { omitted, sorts, memoRows } = this;
    const reads = sorts?.keysFor(stay, extent) ?? [];
    if (isObstacle(reads)) return reads;
    if (omitted.size > 0) for (const value of stay) reads.push(...(omitted.get(value) ?? []));
    const isProp = extent.kind === 'expression' && extent.root.op !== 'element';
    if (memoRows.size > 0)
      for (const value of isProp ? stay : values)
        for (const element of memoRows.get(value) ?? []) reads.push(...this.dataHandedTo(element, extent));
    if (isInRow) reads.push(...providedTo(this.study.inference, stay, extent));
    return reads;
  }

  /** The source does not make these reads, so an earlier run may be keeping their variables to itself. */
  keepInSight(reads: readonly Read[], outputs: Outputs | undefined): void {
    const { unread } = this;
    for (const { binding } of reads) {
      for (const list of unread.get(binding) ?? []) list.push(binding);
      unread.delete(binding);
    }
    for (const [binding, list] of outputs?.unread ?? [])
      if (!unread.get(binding)?.push(list)) unread.set(binding, [list]);
  }

  /** What an element is handed from a row's item, as keys of a region that makes another of its props. */
  private dataHandedTo(element: ValueOf<'element'>, extent: Extent): Read[] {
    const { inference } = this.study;
    const { operands, data } = element;
    const { first } = extent;
    const statement = startOf(extent);
    const isSure =
      element.first <= first ||
      (element.block === statement.block && this.study.accesses.isReached(first, element.first));
    const users = [...operands.filter(({ op }) => op === 'spread'), element];
    // For `item={items[index]}`, the list stands in: a change in place comes with a copy of it.
    const lists = operands.flatMap((operand) => {
      const source = sourceOf(operand);
      const list = source.op === 'index' ? variableBehind(source.operands[0], first) : undefined;
      return list && isInSight(list.binding, statement) ? list : [];
    });
    const items = readsOf(inference, users, NEVER).flatMap((read) => {
      const { type } = factOf(inference, read.value);
      const isProp = !['key', TAG].includes(data.names[operands.indexOf(read.value)]);
      if (!isProp || !hasContent(type)) return [];
      // A path that the source may not read yet could run a getter, which a snapshot of its variable does not.
      const key = isSure && read.definition.id < first ? read : variableBehind(read.value, first);
      const isData =
        key && this.study.captures.isFromItem(key.definition) && !this.study.constants.alwaysNew(key.definition, first);
      return isData && isInSight(key.binding, statement) ? key : [];
    });
    return [...lists, ...items];
  }
}
