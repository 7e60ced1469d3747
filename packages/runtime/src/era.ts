// A component that reads a variable of a module, or an instance from a context, needs its parents to render it when that
// changes. So a change starts a new era, in which each component above it makes its elements again, once.
import { areSame, contentsOf } from './contents.ts';
import { isObject } from './kinds.ts';
import { common, isMarked, isReference } from './marks.ts';
import { stampOf } from './stamps.ts';
import { compare, SAME } from './verdicts.ts';

interface Variable {
  name: string;
  read(): unknown;
  contents?: unknown[];
}

/** React keeps the value of the nearest provider here, for a page's first renderer and for its second. */
interface Context {
  _currentValue: object;
  _currentValue2: object;
}

interface Eras {
  latest: number;
  ofModules: number;
  /** That of the component which is rendering. */
  current: number;
  /** What modules have told of, the names that a render reads, and what is both. */
  variables: Variable[];
  names: Set<string>;
  watched: Variable[];
  provided?: WeakMap<object, { stamp: unknown; era: number }>;
  /** Those whose value has changed in place. */
  contexts: Context[];
}

const eras = /* @__PURE__ */ common<Eras>('automemo.eras', {
  latest: 0,
  ofModules: 0,
  current: 0,
  variables: [],
  names: /* @__PURE__ */ new Set(),
  watched: [],
  contexts: [],
});

/** A module tells of a variable that changes. */
export function share(name: string, read: () => unknown): void {
  eras.variables.push({ name, read });
  watch();
}

/** A module says that its components read these variables. */
export function watch(...names: string[]): void {
  for (const name of names) eras.names.add(name);
  eras.watched = eras.variables.filter(({ name }) => eras.names.has(name));
}

/** Each render looks at this much of an object that a variable holds. */
const BUDGET = 48;

function poll(variable: Variable): void {
  const { read, contents: before } = variable;
  let value: unknown;
  try {
    value = read();
  } catch {
    // Its module is still loading.
    return;
  }
  if (!isObject(value) && before && Object.is(before[0], value)) return;
  const contents = (variable.contents = isObject(value) ? contentsOf(value, BUDGET) : [value]);
  if (before && !areSame(before, contents)) eras.ofModules = ++eras.latest;
}

export const currentEra = (): number => eras.current;

export function findEra(): number {
  if (eras.watched.length + eras.contexts.length === 0) return (eras.current = eras.ofModules);
  for (const variable of eras.watched) poll(variable);
  let era = eras.ofModules;
  for (const { _currentValue: first, _currentValue2: second } of eras.contexts)
    era = Math.max(era, eras.provided!.get(first)?.era ?? 0, eras.provided!.get(second)?.era ?? 0);
  return (eras.current = era);
}

/** A function in a context's value says nothing: most are the author's own, and come anew with what they read. */
const isLiveObject = (value: unknown): unknown => isObject(value) && isMarked(value);

export const hasProviders = (): boolean => !!eras.provided;

/** Whether a provider has had this value, and it may have changed in place since. */
export function hasChanged(value: unknown): boolean {
  const record = eras.provided?.get(value as object);
  return !!record && compare(record.stamp, value, isLiveObject) !== SAME;
}

/** Lets a cache know what it provides before its next render has made any of the children. */
export class Provided {
  constructor(readonly value: unknown) {}
}

/** The `value` of a provider. React tells nobody if it is the same object as before. */
export function provide<T>(tag: unknown, value: T, cache?: unknown[], slot?: number): T {
  const context = isObject(tag) && (('_currentValue' in tag ? tag : tag._context) as Context | undefined);
  if (!context || !isReference(value)) return value;
  if (cache) cache[slot!] = new Provided(value);
  const provided = (eras.provided ??= new WeakMap());
  if (!provided.has(value)) provided.set(value, { stamp: stampOf(value), era: 0 });
  else if (hasChanged(value)) {
    provided.set(value, { stamp: stampOf(value), era: ++eras.latest });
    if (!eras.contexts.includes(context)) eras.contexts.push(context);
  }
  return value;
}
