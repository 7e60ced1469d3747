import type { Node } from '../ast.ts';
import type { ReasonCode } from '../codes.ts';
import type { Binding } from '../discover/scopes.ts';
import type { Inference } from '../infer/facts.ts';
import type { Block, Loop, Path, Range, Statement, Value } from '../lower/ir.ts';

export type Comparison =
  | 'identity'
  /** It only matches if it is a primitive. */
  | 'guard'
  /** With all its data. */
  | 'snapshot'
  /** The same, for what a child always reads of a row's item. */
  | 'field'
  /** The same, where the child may not read the last step of the path, so that must not run a getter. */
  | 'part'
  /** By identity, and with as much of its data as a snapshot could hold. */
  | 'deep'
  /** Field by field. */
  | 'fields'
  /** A date by its content, and anything else by identity. */
  | 'date';

export interface Key {
  /** Without a path, the key is `value` itself, which is evaluated first and kept in a temporary. */
  path: Path | undefined;
  value: Value;
  /** Where the source reads the path, so that an error in the key can point there. */
  site: Value;
  compare: Comparison;
  /** Only a handler reads it, so what is in it does not count. */
  isIgnored: boolean;
  /** It has no content that could change. */
  isEmpty: boolean;
}

/** The code that a region covers: one expression, or a run of statements. */
export type Extent = Range & ({ kind: 'expression'; root: Value } | Run);

export interface Run {
  kind: 'statements';
  statements: Statement[];
  /** Expressions of the next statement that write to the run's objects, and so move into it. */
  tails: Value[];
}

/** What happens when a key may have changed in place. Each is a method of the runtime's cache. */
export type Treatment =
  /** Nothing. */
  | 'id'
  /** The value is made again. */
  | 'key'
  /** It keeps its identity, and counts as live from then on. */
  | 'hold'
  /** It is worked out again, and keeps its identity if its content is the same. With `poll` that is so in a new era too, and with `redo` on every render. */
  | 'due'
  | 'poll'
  | 'redo';

export const isReading = ({ treatment }: Region): boolean =>
  treatment === 'due' || treatment === 'poll' || treatment === 'redo';

/** Only closures that are handlers read it, and it may have content, which then must not be compared. */
export const isOnlyHeld = ({ isIgnored, isEmpty, site }: Key): boolean =>
  isIgnored && !isEmpty && site.op === 'enclose';

export interface Region {
  treatment: Treatment;
  /** It is made again in a new era, when a variable of another module has changed. */
  followsEra: boolean;
  /** It is made again when its row moves. */
  followsPlace: boolean;
  /** It holds a stable handler, and so is made again after a render that React has discarded. */
  followsDiscards: boolean;
  /** A function in it may hold what it has read. */
  holdsReadings: boolean;
  extent: Extent;
  keys: Key[];
  /** The parts of an expression that this region moves into its keys. */
  hoisted: Value[];
  /** The region around it, if that only runs when these keys have changed, so that it needs no slot. */
  sharedWith: Region | undefined;
  /** Its expression only counts on the first render. */
  once: boolean;
  /** It is a rest object, or props, which is compared field by field. */
  byFields: boolean;
  /** It lies in a loop, or in the callback of a list. */
  isInRow: boolean;
  /** The loop whose rows hold it. */
  loop: Loop | undefined;
  /** The variables that a run declares and assigns for the code after it. */
  declares: Binding[];
  assigns: Binding[];
}

export interface Obstacle {
  reason: ReasonCode;
  cause: Node;
}

/** Where the rows of a list get their caches. */
export interface RowKey {
  /** The first statement of a row that uses its cache. */
  before: Statement;
  /** Without any, a row is found by its position. */
  paths: Path[];
  /** The handlers of the rows keep a variable alive that may hold the rows. */
  mayChain: boolean;
}

export type PoolKind = 'local' | 'lent' | 'memo';

/** A function with caches inside. Without a key, it needs none. */
export interface List {
  callback: Value;
  /** The expression around the call that makes the rows. A function with a pool is its own site. */
  site: Value;
  pool: PoolKind | undefined;
  regions: Regions;
  key: RowKey | undefined;
}

/** The decisions for one function: a component, a hook, or the callback that makes the rows of a list. */
export interface Regions {
  inference: Inference;
  /** Outer regions come before those in them. */
  regions: Region[];
  /** The region of each value that is cached, and the obstacle of each that should be. */
  cached: Map<Value, Region>;
  uncached: Map<Value, Obstacle>;
  /** Second checks of single calls, which lie inside whatever else caches those. */
  rechecks: Region[];
  /** The function's own stable handlers. */
  handlers: ReadonlySet<Value>;
  lists: List[];
  loops: Map<Loop, RowKey>;
}

export function newRegion(extent: Extent, once: boolean, isInCallback: boolean): Region {
  const { loop } = blockOf(extent);
  return {
    treatment: 'key',
    followsEra: false,
    followsPlace: false,
    followsDiscards: false,
    holdsReadings: false,
    extent,
    keys: [],
    hoisted: [],
    sharedWith: undefined,
    once,
    byFields: false,
    isInRow: !!loop || isInCallback,
    loop,
    declares: [],
    assigns: [],
  };
}

export const isObstacle = (value: object): value is Obstacle => 'reason' in value;

export const extentOf = (root: Value): Extent => ({ kind: 'expression', root, first: root.first, last: root.id });

export const rootOfExtent = (extent: Extent): Value | undefined =>
  extent.kind === 'expression' ? extent.root : undefined;

export const blockOf = (extent: Extent): Block =>
  (extent.kind === 'expression' ? extent.root : extent.statements[0]).block;

export const startOf = (extent: Extent): Statement =>
  extent.kind === 'expression' ? extent.root.statement : extent.statements[0];
