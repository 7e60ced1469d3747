// React 19 finds a cache by the order of calls. A function without state may be called under a condition, and then each
// one after it is handed the cache of another.
import { common } from './marks.ts';

/** As an owner, this stands for any hook that has state, and so is never called under a condition. */
const HAS_STATE = 1;

/** What a function that may move keeps in React's cache. All are of one size, since React logs a change of that. */
type Holder = [tag: string, owner: unknown, slots: unknown[], shift: number];
export const HOLDER_SIZE = 4;
const TAG = 'automemo';

/** `shift` is set from a hook with state that has moved, until another component is known to render. */
const order = /* @__PURE__ */ common('automemo.order', { shift: 0, latest: 0 });

const isHolder = (given: unknown[]): given is Holder => given[0] === TAG;
const hadState = (given: unknown[]): boolean => isHolder(given) && given[1] === HAS_STATE;

/** The slots of the function that React is rendering. They come first, so they do not move. */
export function ownSlots(given: unknown[], size: number, owner: unknown): unknown[] {
  // A new array of React's is full of a symbol.
  const isNew = typeof given[0] === 'symbol';
  order.shift = !isNew && hadState(given) ? ++order.latest : 0;
  if (isNew || given[0] !== owner) {
    // On each mount, setting the length and `fill` would cost more than all the rest.
    if (given.length !== size) given.length = size;
    for (let slot = 1; slot < size; slot++) given[slot] = undefined;
    given[0] = owner;
  }
  return given;
}

/** The slots of a function that another has called. Like React, it leaves those of the render before as they are. */
export function heldSlots(given: unknown[], size: number, owner: unknown): unknown[] {
  const isNew = typeof given[0] === 'symbol';
  const hasState = owner === HAS_STATE;
  if (isNew || (isHolder(given) && given[3] === order.shift)) order.shift = 0;
  if (!isNew && hasState !== hadState(given)) order.shift = ++order.latest;
  // Setters are no keys, so two calls of one hook must not swap their slots.
  const isOwn = isHolder(given) && given[1] === owner && !(hasState && order.shift);
  const slots: unknown[] = isOwn ? given[2].slice() : new Array(size);
  if (given.length !== HOLDER_SIZE) given.length = HOLDER_SIZE;
  given[0] = TAG;
  given[1] = owner;
  given[2] = slots;
  given[3] = order.shift;
  return slots;
}
