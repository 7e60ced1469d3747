// Where does each value end up? That decides what has to happen to it when something in it changes in place.
import { calleeName, isCall } from '../ast.ts';
import { isHandlerName, looksLikeHook } from '../discover/names.ts';
import type { Unit, Value, ValueOf } from '../lower/ir.ts';
import { METHODS } from '../tables/methods.ts';
import { AS_HANDLER } from './uses.ts';

/** In an element, and not as a handler. React only sees a change if it is new. */
export const SHOWN = 1;
/** With a hook, or with the function's caller. An effect may depend on its identity. */
export const KEPT = 2;
export const RETURNED = 4;
/** It is called during the render, or given to a call. */
export const CALLED = 8;
/** It is an item of a dependency list. */
export const LISTED = 16;
/** It is worked out for a dependency list, to show a change in place: `[JSON.stringify(filter)]`. */
export const INSPECTED = 32;

/** It is given to other code, which may keep it, and call it at any time. */
export const ESCAPES = 64;
/** It is an element's `ref`. */
export const ATTACHED = 128;

const TEXT_OF_CONTENT = new Set(['stringify', 'join', 'toString']);

export function findWays({ values }: Unit, uses: readonly number[]): number[] {
  const ways: number[] = Array(values.length).fill(0);
  for (let id = values.length - 1; id >= 0; id--) {
    const value = values[id];
    if (ways[id] & LISTED && isCall(value.node) && TEXT_OF_CONTENT.has(calleeName(value.node.callee) ?? ''))
      ways[id] |= INSPECTED;
    const isHook = value.op === 'call' && isCall(value.node) && looksLikeHook(value.node.callee);
    for (const [index, operand] of value.operands.entries()) {
      if (operand.id < 0) continue;
      const way = isHook ? wayIntoHook(value, index, ways[id]) : wayThrough(value, index, ways[id], uses[id]);
      // Only what is written inside is inspected, and not how its variables were made.
      ways[operand.id] |= operand.op === 'load' || operand.op === 'closure' ? way & ~INSPECTED : way;
    }
  }
  return ways;
}

function wayIntoHook({ operands, node }: ValueOf<'call'>, index: number, own: number): number {
  if (index > 1 && operands[index].op === 'array') return KEPT | LISTED | INSPECTED;
  return isCall(node) && calleeName(node.callee) === 'useCallback' ? own & ~(LISTED | INSPECTED) : KEPT | ESCAPES;
}

function wayThrough(user: Value, index: number, own: number, use: number): number {
  switch (user.op) {
    case 'element':
      if (user.data.names[index] === 'ref') return ATTACHED | ESCAPES;
      return isHandlerName(user.data.names[index]) ? ESCAPES : SHOWN | ESCAPES;
    case 'object':
      return isHandlerName(user.data.names[index]) ? own & (KEPT | ESCAPES) : own & ~LISTED;
    case 'closure':
      return own & ~(LISTED | INSPECTED | ATTACHED);
    case 'operator':
      return own & (LISTED | INSPECTED);
    case 'call': {
      const isRunAtOnce = index === 0 || METHODS.get(user.data.method ?? '')?.callback || user.data.method === 'from';
      return (
        (own & (KEPT | INSPECTED)) | (use !== AS_HANDLER || own & LISTED ? CALLED : 0) | (isRunAtOnce ? 0 : ESCAPES)
      );
    }
    case 'return':
      return KEPT | RETURNED | ESCAPES;
    case 'store':
      return SHOWN | KEPT | ESCAPES;
    default:
      return own;
  }
}
