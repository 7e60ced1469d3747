// The vocabulary in which both the tables and the summaries of the file's own functions are written.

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

// What a function does to one of its inputs. The "items" of a value are everything that it holds.

/** It may change the object. A frozen one is assumed to be left alone. */
export const WRITE = 1;
export const WRITE_ITEMS = 2;
/** It is seen to change the object, frozen or not. */
export const MUTATE = 4;
export const MUTATE_ITEMS = 8;
/** It reads the object to its end, which uses up an iterator. */
export const ITERATE = 16;
export const ITERATE_ITEMS = 32;
export const CALL = 64;
/** It stores the value in an input that it writes. */
export const KEEP = 128;
export const RETURN = 256;
export const RETURN_ITEM = 512;
/** The result holds the value. */
export const HOLD = 1024;
export const HOLD_ITEMS = 2048;
/** It hands the value to React. */
export const FREEZE = 4096;
/** It, or a closure that it makes, calls a method whose name says that it changes the object. */
export const CHANGE = 8192;
/** The change is beyond doubt: `history.push` is not, and `list.length = 0` is. */
export const SURELY = 16384;
/** It makes a closure that changes the object after the call. */
export const CHANGE_LATER = 32768;
/** It returns a closure that changes the object. */
export const CHANGE_BY_RESULT = 65536;
/** The change is likely: `context.layers.add(node)` is called for nothing but its effect. */
export const LIKELY = 131072;
/** It throws the value, a part of it, or something that holds either. */
export const THROW = 262144;
/** It hands the value's fields to React, as a spread in JSX does. */
export const SPREAD = 524288;
/** It reads every field, which for a ref is a read of its `current`. */
export const READ = 1048576;
/** It pushes to a list, or pops one, which no key can see at run time. */
export const RESIZE = 2097152;
export const WRITES = WRITE | WRITE_ITEMS | MUTATE | MUTATE_ITEMS;
export const ANYTHING = WRITE | WRITE_ITEMS | KEEP | RETURN | RETURN_ITEM;

// What evaluating a value does, beside making it.

export const HOOK = 1;
/** It may give another result for the same inputs. */
export const VOLATILE = 2;
/** It changes something that this render did not make. */
export const IMPURE = 4;
/** It reads a live variable of the module. */
export const READS_LIVE = 8;
export const COSTLY = 16;
/** It runs code that the compiler cannot see. */
export const OPAQUE = 32;
/** It is evaluated on every render, and gives way to its earlier result if that has the same content. */
export const REREAD = 64;
/** It reads variables of another module, whose changes the runtime sees. */
export const READS_SHARED = 128;
export const READS_AGAIN = REREAD | READS_SHARED;
/** It reads the clock. It is volatile too. */
export const READS_CLOCK = 256;

// The traits of a value.

/** It may be an object whose content changes under one identity. */
export const LIVE = 1;
/** It is made in this render, and holds something live. */
export const HOLDS_LIVE = 2;
/** It is live in a way that other files cannot see, so it is marked for them at run time. */
export const MARKED = 4;
export const STABLE = 8;
/** Calling it, or a function that it holds, is volatile. */
export const CALL_VOLATILE = 16;
/** So may be any call that it is passed to. */
export const PASS_VOLATILE = 32;
export const CALL_HOOK = 64;
export const CALL_IMPURE = 128;
/** Reading it may run a getter, a `toString` or the like that is not pure. */
export const ACCESSORS = 256;
export const RANDOM = 512;
/** It holds, or was read from something that holds, an object that this render did not make. */
export const HOLDS_FROZEN = 1024;
/** It may be a ref, or hold one. */
export const MAY_BE_REF = 2048;
/** Calling it, or handing it to unknown code, is a `REREAD` or a `READS_SHARED`. */
export const CALL_REREAD = 4096;
export const CALL_SHARED = 8192;
/** It belongs to a module, but may be an instance, so it is a key where its content counts. */
export const MAY_BE_INSTANCE = 16384;
/** It is an import that its module assigns, so it is a key. */
export const REASSIGNED = 32768;
/** The traits of a ref. */
export const REF = PASS_VOLATILE | MAY_BE_REF;

export interface Signature {
  receiver: number;
  params: readonly number[];
  /** For the arguments after those in `params`. */
  rest: number;
  /** In the order of a closure's captures. */
  captures: readonly number[];
  acts: number;
  /** The type and traits of the result. */
  type: Type;
  traits: number;
  /** What the result may be, beside the inputs: nothing of this render's, a new object, or anything at all. */
  makes: 'nothing' | 'shallow' | 'nested' | 'foreign';
  /** It stores new objects in the inputs that it writes. */
  stores: 'nothing' | 'nested' | 'foreign';
  /** The argument that is called for each item, and what becomes of its results. */
  callback: { at: number; results: 'held' | 'tested' | 'ignored' | 'reduced' | 'compared' } | undefined;
}

/** The parts that are not given are those of `base`, or of a function that does nothing. */
export const signature = (parts: Partial<Signature>, base?: Signature): Signature => ({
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

export interface ReactHook {
  name: string;
  /** `pair` is an array whose second item is stable. */
  result: 'pair' | 'ref' | 'memo' | 'callback' | 'void' | 'frozen';
  /** The argument that only counts on the first render. */
  initial?: number;
  /** The argument whose identity React ignores. A dependency list follows it. */
  callback?: number;
}

/** What is known of a global, an import, or a part of one. */
export interface Known {
  type?: Type;
  traits?: number;
  call?: Signature | undefined;
  /** What another file's summary says of a call, where that is not to be relied on. */
  summary?: Signature | undefined;
  /** A call with fewer arguments than this reads the clock. */
  clockBelow?: number;
  /** It gives the same for the same arguments, also for none. */
  isPure?: boolean;
  construct?: Signature;
  hook?: ReactHook;
  returns?: Known;
  members?: Readonly<Record<string, Known>>;
  otherMembers?: Known;
  /** For a module's namespace, whose members are only worked out when they are named. */
  findMember?(name: string): Known | undefined;
  isContext?: boolean;
  /** It is a component of the app that is not compiled. */
  isUncompiled?: boolean;
  /** As a component, it reads state that it does not subscribe to: always, or with one of these props. */
  needsParent?: true | readonly string[];
  /** It calls a function that is its child, and watches what that reads. */
  tracksChildren?: boolean;
}

export const memberOf = (known: Known | undefined, name: string): Known | undefined =>
  known?.members && Object.hasOwn(known.members, name)
    ? known.members[name]
    : (known?.findMember?.(name) ?? known?.otherMembers);

/** A record with one value under each of the names, which spaces separate. */
export const each = <T>(names: string, value: T): Record<string, T> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
