import type { Signature, Type } from './signatures.ts';
import type { Trait } from './traits.ts';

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
  traits?: Trait;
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
  /** The traits that it has beside its own, unless one of its members is asked for by name. */
  traitsAsWhole?: Trait;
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
