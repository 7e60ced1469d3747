// Can a region's keys match? A region has a slot even where one of them is new on every render.
import { factOf } from '../infer/facts.ts';
import { isLiteral, sourceOf, type Value, type ValueOf } from '../lower/ir.ts';
import type { Key, Obstacle, Region, Regions } from '../regions/types.ts';
import { isTextMethod, METHODS } from '../tables/methods.ts';
import { Trait } from '../tables/traits.ts';

export interface Prospect {
  /** Why it can never be reused. */
  miss: Obstacle | undefined;
  /** The keys, its own or those of its parts, that only match while they are primitives. */
  guards: Key[];
}

const SURE: Prospect = { miss: undefined, guards: [] };

/** Whether this use of a value would make no sense of a primitive. */
function takesObject(user: Value, value: Value): boolean {
  if (user.operands[0] !== value) return false;
  if (user.op === 'member') return !user.data.optional && user.data.name !== 'length';
  if (user.op !== 'call') return user.op === 'spread';
  const { method, optional } = user.data;
  return !optional && (method === undefined || !(METHODS.has(method) || isTextMethod(method)));
}

export class Hits {
  private readonly prospects = new Map<Region, Prospect>();
  private objects: Set<Value> | undefined;

  constructor(
    private readonly regions: Regions,
    /** The function around this one, and the closure that this one is there. */
    private readonly outer?: { hits: Hits; callback: Value },
  ) {}

  of(region: Region): Prospect {
    let prospect = this.prospects.get(region);
    if (prospect) return prospect;
    this.prospects.set(region, SURE);
    const own = region.keys.map((key) => this.ofKey(key));
    prospect = {
      miss: own.find(({ miss }) => miss)?.miss,
      guards: [...new Set(own.flatMap(({ guards }) => guards))],
    };
    this.prospects.set(region, prospect);
    return prospect;
  }

  private ofKey(key: Key): Prospect {
    const { path, value, compare } = key;
    if (this.regions.handlers.has(value)) return SURE;
    const whole = path ? (path.steps.length === 0 ? path.definition : undefined) : value;
    const cause = path && whole ? path.binding.node : value.node;
    if (compare === 'guard')
      return this.isObject(whole ?? value)
        ? { miss: { reason: 'live', cause }, guards: [] }
        : { miss: undefined, guards: [key] };
    if (!whole || compare === 'fields' || compare === 'part' || compare === 'field') return SURE;
    const { miss, guards } = this.ofValue(whole);
    return { miss: miss && (miss.reason === 'live' ? miss : { reason: 'new-input', cause }), guards };
  }

  /** What a key on this value can expect. Only what is sure to be a new object passes a miss on. */
  private ofValue(value: Value): Prospect {
    const source = sourceOf(value);
    if (source.id < 0) return this.outer?.hits.ofValue(this.outer.callback.operands[-1 - source.id]) ?? SURE;
    const { inference, cached, uncached } = this.regions;
    const { type } = factOf(inference, source);
    const isNew = isLiteral(source) || (type === 'array' && !!inference.allocations[source.id]);
    if (!isNew) return SURE;
    const region = cached.get(source);
    return region ? this.of(region) : { miss: uncached.get(source), guards: [] };
  }

  private isObject(value: Value): boolean {
    const source = sourceOf(value);
    if (source.id < 0) return !!this.outer?.hits.isObject(this.outer.callback.operands[-1 - source.id]);
    const { values } = this.regions.inference.unit;
    this.objects ??= new Set(
      values.flatMap((user) =>
        user.block.kind === 'body' && user.operands.length > 0 && takesObject(user, user.operands[0])
          ? sourceOf(user.operands[0])
          : [],
      ),
    );
    return this.objects.has(source) || isLiteral(source) || (source.op === 'member' && this.isListed(source));
  }

  /** Whether a table, or the `live` option, names this member of a hook's result. */
  private isListed({ operands: [holder], data }: ValueOf<'member'>): boolean {
    const { members = {} } = factOf(this.regions.inference, holder).known ?? {};
    return Object.hasOwn(members, data.name) && !!((members[data.name].traits ?? 0) & Trait.LIVE);
  }
}
