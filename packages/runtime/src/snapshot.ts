import { isLive } from './cache.ts';

/** An object, and then the content of each object that the list holds, so that a change in place shows. */
export type Snapshot = unknown[];

/** How many names and values a snapshot may hold. */
const BUDGET = 400;

const END = /* @__PURE__ */ Symbol();

// The snapshot that is being taken. As long as it is like the earlier one, it is that one, and nothing is written.
let taken: Snapshot | undefined;
let length: number;
let isNew: boolean;

function add(value: unknown): boolean {
  if (!isNew && (length >= taken!.length || !Object.is(taken![length], value))) {
    taken = taken!.slice(0, length);
    isNew = true;
  }
  if (isNew) taken![length] = value;
  return ++length <= BUDGET;
}

function addContent(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  if (prototype === Object.prototype || !prototype) {
    // React's elements and component types never change.
    if ('$$typeof' in object) return add(END);
    for (const name in object) {
      add(name);
      if (isNew && !('value' in (Object.getOwnPropertyDescriptor(object, name) ?? {}))) return false;
      if (!add((object as Record<string, unknown>)[name])) return false;
    }
  } else if (prototype === Array.prototype || prototype === Set.prototype) {
    for (const item of object as Iterable<unknown>) if (!add(item)) return false;
  } else if (prototype === Map.prototype) {
    for (const [key, item] of object as Map<unknown, unknown>) if (!add(key) || !add(item)) return false;
  } else if (prototype === Date.prototype) add(+object);
  else return false;
  // Marks where this object's content ends: moving an item between two lists is a change.
  return add(END);
}

/** Gives `earlier` if nothing has changed, and nothing for data that is too large, or hides behind a class or a getter. */
export function snapshotOf(object: object, earlier: Snapshot | undefined): Snapshot | undefined {
  isNew = earlier?.[0] !== object;
  taken = isNew ? [object] : earlier;
  length = 1;
  let isWhole = true;
  for (let index = 0; isWhole && index < length; index++) {
    const value = taken![index];
    if (typeof value === 'object' && value) isWhole = !isLive(value) && addContent(value);
  }
  const result = taken;
  taken = undefined;
  return isWhole ? result : undefined;
}
