// What does an object show of itself? No getter is run to find out.

/** A literal's kind. It may have functions and getters of its own. */
export const PLAIN = 0;
export const ARRAY = 1;
/** A Map or a Set. */
export const COLLECTION = 2;
/** It never changes: an element, an error, a promise, a formatter, an immutable collection. */
export const FIXED = 3;
/** It stands for what its `valueOf` gives, as a date or a decimal does. */
export const VALUE = 4;
/** The platform's own, such as a DOM node or a file. */
export const NATIVE = 5;
/** An instance of any other class. */
export const INSTANCE = 6;
/** It has getters, and keeps what they read out of sight. */
export const HIDDEN = 7;

export type Kind = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
export type Fields = Record<PropertyKey, unknown>;

/** A proxy may throw at any look. What cannot be looked at gives the `fallback`. */
export function safely<T, Result>(look: (value: T) => Result, value: T, fallback: Result): Result {
  try {
    return look(value);
  } catch {
    return fallback;
  }
}

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isFunction = (value: unknown): boolean => typeof value === 'function';

const hasProps = (object: Fields): boolean => '$$typeof' in object && isObject(object.props);

export const isElement = (value: unknown): value is { type: unknown; key: unknown; props: Fields } =>
  isObject(value) && safely(hasProps, value, false);

let classes: WeakMap<object, Kind> | undefined;

/** A window of another origin, or a revoked proxy, counts as fixed. */
export const kindOf = (object: object): Kind => safely(findKind, object, FIXED);

/** The first test is cheap, and settles most. */
export const isArray = (value: unknown): value is unknown[] =>
  safely(Array.isArray, value, false) && kindOf(value as object) === ARRAY;

function findKind(object: object): Kind {
  const prototype = Object.getPrototypeOf(object) as object | null;
  // A library that watches an array, as MobX does, gives it methods of its own.
  if (Array.isArray(object)) return object.map === (prototype as unknown[] | null)?.map ? ARRAY : HIDDEN;
  // Another realm has an `Object.prototype` of its own.
  if (prototype === Object.prototype || !prototype || (!Object.getPrototypeOf(prototype) && 'valueOf' in prototype))
    return '$$typeof' in object ? FIXED : PLAIN;
  let kind = (classes ??= new WeakMap()).get(prototype);
  if (kind === undefined) classes.set(prototype, (kind = kindOfClass(object, prototype)));
  return kind;
}

function kindOfClass(object: object, prototype: object): Kind {
  const tag = {}.toString.call(object);
  if (object instanceof Map || object instanceof Set) return COLLECTION;
  if (object instanceof Error || /Promise|RegExp|Intl\.|Temporal\./.test(tag) || 'hashCode' in object) return FIXED;
  if ('nodeType' in object || object === globalThis || ArrayBuffer.isView(object)) return NATIVE;
  const hasFields = Object.keys(object).length > 0;
  let [hasGetters, hidesFields] = [false, !hasFields];
  for (let level = prototype; Object.getPrototypeOf(level); level = Object.getPrototypeOf(level) as object) {
    const members = Object.getOwnPropertyDescriptors(level);
    if (Object.keys(members).includes('valueOf')) return VALUE;
    hasGetters ||= Object.values(members).some(({ get }) => get);
    hidesFields ||= hasPrivateFields(level);
  }
  if (Symbol.toStringTag in object && !hasFields) return NATIVE;
  return hasGetters && hidesFields ? HIDDEN : INSTANCE;
}

/** `String` would ask a proxy for its `toString`, which for an RPC client is a request. */
export const sourceOf = (code: unknown): string => Function.prototype.toString.call(code);

export const hasPrivateFields = ({ constructor }: object): boolean =>
  /\.#|[pP]rivate(Field)?Get/.test(typeof constructor === 'function' ? sourceOf(constructor) : '');

/** Stands for a field that has a getter. */
export const GETTER = /* @__PURE__ */ Symbol();

export function fieldOf(object: object, name: string): unknown {
  const own = Object.getOwnPropertyDescriptor(object, name);
  return own?.get ? GETTER : own?.value;
}

let dictionaries: WeakMap<object, string[]> | undefined;
export const MOST_NAMES = 256;

/** The first names of a large dictionary are only asked for once: an engine lists them all before it gives one. */
export function namesOf(object: object): string[] {
  const names = dictionaries?.get(object) ?? Object.keys(object);
  if (names.length > MOST_NAMES) {
    names.length = MOST_NAMES;
    (dictionaries ??= new WeakMap()).set(object, names);
  }
  return names;
}

/** Tests the first fields of an object. What a ref holds is no part of it. */
export function hasField(object: object, test: (value: unknown, name: string) => unknown, most = 64): boolean {
  for (const name of namesOf(object)) {
    if (most-- === 0) break;
    if (name !== 'current' && test(fieldOf(object, name), name)) return true;
  }
  return false;
}

export const valueOf = (object: object): unknown => safely((each) => each.valueOf(), object, undefined);

/** The items of an array or a Set, or the keys and values of a Map in turn, as far as they are wanted. */
export function itemsOf(object: object, most: number): unknown[] {
  if (Array.isArray(object)) {
    // `slice` would run the constructor of a subclass.
    const first = new Array(Math.min(object.length, most));
    for (let index = 0; index < first.length; index++) first[index] = object[index];
    return first;
  }
  const items: unknown[] = [];
  for (const item of object as Iterable<unknown>) {
    if (items.length >= most) break;
    if (object instanceof Map) items.push(...(item as unknown[]));
    else items.push(item);
  }
  return items;
}

// A literal's fields, or the first items of a list or a collection.
export function partsOfData(object: object, most: number): unknown[] {
  const kind = kindOf(object);
  if (kind === PLAIN) return Object.keys(object).map((name) => fieldOf(object, name));
  return kind <= COLLECTION ? itemsOf(object, most) : [];
}

export const sizeOf = (object: object): number => (object as unknown[]).length ?? (object as Set<unknown>).size;
