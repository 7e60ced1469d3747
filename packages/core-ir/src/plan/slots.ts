// Which slots of a cache does each region get?
import type { Value } from '../lower/ir.ts';
import type { Key, Region } from '../regions/types.ts';
import type { Expression } from './edits.ts';

/** The cache of a function, or of each row of a list. */
export class Cache {
  /** The slot of each snapshot or list of fields, by what it is taken of. */
  private readonly records = new Map<string | Value, number>();

  constructor(
    readonly name: Expression,
    public size = 0,
  ) {}

  take(slots: number): number {
    this.size += slots;
    return this.size - slots;
  }

  /** Gives the slot of the region's value. Its keys follow it. */
  takeFor({ keys, byFields, followsEra, followsPlace }: Region): number {
    const slot = this.take(byFields ? 2 : 1 + keys.length + Number(followsEra) + Number(followsPlace));
    for (const key of keys) if (key.compare !== 'identity' && key.compare !== 'guard') this.recordOf(key);
    return slot;
  }

  /** The slot in which the runtime keeps the content of a key. */
  recordOf({ path, value, compare }: Key): number {
    const subject = path ? `${compare} ${path.definition.id} ${path.steps.map(({ name }) => name).join()}` : value;
    if (!this.records.has(subject)) this.records.set(subject, this.take(compare === 'part' ? 2 : 1));
    return this.records.get(subject)!;
  }
}
