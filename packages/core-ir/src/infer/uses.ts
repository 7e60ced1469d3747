// How is each value used? A function that is only ever a handler reads nothing while React renders.
import { calleeName, isCall } from '../ast.ts';
import { isHandlerName, isRenderPropName } from '../guesses/names.ts';
import type { Unit, Value } from '../lower/ir.ts';
import { isMemberOfPrimitives } from '../tables/methods.ts';

/** How a value is used. */
export const enum Use {
  NONE = 0,
  HANDLER = 1 << 0,
  DATA = 1 << 1,
  RENDER_PROP = 1 << 2,
  /** It is asked for a member that no primitive has. */
  OBJECT = 1 << 3,
}

export function findUses({ values }: Unit): Use[] {
  const uses: Use[] = Array(values.length).fill(0);
  // Only joins and holds name later values.
  for (const { id, op, operands } of values)
    if (op === 'join' || op === 'enclose')
      for (const operand of operands) if (operand.id > id) uses[operand.id] = Use.DATA;
  for (let id = values.length - 1; id >= 0; id--) {
    const value = values[id];
    for (let index = 0; index < value.operands.length; index++) {
      const used = value.operands[index].id;
      if (used >= 0) uses[used] |= useBy(value, index, uses[id]);
    }
  }
  return uses;
}

function useBy(user: Value, index: number, own: Use): Use {
  switch (user.op) {
    case 'element':
    case 'object': {
      const name = user.data.names[index];
      return isHandlerName(name) ? Use.HANDLER : isRenderPropName(name) ? Use.DATA | Use.RENDER_PROP : Use.DATA;
    }
    case 'load':
    case 'join':
    case 'enclose':
      return own;
    case 'assign':
      return own || Use.HANDLER;
    case 'closure':
    case 'array':
      return own & ~Use.OBJECT || Use.HANDLER;
    case 'member':
      return isMemberOfPrimitives(user.data.name) ? Use.DATA : Use.DATA | Use.OBJECT;
    case 'call': {
      const { method } = user.data;
      if (index === 0 && own !== Use.HANDLER && method !== undefined && !isMemberOfPrimitives(method))
        return Use.DATA | Use.OBJECT;
      const name = (isCall(user.node) && calleeName(user.node.callee)) || '';
      if (!name.startsWith('use')) return own === Use.HANDLER ? own : Use.DATA;
      if (name === 'useCallback') return own || Use.HANDLER;
      return /^use(Layout|Insertion)?Effect$/.test(name) ? Use.HANDLER : Use.DATA;
    }
    default:
      return Use.DATA;
  }
}
