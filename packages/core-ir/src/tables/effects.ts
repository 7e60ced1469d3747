/** What a function does to one of its inputs. The "items" of a value are everything that it holds. */
export const enum Effect {
  NONE = 0,
  /** It may change the object. A frozen one is assumed to be left alone. */
  WRITE = 1 << 0,
  WRITE_ITEMS = 1 << 1,
  /** It is seen to change the object, frozen or not. */
  MUTATE = 1 << 2,
  MUTATE_ITEMS = 1 << 3,
  /** It reads the object to its end, which uses up an iterator. */
  ITERATE = 1 << 4,
  ITERATE_ITEMS = 1 << 5,
  CALL = 1 << 6,
  /** It stores the value in an input that it writes. */
  KEEP = 1 << 7,
  RETURN = 1 << 8,
  RETURN_ITEM = 1 << 9,
  /** The result holds the value. */
  HOLD = 1 << 10,
  HOLD_ITEMS = 1 << 11,
  /** It hands the value to React. */
  FREEZE = 1 << 12,
  /** It, or a closure that it makes, calls a method whose name says that it changes the object. */
  CHANGE = 1 << 13,
  /** The change is beyond doubt: `history.push` is not, and `list.length = 0` is. */
  SURELY = 1 << 14,
  /** It makes a closure that changes the object after the call. */
  CHANGE_LATER = 1 << 15,
  /** It returns a closure that changes the object. */
  CHANGE_BY_RESULT = 1 << 16,
  /** The change is likely: `context.layers.add(node)` is called for nothing but its effect. */
  LIKELY = 1 << 17,
  /** It throws the value, a part of it, or something that holds either. */
  THROW = 1 << 18,
  /** It hands the value's fields to React, as a spread in JSX does. */
  SPREAD = 1 << 19,
  /** It reads every field, which for a ref is a read of its `current`. */
  READ = 1 << 20,
  /** It pushes to a list, or pops one, which no key can see at run time. */
  RESIZE = 1 << 21,
  WRITES = WRITE | WRITE_ITEMS | MUTATE | MUTATE_ITEMS,
  ANYTHING = WRITE | WRITE_ITEMS | KEEP | RETURN | RETURN_ITEM,
}
