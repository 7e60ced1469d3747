import {
  ANYTHING,
  CALL,
  CALL_VOLATILE,
  COSTLY,
  each,
  HOLD,
  HOLD_ITEMS,
  IMPURE,
  ITERATE,
  KEEP,
  type Known,
  LIVE,
  MUTATE,
  PASS_VOLATILE,
  RANDOM,
  READ,
  READS_CLOCK,
  RETURN,
  type Signature,
  signature,
  SURELY,
  VOLATILE,
} from './knowledge.ts';

const calling = (parts: Partial<Signature>): Known => ({ type: 'function', call: signature(parts) });

const PURE = calling({});
const CHANGING = CALL_VOLATILE | PASS_VOLATILE;
const CLOCK: Known = { ...PURE, traits: CHANGING, clockBelow: Infinity };
export const RANDOM_SOURCE: Known = { ...calling({ acts: VOLATILE, traits: RANDOM }), traits: CHANGING };
const LIST = { type: 'array', makes: 'shallow' } as const;
const NEW_ARRAY = signature({ ...LIST, rest: HOLD });
// The entries that a Map yields are arrays of its own around its items, hence `nested`.
const COLLECTION: Known = {
  construct: signature({ params: [ITERATE | HOLD_ITEMS], type: 'collection', makes: 'nested' }),
};
const DATE = signature({ type: 'object', makes: 'shallow' });
const BROWSER: Known = { traits: LIVE };
/** A module hands it to a library to set that up, as in `createCleaner(window)`, which says nothing of the result. */
export const WINDOW: Known = { traits: LIVE };
/** It never changes, so its calls are not tied to one another. */
const FORMATTER = signature({ rest: READ, acts: COSTLY, type: 'unknown' });

export const GLOBALS: Readonly<Record<string, Known>> = {
  ...each('NaN Infinity', { type: 'primitive' }),
  ...each(
    'String Boolean BigInt parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent decodeURI decodeURIComponent',
    PURE,
  ),
  Number: { ...PURE, otherMembers: PURE },
  Math: { members: { random: RANDOM_SOURCE }, otherMembers: PURE },
  console: { otherMembers: calling({ type: 'void' }) },
  JSON: {
    members: {
      stringify: calling({ params: [READ, CALL], acts: COSTLY }),
      parse: calling({ params: [0, CALL], acts: COSTLY, type: 'unknown', makes: 'nested' }),
    },
  },
  structuredClone: calling({ params: [READ], acts: COSTLY, type: 'unknown', makes: 'nested' }),
  Object: {
    members: {
      ...each('is hasOwn isFrozen', PURE),
      keys: calling(LIST),
      values: calling({ ...LIST, params: [READ | HOLD_ITEMS] }),
      entries: calling({ ...LIST, params: [READ | HOLD_ITEMS], makes: 'nested' }),
      fromEntries: calling({ params: [ITERATE | HOLD_ITEMS], type: 'object', makes: 'shallow' }),
      assign: calling({ params: [MUTATE | SURELY | RETURN], rest: READ | KEEP, type: 'unknown' }),
      ...each('freeze seal', calling({ params: [RETURN], type: 'unknown' })),
    },
  },
  Reflect: {
    members: each('set deleteProperty defineProperty', calling({ params: [MUTATE | SURELY], rest: KEEP })),
  },
  Array: {
    call: NEW_ARRAY,
    construct: NEW_ARRAY,
    members: {
      isArray: PURE,
      of: { call: NEW_ARRAY },
      from: calling({
        ...LIST,
        params: [ITERATE | HOLD_ITEMS],
        rest: ANYTHING,
        acts: COSTLY,
        callback: { at: 1, results: 'held' },
      }),
    },
  },
  ...each('Map Set WeakMap WeakSet', COLLECTION),
  RegExp: { construct: signature({ type: 'object', makes: 'foreign' }) },
  Date: {
    call: signature({ acts: VOLATILE | READS_CLOCK }),
    clockBelow: 1,
    construct: DATE,
    members: { now: CLOCK, parse: PURE, UTC: PURE },
  },
  performance: { otherMembers: CLOCK },
  crypto: { members: { randomUUID: RANDOM_SOURCE }, otherMembers: BROWSER },
  Intl: {
    members: each(
      'NumberFormat DateTimeFormat RelativeTimeFormat ListFormat PluralRules Collator DisplayNames Segmenter',
      { call: FORMATTER, construct: FORMATTER },
    ),
  },
  ...each('window self globalThis global', WINDOW),
  Temporal: { members: { Now: BROWSER } },
  ...each(
    'setTimeout setInterval requestAnimationFrame queueMicrotask',
    calling({ rest: ANYTHING, acts: IMPURE, type: 'void' }),
  ),
  ...each(
    `document navigator location history screen localStorage sessionStorage innerWidth
     innerHeight scrollX scrollY devicePixelRatio visualViewport matchMedia getComputedStyle getSelection`,
    BROWSER,
  ),
};
