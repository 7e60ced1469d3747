// What a call does. Both the tables and the summaries of the app's own functions say it in this form.
import type { Act } from './acts.ts';
import type { Effect } from './effects.ts';
import type { Trait } from './traits.ts';

export type Type =
  | 'void'
  | 'primitive'
  | 'array'
  | 'collection'
  | 'object'
  | 'element'
  | 'function'
  | 'ref'
  | 'setter'
  | 'unknown';

export const isPrimitive = (type: Type): boolean => type === 'primitive' || type === 'void';

export interface Signature {
  receiver: Effect;
  params: readonly Effect[];
  /** For the arguments after those in `params`. */
  rest: Effect;
  /** In the order of a closure's captures. */
  captures: readonly Effect[];
  acts: Act;
  /** The type and traits of the result. */
  type: Type;
  traits: Trait;
  /** What the result may be, beside the inputs: nothing of this render's, a new object, or anything at all. */
  makes: 'nothing' | 'shallow' | 'nested' | 'foreign';
  /** It stores new objects in the inputs that it writes. */
  stores: 'nothing' | 'nested' | 'foreign';
  /** The argument that is called for each item, and what becomes of its results. */
  callback: { at: number; results: 'held' | 'tested' | 'ignored' | 'reduced' | 'compared' } | undefined;
}

/** The parts that are not given are those of `base`, or of a function that does nothing. */
export const newSignature = (parts: Partial<Signature>, base?: Signature): Signature => ({
  receiver: parts.receiver ?? base?.receiver ?? 0,
  params: parts.params ?? base?.params ?? [],
  rest: parts.rest ?? base?.rest ?? 0,
  captures: parts.captures ?? base?.captures ?? [],
  acts: parts.acts ?? base?.acts ?? 0,
  type: parts.type ?? base?.type ?? 'primitive',
  traits: parts.traits ?? base?.traits ?? 0,
  makes: parts.makes ?? base?.makes ?? 'nothing',
  stores: parts.stores ?? base?.stores ?? 'nothing',
  callback: parts.callback ?? base?.callback,
});

/** Whether a value of this type may hold data that changes. */
export const hasContent = (type: Type): boolean =>
  !isPrimitive(type) && type !== 'element' && type !== 'function' && type !== 'setter' && type !== 'ref';

export const isList = ({ type }: { type: Type }): boolean => type === 'array' || type === 'collection';
