// How is each value used? A function that is only ever a handler reads nothing while React renders.
import { calleeName, isCall } from '../ast.ts';
import { isHandlerName, isRenderPropName } from '../discover/names.ts';
import type { Unit, Value } from '../lower/ir.ts';
import { isMemberOfPrimitives } from '../tables/methods.ts';

export const AS_HANDLER = 1;
export const AS_DATA = 2;
export const AS_RENDER_PROP = 4;
/** It is asked for a member that no primitive has. */
export const AS_OBJECT = 8;

export function findUses({ values }: Unit): number[] {
  const uses: number[] = Array(values.length).fill(0);
  // Only joins and holds name later values.
  for (const { id, op, operands } of values)
    if (op === 'join' || op === 'enclose')
      for (const operand of operands) if (operand.id > id) uses[operand.id] = AS_DATA;
  for (let id = values.length - 1; id >= 0; id--) {
    const value = values[id];
    for (const [index, { id: used }] of value.operands.entries())
      if (used >= 0) uses[used] |= useBy(value, index, uses[id]);
  }
  return uses;
}

function useBy(user: Value, index: number, own: number): number {
  switch (user.op) {
    case 'element':
    case 'object': {
      const name = user.data.names[index];
      return isHandlerName(name) ? AS_HANDLER : isRenderPropName(name) ? AS_DATA | AS_RENDER_PROP : AS_DATA;
    }
    case 'load':
    case 'join':
    case 'enclose':
      return own;
    case 'assign':
      return own || AS_HANDLER;
    case 'closure':
    case 'array':
      return own & ~AS_OBJECT || AS_HANDLER;
    case 'member':
      return isMemberOfPrimitives(user.data.name) ? AS_DATA : AS_DATA | AS_OBJECT;
    case 'call': {
      const { method } = user.data;
      if (index === 0 && own !== AS_HANDLER && method !== undefined && !isMemberOfPrimitives(method))
        return AS_DATA | AS_OBJECT;
      const name = (isCall(user.node) && calleeName(user.node.callee)) || '';
      if (!name.startsWith('use')) return own === AS_HANDLER ? own : AS_DATA;
      if (name === 'useCallback') return own || AS_HANDLER;
      return /^use(Layout|Insertion)?Effect$/.test(name) ? AS_HANDLER : AS_DATA;
    }
    default:
      return AS_DATA;
  }
}
