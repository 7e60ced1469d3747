// Lists what an object holds, so that a change in place shows.
import {
  ARRAY,
  COLLECTION,
  fieldOf,
  GETTER,
  HIDDEN,
  INSTANCE,
  isObject,
  itemsOf,
  kindOf,
  MOST_NAMES,
  namesOf,
  PLAIN,
  sizeOf,
  VALUE,
  valueOf,
} from './kinds.ts';

/** Marks where an object's content ends in a snapshot. A list that ends with it is the runtime's own. */
export const END = /* @__PURE__ */ Symbol();
/** Ends a list that does not hold everything. */
export const MORE = /* @__PURE__ */ Symbol();

/**
 * The object and then its fields, breadth first, up to about `most` of them. `enters` says whether to list what an
 * object holds; of a list that is not entered, only the size is noted.
 */
export function contentsOf(root: object, most: number, enters: Enters = () => true): unknown[] {
  try {
    return list(root, most, enters);
  } catch {
    return [root, MORE];
  }
}

export const listData = (root: object, most = 400): unknown[] => contentsOf(root, most, (_, kind) => kind !== INSTANCE);

type Enters = (object: object, kind: number) => boolean;

function list(root: object, most: number, enters: Enters): unknown[] {
  let isPartial = false;
  const contents: unknown[] = [root];
  const seen = new Set<object>();
  for (let index = 0; index < contents.length; index++) {
    const value = contents[index];
    if (!isObject(value) || seen.has(value)) continue;
    if (contents.length > most) return [...contents, MORE];
    seen.add(value);
    const kind = kindOf(value);
    if (kind === HIDDEN) contents.push(GETTER);
    else if (kind === VALUE) contents.push(valueOf(value));
    else if (kind === ARRAY || kind === COLLECTION) {
      contents.push(sizeOf(value));
      if (enters(value, kind)) contents.push(...itemsOf(value, most));
    } else if ((kind === PLAIN || kind === INSTANCE) && enters(value, kind)) {
      const names = namesOf(value);
      isPartial ||= names.length === MOST_NAMES;
      for (const name of names) {
        if (contents.length > 4 * most) break;
        if (name !== 'current') contents.push(name, fieldOf(value, name));
      }
    }
  }
  return isPartial || contents.length > most ? [...contents, MORE] : contents;
}

export const areSame = (one: readonly unknown[], other: readonly unknown[]): boolean =>
  one.length === other.length && one.every((value, index) => Object.is(value, other[index]));
