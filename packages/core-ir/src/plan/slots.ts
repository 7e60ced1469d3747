// Which slots of a cache does each region get?
import type { Value } from '../lower/ir.ts';
import { isOnlyHeld, type Key, type Region } from '../regions/types.ts';
import type { Expression } from './edits.ts';

/** The runtime gives a smaller cache only the members that most need. */
const LARGE = 12;

/** The keys that stand last, behind the cache itself, and are only compared by identity. */
export const heldKeysOf = ({ keys, treatment }: Region): Key[] => (treatment === 'id' ? [] : keys.filter(isOnlyHeld));

/** The cache of a function, or of each row of a list. */
export class Cache {
  /** The slot of each snapshot or list of fields, by what it is taken of. */
  private readonly records = new Map<string | Value, number>();
  isLarge = false;

  constructor(
    readonly name: Expression,
    private taken = 0,
  ) {}

  get size(): number {
    return this.isLarge ? Math.max(this.taken, LARGE) : this.taken;
  }

  take(slots: number): number {
    this.taken += slots;
    return this.taken - slots;
  }

  /** Gives the slot of the region's value. Its keys follow it. */
  takeFor(region: Region): number {
    const { keys, byFields, treatment, followsEra, followsPlace, followsDiscards } = region;
    const more = [followsEra, followsPlace, followsDiscards, heldKeysOf(region).length > 0].filter(Boolean).length;
    this.isLarge ||= treatment !== 'key' && treatment !== 'id';
    const slot = this.take(byFields ? 2 : 1 + keys.length + more);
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
