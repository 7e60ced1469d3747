import type { Unit, Value, ValueOf } from './ir.ts';

export interface OperandUse {
  user: Value;
  /** Which of its operands the value is. */
  index: number;
}

/** The uses of each value, in a function and its closures. A closure uses its variables through its captures. */
export function usesIn(unit: Unit, meet?: (closure: ValueOf<'closure'>) => void): Map<Value, OperandUse[]> {
  const uses = new Map<Value, OperandUse[]>();
  const units = [unit];
  for (const { values } of units) {
    for (const value of values) {
      const captures = value.op === 'closure' ? value.data.captures : undefined;
      if (value.op === 'closure') {
        units.push(value.data);
        meet?.(value);
      }
      for (let index = 0; index < value.operands.length; index++) {
        const operand = value.operands[index];
        const use = { user: captures?.[index] ?? value, index };
        if (!uses.get(operand)?.push(use)) uses.set(operand, [use]);
      }
    }
  }
  return uses;
}
