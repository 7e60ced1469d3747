import type { Cache } from './cache.ts';
import { areSame, contentsOf, END } from './contents.ts';
import { markDeeply } from './evidence.ts';
import { ARRAY, COLLECTION, FIXED, isObject, kindOf, safely, VALUE, valueOf } from './kinds.ts';
import { inPlace, isMarked, original } from './marks.ts';
import { Reading } from './readings.ts';

/** An object, and then the content of each object that the list holds, so that a change in place shows. */
export type Snapshot = unknown[];

/** How many names and values a snapshot may hold. */
const BUDGET = 400;

/** `true` for an object with fields, a collection's items, or nothing for what a snapshot cannot see into. */
function contentOf(object: object): true | readonly unknown[] | undefined {
  if (isMarked(object)) return undefined;
  const prototype: unknown = Object.getPrototypeOf(object);
  // React's elements and component types never change.
  if (prototype === Object.prototype || !prototype) return '$$typeof' in object ? [] : true;
  const kind = kindOf(object);
  if (kind === ARRAY) return object as unknown[];
  if (kind === VALUE) return [valueOf(object)];
  if (kind === FIXED) return [];
  if (prototype !== Set.prototype && prototype !== Map.prototype) return undefined;
  const collection = object as Set<unknown> | Map<unknown, unknown>;
  if (collection.size > BUDGET) return undefined;
  return prototype === Set.prototype ? [...collection] : [...collection].flat();
}

/** Rows are alike, so an array as long as the last snapshot seldom has to grow. */
let lastSize = 0;

/** Gives nothing for data that is too large, or hides behind a class or a getter. */
export function snapshotOf(object: object): Snapshot | undefined {
  const snapshot: Snapshot = new Array(lastSize);
  let size = 0;
  snapshot[size++] = object;
  for (let index = 0; index < size; index++) {
    const value = snapshot[index];
    if (!isObject(value)) continue;
    const content = contentOf(value);
    if (content === true) {
      for (const name in value) {
        if (size > BUDGET || !('value' in (Object.getOwnPropertyDescriptor(value, name) ?? {}))) return undefined;
        snapshot[size++] = name;
        snapshot[size++] = value[name];
      }
    } else if (content && content.length < BUDGET) for (const item of content) snapshot[size++] = item;
    else return undefined;
    snapshot[size++] = END;
    if (size > BUDGET) return undefined;
  }
  snapshot.length = lastSize = size;
  return snapshot;
}

export function isCurrent(snapshot: Snapshot): boolean {
  for (let index = 0, next = 1; index < next; index++) {
    const value = snapshot[index];
    if (!isObject(value)) continue;
    const content = contentOf(value);
    if (!content) return false;
    if (content === true) {
      for (const name in value)
        if (snapshot[next++] !== name || !Object.is(snapshot[next++], value[name])) return false;
    } else for (const item of content) if (!Object.is(snapshot[next++], item)) return false;
    if (snapshot[next++] !== END) return false;
  }
  return true;
}

/** The key for a value from a row's item. It also changes when any data in the value does. */
export function data(cache: Cache, slot: number, value: unknown, item?: unknown): unknown {
  // A method may read any other field.
  if (typeof value === 'function' && isObject(item)) value = item;
  if (!isObject(value)) return value;
  const earlier = cache[slot] as Snapshot | undefined;
  const object = original(value);
  const isSameObject = earlier?.[0] === object;
  if (isSameObject && safely(isCurrent, earlier, false)) return earlier;
  const snapshot = (cache[slot] = safely(snapshotOf, object, undefined));
  if (isSameObject || !snapshot) inPlace.misses++;
  return snapshot ?? {};
}

/** For a prop of an element that a changing handler no longer makes again. If its data has changed, it is live from then on. */
export function inside<T>(cache: Cache, slot: number, value: T): T {
  if (!isObject(value) || kindOf(value) > COLLECTION || isMarked(value)) return value;
  const earlier = (cache[slot] as Reading | undefined)?.contents;
  const contents = contentsOf(value, BUDGET, (_, kind) => kind <= COLLECTION);
  cache[slot] = new Reading(value, contents);
  if (earlier?.[0] === value && !areSame(earlier, contents)) markDeeply(value, false);
  return value;
}

/** Like `data`, for the one field of an item that a child reads. It takes two slots, and runs no getter. */
export function part(cache: Cache, slot: number, item: unknown, name: string): unknown {
  if (!isObject(item)) return undefined;
  if (cache[slot] !== item) {
    const own = Object.getOwnPropertyDescriptor(item, name);
    if (own ? !('value' in own) : name in item) return data(cache, slot + 1, item);
    cache[slot] = item;
  }
  return data(cache, slot + 1, item[name], item);
}
