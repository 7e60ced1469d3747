// Where does each value end up? That decides what has to happen to it when something in it changes in place.
import { calleeName, isCall } from '../ast.ts';
import { mayBeDependencyList } from '../guesses/functions.ts';
import { givesTextOfContent } from '../guesses/methods.ts';
import { isHandlerName, looksLikeHook } from '../guesses/names.ts';
import type { Unit, Value, ValueOf } from '../lower/ir.ts';
import { METHODS } from '../tables/methods.ts';
import { Use } from './uses.ts';

/** Where a value ends up. */
export const enum Way {
  NONE = 0,
  /** In an element, and not as a handler. React only sees a change if it is new. */
  SHOWN = 1 << 0,
  /** With a hook, or with the function's caller. An effect may depend on its identity. */
  KEPT = 1 << 1,
  RETURNED = 1 << 2,
  /** It is called during the render, or given to a call. */
  CALLED = 1 << 3,
  /** It is an item of a dependency list. */
  LISTED = 1 << 4,
  /** It is worked out for a dependency list, to show a change in place: `[JSON.stringify(filter)]`. */
  INSPECTED = 1 << 5,
  /** It is given to other code, which may keep it, and call it at any time. */
  ESCAPES = 1 << 6,
  /** It is an element's `ref`. */
  ATTACHED = 1 << 7,
}

export function findWays({ values }: Unit, uses: readonly Use[]): Way[] {
  const ways: Way[] = Array(values.length).fill(0);
  for (let id = values.length - 1; id >= 0; id--) {
    const value = values[id];
    if (ways[id] & Way.LISTED && isCall(value.node) && givesTextOfContent(calleeName(value.node.callee) ?? ''))
      ways[id] |= Way.INSPECTED;
    const isHook = value.op === 'call' && isCall(value.node) && looksLikeHook(value.node.callee);
    for (let index = 0; index < value.operands.length; index++) {
      const operand = value.operands[index];
      if (operand.id < 0) continue;
      const way = isHook ? wayIntoHook(value, index, ways[id]) : wayThrough(value, index, ways[id], uses[id]);
      // Only what is written inside is inspected, and not how its variables were made.
      ways[operand.id] |= operand.op === 'load' || operand.op === 'closure' ? way & ~Way.INSPECTED : way;
    }
  }
  return ways;
}

function wayIntoHook({ operands, node }: ValueOf<'call'>, index: number, own: Way): Way {
  if (operands[index].op === 'array' && mayBeDependencyList(index - 1)) return Way.KEPT | Way.LISTED | Way.INSPECTED;
  return isCall(node) && calleeName(node.callee) === 'useCallback'
    ? own & ~(Way.LISTED | Way.INSPECTED)
    : Way.KEPT | Way.ESCAPES;
}

function wayThrough(user: Value, index: number, own: Way, use: Use): Way {
  switch (user.op) {
    case 'element':
      if (user.data.names[index] === 'ref') return Way.ATTACHED | Way.ESCAPES;
      return isHandlerName(user.data.names[index]) ? Way.ESCAPES : Way.SHOWN | Way.ESCAPES;
    case 'object':
      return isHandlerName(user.data.names[index]) ? own & (Way.KEPT | Way.ESCAPES) : own & ~Way.LISTED;
    case 'closure':
      return own & ~(Way.LISTED | Way.INSPECTED | Way.ATTACHED);
    case 'operator':
      return own & (Way.LISTED | Way.INSPECTED);
    case 'call': {
      const isRunAtOnce = index === 0 || METHODS.get(user.data.method ?? '')?.callback || user.data.method === 'from';
      return (
        (own & (Way.KEPT | Way.INSPECTED)) |
        (use !== Use.HANDLER || own & Way.LISTED ? Way.CALLED : 0) |
        (isRunAtOnce ? 0 : Way.ESCAPES)
      );
    }
    case 'return':
      return Way.KEPT | Way.RETURNED | Way.ESCAPES;
    case 'store':
      return Way.SHOWN | Way.KEPT | Way.ESCAPES;
    default:
      return own;
  }
}
