// For the `keepTypes` option. An assignment hides from TypeScript which type is expected of a value, and a call does not:
//   typed(unless($[$.key(1, a)] === void 0) ?? note($0, 0, (event) => a(event)), $[1] ??= $0[0])

/** Gives `actual`, with the type of `model`. */
export const typed = <T>(_model: T, actual: unknown): T => actual as T;

/** Keeps a value for the code that follows it. */
export const note = <T>(notes: unknown[], index: number, value: T): T => (notes[index] = value);

/** Before `??`, this skips what follows unless it is due, and adds nothing to its type. */
export const unless = (isDue: unknown): undefined => (isDue ? undefined : (true as never));

export const tuple = <const T extends unknown[]>(...items: T): T => items;

/** Stands where TypeScript is to see no value, or no way through. It does return. */
export function nothing(): never {
  return undefined as never;
}

/** Gives a function the name that it would have got from where it stood. */
export function named<T>(value: T, name: string): T {
  // A class may have a static member of that name.
  if (Object.getOwnPropertyDescriptor(value, 'name')?.value === '')
    Object.defineProperty(value, 'name', { value: name });
  return value;
}

/** In `options ?? { page: 1 }` the type of a literal merges into that of `options`, and that of a call's result would not. */
export function expected<Expected = never>(value: NoInfer<Expected>): NonNullable<Expected>;
export function expected<T>(value: T): T;
export function expected(value: unknown): unknown {
  return value;
}

/** A generic call comes last to the arguments that may be such functions as the second form gives. So it does to callbacks. */
export function later<T>(value: T): T;
export function later<T>(value: never, other: never): () => T;
export function later(value: unknown): unknown {
  return value;
}
