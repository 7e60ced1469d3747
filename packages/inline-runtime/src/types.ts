// The types of the inlined functions. Only those that stand around the author's expressions need exact ones.
const SAME = '<T>(value: T, ...more: unknown[]) => T';
const SECOND = '<T = void>(first: unknown, value?: T, ...more: unknown[]) => T';

const TYPES: Record<string, string> = {
  typed: SAME,
  fallback: SAME,
  called: SAME,
  copy: SAME,
  live: SAME,
  pure: SAME,
  relied: '<T>(cache: unknown, slot: number, item: T, mayBeOwn?: unknown) => T',
  expected: '{ <E = never>(value: NoInfer<E>): NonNullable<E>; <T>(value: T): T }',
  later: '{ <T>(value: T): T; <T>(value: never, other: never): () => T }',
  over: SECOND,
  provide: SECOND,
  endRows: SECOND,
  note: '<T>(notes: unknown, index: number, value: T) => T',
  unless: '(isDue: unknown) => undefined',
  tuple: '<const T extends unknown[]>(...items: T) => T',
  nothing: '() => never',
};

export const typeOf = (name: string): string => TYPES[name] ?? '(...args: unknown[]) => any';
