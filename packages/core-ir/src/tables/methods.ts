// The methods of arrays, strings, Maps, Sets and Dates, by name. On a value of unknown type the name is trusted as
// far as the Rules of React allow: `ITERATE` still counts as a write to anything that unknown code made.
import {
  CALL,
  COSTLY,
  each,
  HOLD,
  HOLD_ITEMS,
  ITERATE,
  KEEP,
  MUTATE,
  RETURN,
  RETURN_ITEM,
  type Signature,
  signature,
  ANYTHING,
} from './knowledge.ts';

const overItems = (results: NonNullable<Signature['callback']>['results'], parts: Partial<Signature>): Signature =>
  signature({ receiver: ITERATE, rest: ANYTHING, acts: COSTLY, callback: { at: 0, results }, ...parts });

const COPY = { receiver: HOLD_ITEMS, type: 'array', makes: 'shallow' } as const;
const CHANGED = MUTATE | RETURN;

export const METHODS: ReadonlyMap<string, Signature> = new Map(
  Object.entries({
    ...each(
      `toString toFixed toPrecision toUpperCase toLowerCase indexOf lastIndexOf charAt charCodeAt codePointAt substring
       substr localeCompare hasOwnProperty toISOString toDateString getTime getFullYear getMonth getDate getDay getHours
       getMinutes getSeconds startsWith endsWith includes has`,
      signature({}),
    ),
    ...each('toLocaleString toLocaleDateString toLocaleTimeString', signature({ acts: COSTLY })),
    // A builder may have these names too, for methods that change it.
    ...each('trim trimStart trimEnd padStart padEnd test', signature({ receiver: ITERATE })),
    join: signature({ receiver: ITERATE, acts: COSTLY }),
    ...each('replace replaceAll', signature({ receiver: ITERATE, params: [ITERATE, CALL] })),
    split: signature({ type: 'array', makes: 'shallow' }),

    ...each('map flatMap', overItems('held', { type: 'array', makes: 'shallow' })),
    filter: overItems('tested', { ...COPY, receiver: ITERATE | HOLD_ITEMS }),
    ...each('find findLast', overItems('tested', { receiver: ITERATE | RETURN_ITEM, type: 'unknown' })),
    ...each('some every findIndex findLastIndex', overItems('tested', {})),
    forEach: overItems('ignored', { type: 'void' }),
    ...each('reduce reduceRight', overItems('reduced', { type: 'unknown', rest: 0 })),
    toSorted: overItems('compared', COPY),
    sort: overItems('compared', { receiver: CHANGED, type: 'array' }),

    slice: signature({ ...COPY, type: 'unknown' }),
    concat: signature({ ...COPY, type: 'unknown', rest: HOLD | HOLD_ITEMS }),
    ...each('toReversed toSpliced', signature({ ...COPY, rest: HOLD })),
    flat: signature({ ...COPY, receiver: HOLD | HOLD_ITEMS }),
    ...each('at get', signature({ receiver: RETURN_ITEM, type: 'unknown' })),
    ...each('keys values entries', signature({ receiver: ITERATE | HOLD_ITEMS, type: 'unknown', makes: 'foreign' })),

    ...each('push unshift', signature({ receiver: MUTATE, rest: KEEP })),
    ...each('pop shift', signature({ receiver: MUTATE | RETURN_ITEM, type: 'unknown' })),
    splice: signature({ ...COPY, receiver: MUTATE | HOLD_ITEMS, rest: KEEP }),
    ...each('reverse fill copyWithin', signature({ receiver: CHANGED, rest: KEEP, type: 'array' })),
    ...each('set add', signature({ receiver: CHANGED, rest: KEEP, type: 'collection' })),
    ...each('delete clear', signature({ receiver: MUTATE })),
  }),
);

export const MUTATING_METHODS: ReadonlySet<string> = new Set(
  [...METHODS].filter(([, { receiver }]) => receiver & MUTATE).map(([name]) => name),
);

/** Immutable collections, date libraries and routers have the other mutating names too, but hardly these. */
export const ARRAY_MUTATORS: ReadonlySet<string> = new Set([
  'sort',
  'reverse',
  'splice',
  'unshift',
  'shift',
  'fill',
  'copyWithin',
]);

/** These say nothing of a receiver whose type is unknown. */
export const AMBIGUOUS_METHODS: ReadonlySet<string> = new Set(['get', 'keys', 'values', 'entries']);

/** The callbacks of these make the rows of a list. */
export const ROW_METHODS: ReadonlySet<string> = new Set(['map', 'flatMap', 'forEach', 'from']);

/** Any other method of a primitive. */
export const PRIMITIVE_METHOD = signature({ rest: ITERATE | CALL, type: 'unknown', makes: 'foreign' });

/** What changes a `FormData`, a `URLSearchParams`, an `AbortController` or a `Date`. Props have these names too. */
export const INSTANCE_MUTATORS =
  /^(append|abort|set(UTC)?(Time|FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds))$/;

/** An object's own method of this name runs without a call in sight, as a getter does, or would be taken for a built-in. */
export const passesForReading = (name: string): boolean =>
  name === 'toJSON' || name === 'valueOf' || (METHODS.get(name)?.type === 'primitive' && !MUTATING_METHODS.has(name));

const namesOf = (...prototypes: object[]): Set<string> => new Set(prototypes.flatMap(Object.getOwnPropertyNames));
const OF_PRIMITIVES = namesOf(String.prototype, Number.prototype, Object.prototype);

export const isMemberOfPrimitives = (name: string): boolean =>
  OF_PRIMITIVES.has(name) || (name.charCodeAt(0) <= '9'.charCodeAt(0) && !Number.isNaN(+name));

/** It belongs to strings or arrays, and not to every object. */
export const isTextMethod = (name: string): boolean =>
  (name in String.prototype || name in Array.prototype) && !(name in {});
