import { Act } from './acts.ts';
import { Effect } from './effects.ts';
import { each, type Known } from './known.ts';
import { newSignature, type Signature } from './signatures.ts';
import { Trait } from './traits.ts';

const calling = (parts: Partial<Signature>): Known => ({ type: 'function', call: newSignature(parts) });

const PURE = calling({});
const CHANGING = Trait.CALL_VOLATILE | Trait.PASS_VOLATILE;
const CLOCK: Known = { ...PURE, traits: CHANGING, clockBelow: Infinity };
export const RANDOM_SOURCE: Known = { ...calling({ acts: Act.VOLATILE, traits: Trait.RANDOM }), traits: CHANGING };
const LIST = { type: 'array', makes: 'shallow' } as const;
const NEW_ARRAY = newSignature({ ...LIST, rest: Effect.HOLD });
// The entries that a Map yields are arrays of its own around its items, hence `nested`.
const COLLECTION: Known = {
  construct: newSignature({ params: [Effect.ITERATE | Effect.HOLD_ITEMS], type: 'collection', makes: 'nested' }),
};
const DATE = newSignature({ type: 'object', makes: 'shallow' });
const BROWSER: Known = { traits: Trait.LIVE };
/** A module hands it to a library to set that up, as in `createCleaner(window)`, which says nothing of the result. */
export const WINDOW: Known = { traits: Trait.LIVE };
/** It never changes, so its calls are not tied to one another. */
const FORMATTER = newSignature({ rest: Effect.READ, acts: Act.COSTLY, type: 'unknown' });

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
      stringify: calling({ params: [Effect.READ, Effect.CALL], acts: Act.COSTLY }),
      parse: calling({ params: [0, Effect.CALL], acts: Act.COSTLY, type: 'unknown', makes: 'nested' }),
    },
  },
  structuredClone: calling({ params: [Effect.READ], acts: Act.COSTLY, type: 'unknown', makes: 'nested' }),
  Object: {
    members: {
      ...each('is hasOwn isFrozen', PURE),
      keys: calling(LIST),
      values: calling({ ...LIST, params: [Effect.READ | Effect.HOLD_ITEMS] }),
      entries: calling({ ...LIST, params: [Effect.READ | Effect.HOLD_ITEMS], makes: 'nested' }),
      fromEntries: calling({ params: [Effect.ITERATE | Effect.HOLD_ITEMS], type: 'object', makes: 'shallow' }),
      assign: calling({
        params: [Effect.MUTATE | Effect.SURELY | Effect.RETURN],
        rest: Effect.READ | Effect.KEEP,
        type: 'unknown',
      }),
      ...each('freeze seal', calling({ params: [Effect.RETURN], type: 'unknown' })),
    },
  },
  Reflect: {
    members: each(
      'set deleteProperty defineProperty',
      calling({ params: [Effect.MUTATE | Effect.SURELY], rest: Effect.KEEP }),
    ),
  },
  Array: {
    call: NEW_ARRAY,
    construct: NEW_ARRAY,
    members: {
      isArray: PURE,
      of: { call: NEW_ARRAY },
      from: calling({
        ...LIST,
        params: [Effect.ITERATE | Effect.HOLD_ITEMS],
        rest: Effect.ANYTHING,
        acts: Act.COSTLY,
        callback: { at: 1, results: 'held' },
      }),
    },
  },
  ...each('Map Set WeakMap WeakSet', COLLECTION),
  RegExp: { construct: newSignature({ type: 'object', makes: 'foreign' }) },
  Date: {
    call: newSignature({ acts: Act.VOLATILE | Act.READS_CLOCK }),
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
    calling({ rest: Effect.ANYTHING, acts: Act.IMPURE, type: 'void' }),
  ),
  ...each(
    `document navigator location history screen localStorage sessionStorage innerWidth
     innerHeight scrollX scrollY devicePixelRatio visualViewport matchMedia getComputedStyle getSelection`,
    BROWSER,
  ),
};
