import { sourceOf, type Value } from '../lower/ir.ts';
import type { Inference } from './facts.ts';

/** A function, and the way to it from the component or hook. */
export interface Frame {
  inference: Inference;
  outer?: { frame: Frame; closure: Value } | undefined;
}

export interface Site {
  frame: Frame;
  value: Value;
}

/** Where a value is made, which may be in a function around this one. */
export function originOf({ frame, value }: Site): Site {
  const source = sourceOf(value);
  const { outer } = frame;
  if (source.id >= 0 || !outer) return { frame, value: source };
  return originOf({ frame: outer.frame, value: outer.closure.operands[-1 - source.id] });
}

/** The closure of this render that a value is, also through `useCallback`. */
export function closureBehind(site: Site): Frame | undefined {
  const { frame, value } = originOf(site);
  const closure = frame.inference.reactHooks.get(value)?.name === 'useCallback' ? value.operands[1] : value;
  const inference = frame.inference.inner.get(closure);
  return inference && { inference, outer: { frame, closure } };
}
