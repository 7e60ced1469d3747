import type { DiagnosticCode, ReasonCode } from '../codes.ts';
import type { Location } from '../text.ts';

export type ValueKind = 'element' | 'closure' | 'object' | 'call' | 'statements' | 'fields';

export interface ValueReport {
  kind: ValueKind;
  /** The variable that holds the value, the element's tag, or the start of its source text. */
  name: string;
  loc: Location;
  /** The props, state, other hook results and volatile reads that the value is made from, as the function names them. */
  inputs: string[];
  /** It is made in the callback of a list, or in a local function or a render prop. */
  within?: 'list' | 'function' | undefined;
}

export interface CachedValue extends ValueReport {
  /** The value is made again when one of these changes. */
  keys: string[];
  /** It has a cache for each row of a list. */
  perRow: boolean;
  /** It has a cache for each call of the function that it is in. */
  perCall: boolean;
  /** It is worked out on every render, and only keeps its identity while its content stays the same. */
  readAgain: boolean;
  /** It is also made again when its row moves. */
  followsPlace: boolean;
  /** It is a handler that keeps one identity, and calls the closure of the last render that was committed. */
  callsLatest: boolean;
  /** It is made on every render while one of these holds an object, which may have changed in place. */
  whilePrimitive: string[];
}

export interface UncachedValue extends ValueReport {
  reason: ReasonCode;
  message: string;
  fix: string;
}

export interface FunctionReport {
  name: string;
  kind: 'component' | 'hook';
  loc: Location;
  status: 'compiled' | 'skipped' | 'opted-out';
  /** Why it was skipped. A diagnostic with this code says more. */
  reason?: DiagnosticCode;
  cached: CachedValue[];
  uncached: UncachedValue[];
  /** Calls of `useMemo` and `useCallback` whose value the compiler would cache by itself. */
  redundant: { hook: string; loc: Location }[];
}

export interface Diagnostic {
  code: DiagnosticCode;
  /** An `error` left a function uncompiled, a `warning` is a broken rule, and `advice` is a chance to save work. */
  severity: 'error' | 'warning' | 'advice';
  /** The component or hook that it is in. */
  function: string;
  loc: Location;
  message: string;
  fix: string;
}
