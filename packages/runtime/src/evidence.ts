// How compiled code tells the runtime what it knows of a value. Each of these gives the value back.
import {
  COLLECTION,
  fieldOf,
  type Fields,
  GETTER,
  hasField,
  hasPrivateFields,
  INSTANCE,
  isElement,
  isFunction,
  isObject,
  itemsOf,
  kindOf,
  NATIVE,
  partsOfData,
  PLAIN,
  safely,
} from './kinds.ts';
import { MORE } from './contents.ts';
import { listInstance } from './stamps.ts';
import { isLive, isMarked, isReference, mark, marks } from './marks.ts';

const MOST_MARKS = 400;

/** Marks an object with the data in it. What has functions is marked as a whole: a table's row holds the app's own data. */
export function markDeeply(root: object, isKnown: boolean): void {
  const reached = new Set([root]);
  const reach = (value: unknown): void => void (isObject(value) && reached.size < MOST_MARKS && reached.add(value));
  for (const object of reached) {
    const kind = kindOf(object);
    if (kind <= COLLECTION || kind >= INSTANCE || object === root) mark(object, isKnown);
    safely(dataIn, object, []).forEach(reach);
  }
}

const dataIn = (object: object): unknown[] =>
  kindOf(object) === PLAIN && hasField(object, isFunction) ? [] : partsOfData(object, MOST_MARKS);

/** The compiler knows that this object, and its named members, change under one identity. */
export function live<T>(value: T, ...members: string[]): T {
  if (!isReference(value) || isElement(value)) return value;
  if (members.length === 0) markDeeply(value, true);
  else mark(value, true);
  for (const member of members) live((value as Fields)[member]);
  return value;
}

/** Whether a call of this value, or of a function in it, may read more than a key shows. */
function mayHideState(value: unknown, depth: number): boolean {
  if (!isObject(value)) return typeof value === 'function' && !marks.pure?.has(value);
  const kind = kindOf(value);
  if (kind > COLLECTION) return kind >= NATIVE && !(Object.isFrozen(value) && hasField(value, () => true));
  const isHiding = (part: unknown): boolean => mayHideState(part, depth - 1);
  return depth > 0 && (kind === PLAIN ? hasField(value, isHiding, 16 * depth) : itemsOf(value, 2).some(isHiding));
}

const hidesState = (value: unknown): boolean => safely((each) => mayHideState(each, 3), value, true);

/** Whether a stamp shows all that an instance has. Its methods are still called again, but what is given it can be reused. */
function isTransparent(value: object): boolean {
  if (kindOf(value) !== INSTANCE || isStore(value) || !hasField(value, () => true)) return false;
  const isHidden = (part: unknown): boolean =>
    part === MORE ||
    part === GETTER ||
    isFunction(part) ||
    (isObject(part) && (kindOf(part) === NATIVE || isStore(part)));
  return !listInstance(value).some(isHidden);
}

/** A render calls these values, or their methods. What is neither data nor pure is live for every component from now on. */
export function called<T>(value: T, ...more: unknown[]): T {
  if (isReference(value) && !isMarked(value) && !marks.asked?.has(value) && hidesState(value)) {
    if (safely(isTransparent, value, false)) (marks.asked ??= new WeakSet()).add(value);
    else mark(value);
  }
  for (const other of more) called(other);
  return value;
}

/** Follows a path that the source may guard. If a getter throws, the object that has it stands for the rest. */
export function peek(value: unknown, ...names: string[]): unknown {
  try {
    for (const name of names) value = (value as Fields | undefined)?.[name];
  } catch {
    // The holder of a getter that throws stands for what it would give.
  }
  return value;
}

/** The function, or each that is a field of this literal, reads nothing but its arguments, data, and these values. */
export function pure<T>(value: T, ...read: unknown[]): T {
  if (!read.every((each) => !isLive(each) && !hidesState(each))) marks.pure?.delete(value as object);
  else
    for (const each of isObject(value) ? Object.values(value) : [value])
      if (typeof each === 'function') (marks.pure ??= new WeakSet()).add(each);
  return value;
}

/** What changes has a way to subscribe or to ask for its state: `getState()`, but not `getLabel(option)`. */
const isReader = (value: unknown, name: string): boolean =>
  typeof value === 'function' &&
  (/^(subscribe|on|addListener)$/.test(name) || (value.length === 0 && /^get([A-Z]|$)/.test(name)));

let stores: WeakMap<object, boolean> | undefined;

function isStoreClass(prototype: object): boolean {
  const base = Object.getPrototypeOf(prototype) as object | null;
  if (!base) return false;
  if (!(stores ??= new WeakMap()).has(prototype)) {
    const hasReader = Object.getOwnPropertyNames(prototype).some((name) => isReader(fieldOf(prototype, name), name));
    stores.set(prototype, hasReader || hasPrivateFields(prototype) || isStoreClass(base));
  }
  return stores.get(prototype)!;
}

/** Unknown code that is given a store is taken to read its state. Of other instances, a stamp shows enough. */
export const isStore = (value: unknown): boolean => isReference(value) && safely(hasReaders, value, false);

function hasReaders(value: object): boolean {
  if (typeof value === 'function') return 'getState' in value || 'subscribe' in value;
  const kind = kindOf(value);
  if (kind === INSTANCE && isStoreClass(Object.getPrototypeOf(value) as object)) return true;
  return (kind === PLAIN || kind === INSTANCE) && hasField(value, isReader);
}
