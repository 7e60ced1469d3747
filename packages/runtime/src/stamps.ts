// Data should be replaced when it changes, but instances and stores change in place, and so does the data in them. So a
// key on an object is a stamp: what could be seen of it at the time.
import { areSame, contentsOf, END, MORE } from './contents.ts';
import {
  ARRAY,
  COLLECTION,
  fieldOf,
  type Fields,
  GETTER,
  hasField,
  HIDDEN,
  INSTANCE,
  isFunction,
  isObject,
  itemsOf,
  type Kind,
  kindOf,
  namesOf,
  PLAIN,
  safely,
  sizeOf,
  VALUE,
} from './kinds.ts';
import { isMarked, mark, marks } from './marks.ts';

/** How many values a stamp has of an instance, and how many items of a list and fields of a literal. */
const DEEP = 200;
const MOST_ITEMS = 32;
const MOST_FIELDS = 64;
const LEAST_WIDE = 16;

const EMPTY: readonly unknown[] = [];

/** It never changes, so all keys on an object can share one. */
export class Stamp {
  constructor(
    readonly object: object,
    readonly kind: Kind,
    /** The first fields of a literal, or items of a list. Of anything else, all that is seen. */
    readonly own: readonly unknown[],
    readonly size = 0,
    /** What is seen inside those fields or items. */
    readonly inner = EMPTY,
    readonly isRecord = false,
  ) {}
}

export const listInstance = (instance: object): unknown[] => contentsOf(instance, DEEP);

/** The instances among these parts, and for a literal the sizes of its lists. */
function listInner(parts: readonly unknown[], kind: Kind): readonly unknown[] {
  let inner: unknown[] | undefined;
  for (let index = parts.length - 1; index >= 0 && !(inner && inner.length > 2 * DEEP); index--) {
    const part = parts[index];
    if (!isObject(part)) continue;
    const kindOfPart = kindOf(part);
    if (kindOfPart === HIDDEN) mark(part);
    if (kindOfPart === INSTANCE || kindOfPart === VALUE) (inner ??= []).push(...listInstance(part));
    else if (kind === PLAIN && (kindOfPart === ARRAY || kindOfPart === COLLECTION)) (inner ??= []).push(sizeOf(part));
  }
  return inner ?? EMPTY;
}

/** What a ref holds is no part of it. To a proxy that tracks reads, a field's descriptor is no subscription. */
const fieldToStamp = (literal: object, name: string): unknown =>
  name === 'current' ? undefined : fieldOf(literal, name);

function stampOfLiteral(literal: object): Stamp {
  const names = namesOf(literal);
  const fields = new Array(Math.min(names.length, MOST_FIELDS));
  for (let index = 0; index < fields.length; index++) fields[index] = fieldToStamp(literal, names[index]);
  return new Stamp(
    literal,
    PLAIN,
    fields,
    names.length,
    listInner(fields, PLAIN),
    isWideRecord(literal, names, fields),
  );
}

/**
 * Descriptors of so many fields would cost a table's cells more than all else here, so its fields are read, as a row
 * reads its item's. The proxies of libraries mostly show: a query's result has functions, and Valtio's snapshot is read-only.
 */
function isWideRecord(literal: object, names: readonly string[], fields: readonly unknown[]): boolean {
  if (fields.length < LEAST_WIDE || names.includes('current')) return false;
  const isData = (field: unknown): boolean => !isFunction(field) && field !== GETTER;
  return fields.every(isData) && !!Object.getOwnPropertyDescriptor(literal, names[0])?.writable;
}

function look(object: object, kind: Kind): Stamp {
  if (kind === PLAIN) return stampOfLiteral(object);
  if (kind === ARRAY) {
    const items = itemsOf(object, MOST_ITEMS);
    return new Stamp(object, kind, items, sizeOf(object), listInner(items, kind));
  }
  const contents = kind === INSTANCE ? listInstance(object) : contentsOf(object, DEEP, (each) => each === object);
  return new Stamp(object, kind, contents);
}

function hasFields(literal: Fields, { own, size, isRecord }: Stamp): boolean {
  if (size !== own.length) return false;
  let index = 0;
  for (const name in literal)
    if (index === size || !Object.is(isRecord ? literal[name] : fieldToStamp(literal, name), own[index++]))
      return false;
  return index === size;
}

function hasItems(list: unknown[], { own, size }: Stamp): boolean {
  if (list.length !== size) return false;
  for (let index = 0; index < own.length; index++) if (!Object.is(list[index], own[index])) return false;
  return true;
}

/** Whether the object still looks as it did. This may throw. */
export function isUpToDate(stamp: Stamp): boolean {
  const { object, kind, own, inner } = stamp;
  if (kind === ARRAY ? hasItems(object as unknown[], stamp) : kind === PLAIN && hasFields(object as Fields, stamp))
    return inner === EMPTY || areSame(inner, listInner(own, kind));
  const now = look(object, kind);
  return now.size === stamp.size && areSame(own, now.own) && areSame(inner, now.inner);
}

/** Each cell of a table has the row's item as a key. To check a stamp is cheaper than to take and keep one, unless it is small. */
let latest: WeakMap<object, Stamp> | undefined;
const LEAST_SHARED = 6;

/** What a key keeps of a value. A row takes snapshots of its data itself. */
export function stampOf(value: unknown, isInRow = false): unknown {
  if (!isObject(value)) return value;
  const shared = isInRow ? undefined : latest?.get(value);
  if (shared && (isMarked(value) || safely(isUpToDate, shared, false))) return shared;
  const kind = kindOf(value);
  if (isInRow && kind <= ARRAY) return value;
  if (kind === HIDDEN) mark(value);
  if (kind > COLLECTION && kind !== VALUE && kind !== INSTANCE) return value;
  try {
    return takeStamp(value, kind);
  } catch {
    mark(value);
    return value;
  }
}

function takeStamp(value: Fields, kind: Kind): unknown {
  if (kind === ARRAY && value[sizeOf(value) - 1] === END) return value;
  if (isMarked(value)) return new Stamp(value, kind, EMPTY);
  const stamp = look(value, kind);
  const { own } = stamp;
  const hasGetters =
    kind === PLAIN ? own.includes(GETTER) : kind === INSTANCE && hasField(value, (field) => field === GETTER);
  const isOutgrown = marks.asked?.has(value) && own[own.length - 1] === MORE;
  if (hasGetters || isOutgrown) mark(value);
  if (kind <= ARRAY && own.length >= LEAST_SHARED) (latest ??= new WeakMap()).set(value, stamp);
  return stamp;
}
