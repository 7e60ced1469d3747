import type { Node } from '../ast.ts';
import type { Read, Step, Unit, Value, ValueOf } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import type { Known, ReactHook } from '../tables/known.ts';
import type { Signature, Type } from '../tables/signatures.ts';
import { Trait } from '../tables/traits.ts';
import type { Allocation } from './heap.ts';
import type { Omission } from './omissions.ts';
import type { Use } from './uses.ts';
import type { Way } from './ways.ts';

/** What is known of a value. A copy of a value shares its fact, so freezing one freezes all. */
export interface Fact {
  readonly type: Type;
  readonly traits: Trait;
  /** The objects of this render that it may be. Without any, it is a primitive, or React's, or the module's. */
  readonly objects: readonly Allocation[];
  /** The objects of this render that it was read from. */
  readonly within: readonly Allocation[];
  /** The parameter, capture, prop or hook call that it is, or is a part of. */
  readonly origin: Value | undefined;
  readonly isPart: boolean;
  readonly known: Known | undefined;
  /** The closure of this function that it is. */
  readonly closure: Value | undefined;
  /** The ids between which React is sure to have it. */
  frozenFrom: number;
  frozenUntil: number;
}

const NONE: readonly Allocation[] = [];

/** Where a value comes from. */
type Whence = { [Field in 'origin' | 'isPart' | 'within' | 'known' | 'closure']?: Fact[Field] | undefined };

export const fact = (type: Type, traits = Trait.NONE, objects = NONE, whence?: Whence): Fact => ({
  type,
  traits,
  objects,
  within: whence?.within ?? NONE,
  origin: whence?.origin,
  isPart: whence?.isPart ?? false,
  known: whence?.known,
  closure: whence?.closure,
  frozenFrom: -1,
  frozenUntil: -1,
});

/** A copy of a fact with other traits. */
export function variantOf(value: Fact, traits: Trait, objects = value.objects, type = value.type): Fact {
  const copy = fact(type, traits, objects, value);
  copy.frozenFrom = value.frozenFrom;
  copy.frozenUntil = value.frozenUntil;
  return copy;
}

export const VOID = fact('void');
export const PRIMITIVE = fact('primitive');
export const ELEMENT = fact('element');
export const UNKNOWN = fact('unknown');

export const factOfKnown = (known: Known, origin?: Value, isPart = false): Fact =>
  fact(known.type ?? 'unknown', known.traits ?? 0, NONE, { origin, known, isPart });

const PASSED_ON =
  Trait.CALL_REREAD |
  Trait.CALL_SHARED |
  Trait.CALL_VOLATILE |
  Trait.PASS_VOLATILE |
  Trait.CALL_HOOK |
  Trait.MARKED |
  Trait.ACCESSORS |
  Trait.HOLDS_FROZEN |
  Trait.MAY_BE_REF;

/** The traits of a new object that holds a value with these. */
export const traitsOfHolder = (traits: Trait): Trait =>
  (traits & PASSED_ON) | (traits & (Trait.LIVE | Trait.HOLDS_LIVE) ? Trait.HOLDS_LIVE : 0);

/** The traits of what may be a part of a value with these. */
export const traitsOfPart = (traits: Trait): Trait =>
  (traits & PASSED_ON) | (traits & (Trait.LIVE | Trait.HOLDS_LIVE) ? Trait.LIVE : 0);

/** A change in place to something that this render did not make. */
export interface Mutation {
  node: Node;
  origin: Value;
  kind: 'assignment' | 'method' | 'ref';
  duringRender: boolean;
  /** It is beyond doubt. */
  sure: boolean;
  /** What reads the origin must treat it as live. */
  taints: boolean;
}

/** The way from a value to what is called, or has a method called. */
export interface CalledPath {
  steps: readonly Step[];
  /** A variable further on tells the runtime of it. */
  isTold: boolean;
  /** The callee or receiver, if the call has a condition. Told of there, it only counts once the call is made. */
  site?: Value | undefined;
}

/** What `infer` finds out about one function. The arrays are indexed by a value's id. */
export interface Inference {
  unit: Unit;
  /** It is a component or a hook. */
  isRoot: boolean;
  facts: Fact[];
  /** In the order of the unit's captures. */
  captured: Fact[];
  acts: Act[];
  /** How each value is used. */
  uses: Use[];
  /** Where each value ends up. */
  ways: Way[];
  /** The object that each value makes, and those that it may write. */
  allocations: (Allocation | undefined)[];
  writes: (Allocation[] | undefined)[];
  /** For each closure. */
  inner: Map<Value, Inference>;
  /** The values that call a hook, in order. */
  hookCalls: Value[];
  reactHooks: Map<Value, ReactHook>;
  mutations: Map<Value, Mutation[]>;
  /** The elements of the app's components that are not compiled, and so tell nobody what they call. */
  uncompiled: ValueOf<'element'>[];
  /** Calls that sort a frozen array in place, with its origin. */
  sorts: Map<Value, Value | undefined>;
  /** What a call of the function does, and where it changes each of its inputs. */
  signature: Signature;
  changeSites: Map<Value, Node>;
  /** A caller could tell whether it ran: it returns something, or writes to its inputs. */
  observable: boolean;
  /** It changes an argument or its `this`, so what it reads may end up there. */
  fillsArguments: boolean;
  /** What it reads of its captures, kept here once a later phase has asked. */
  capturedReads: Read[] | undefined;
  /** The same for what it calls. */
  called: Map<Value, CalledPath[]> | undefined;
  /** And for what its dependency lists omit. */
  omissions: Omission[] | undefined;
}

export const factOf = ({ facts, captured }: Inference, { id }: Value): Fact =>
  id < 0 ? captured[-1 - id] : (facts[id] ?? UNKNOWN);

/** Each mention of a prop is a value of its own, so a prop goes by its name. */
export const nameOfOrigin = <T extends Value | undefined>(origin: T): T | string =>
  origin?.op === 'member' ? origin.data.name : origin;

export const LIVE = fact('unknown', Trait.LIVE);

export const isCustomHook = ({ acts, reactHooks }: Inference, value: Value): boolean =>
  value.op === 'call' && !!(acts[value.id] & Act.HOOK) && !reactHooks.has(value);
