// The methods of arrays, strings, Maps, Sets and Dates, by name. On a value of unknown type the name is trusted as
// far as the Rules of React allow: `ITERATE` still counts as a write to anything that unknown code made.
// A name that libraries use for something else also belongs in `isAmbiguousMethod`, in `guesses/methods.ts`.
import { Act } from './acts.ts';
import { Effect } from './effects.ts';
import { each } from './known.ts';
import { newSignature, type Signature } from './signatures.ts';

const overItems = (results: NonNullable<Signature['callback']>['results'], parts: Partial<Signature>): Signature =>
  newSignature({
    receiver: Effect.ITERATE,
    rest: Effect.ANYTHING,
    acts: Act.COSTLY,
    callback: { at: 0, results },
    ...parts,
  });

const COPY = { receiver: Effect.HOLD_ITEMS, type: 'array', makes: 'shallow' } as const;
const CHANGED = Effect.MUTATE | Effect.RETURN;

export const METHODS: ReadonlyMap<string, Signature> = new Map(
  Object.entries({
    ...each(
      `toString toFixed toPrecision toUpperCase toLowerCase indexOf lastIndexOf charAt charCodeAt codePointAt substring
       substr localeCompare hasOwnProperty toISOString toDateString getTime getFullYear getMonth getDate getDay getHours
       getMinutes getSeconds startsWith endsWith includes has`,
      newSignature({}),
    ),
    ...each('toLocaleString toLocaleDateString toLocaleTimeString', newSignature({ acts: Act.COSTLY })),
    // A builder may have these names too, for methods that change it.
    ...each('trim trimStart trimEnd padStart padEnd test', newSignature({ receiver: Effect.ITERATE })),
    join: newSignature({ receiver: Effect.ITERATE, acts: Act.COSTLY }),
    ...each('replace replaceAll', newSignature({ receiver: Effect.ITERATE, params: [Effect.ITERATE, Effect.CALL] })),
    split: newSignature({ type: 'array', makes: 'shallow' }),

    ...each('map flatMap', overItems('held', { type: 'array', makes: 'shallow' })),
    filter: overItems('tested', { ...COPY, receiver: Effect.ITERATE | Effect.HOLD_ITEMS }),
    ...each('find findLast', overItems('tested', { receiver: Effect.ITERATE | Effect.RETURN_ITEM, type: 'unknown' })),
    ...each('some every findIndex findLastIndex', overItems('tested', {})),
    forEach: overItems('ignored', { type: 'void' }),
    ...each('reduce reduceRight', overItems('reduced', { type: 'unknown', rest: 0 })),
    toSorted: overItems('compared', COPY),
    sort: overItems('compared', { receiver: CHANGED, type: 'array' }),

    slice: newSignature({ ...COPY, type: 'unknown' }),
    concat: newSignature({ ...COPY, type: 'unknown', rest: Effect.HOLD | Effect.HOLD_ITEMS }),
    ...each('toReversed toSpliced', newSignature({ ...COPY, rest: Effect.HOLD })),
    flat: newSignature({ ...COPY, receiver: Effect.HOLD | Effect.HOLD_ITEMS }),
    ...each('at get', newSignature({ receiver: Effect.RETURN_ITEM, type: 'unknown' })),
    ...each(
      'keys values entries',
      newSignature({ receiver: Effect.ITERATE | Effect.HOLD_ITEMS, type: 'unknown', makes: 'foreign' }),
    ),

    ...each('push unshift', newSignature({ receiver: Effect.MUTATE, rest: Effect.KEEP })),
    ...each('pop shift', newSignature({ receiver: Effect.MUTATE | Effect.RETURN_ITEM, type: 'unknown' })),
    splice: newSignature({ ...COPY, receiver: Effect.MUTATE | Effect.HOLD_ITEMS, rest: Effect.KEEP }),
    ...each('reverse fill copyWithin', newSignature({ receiver: CHANGED, rest: Effect.KEEP, type: 'array' })),
    ...each('set add', newSignature({ receiver: CHANGED, rest: Effect.KEEP, type: 'collection' })),
    ...each('delete clear', newSignature({ receiver: Effect.MUTATE })),
  }),
);

export const MUTATING_METHODS: ReadonlySet<string> = new Set(
  [...METHODS].filter(([, { receiver }]) => receiver & Effect.MUTATE).map(([name]) => name),
);

/** These keep the very value that they are given, and not its parts. */
export const STORING_METHODS: ReadonlySet<string> = new Set(['push', 'unshift', 'add', 'set']);

/** Any other method of a primitive. */
export const PRIMITIVE_METHOD = newSignature({ rest: Effect.ITERATE | Effect.CALL, type: 'unknown', makes: 'foreign' });

/** An object's own method of this name runs without a call in sight, as a getter does, or would be taken for a built-in. */
export const passesForReading = (name: string): boolean =>
  name === 'toJSON' || name === 'valueOf' || (METHODS.get(name)?.type === 'primitive' && !MUTATING_METHODS.has(name));

const namesOf = (...prototypes: object[]): Set<string> => new Set(prototypes.flatMap(Object.getOwnPropertyNames));
const OF_PRIMITIVES = namesOf(String.prototype, Number.prototype, Object.prototype);

export const isMemberOfPrimitives = (name: string): boolean =>
  OF_PRIMITIVES.has(name) || (name.charCodeAt(0) <= '9'.charCodeAt(0) && !Number.isNaN(+name));

/** The engine has it for strings or arrays, and not for every object. It need not be in the table. */
export const isTextMethod = (name: string): boolean =>
  (name in String.prototype || name in Array.prototype) && !(name in {});
