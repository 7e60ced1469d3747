import type { Block, Unit, Value, ValueOf } from './ir.ts';

const printId = ({ id }: Value): string => (id < 0 ? `^${-id}` : `%${id}`);

function detailOf(value: Value): string {
  switch (value.op) {
    case 'cell':
    case 'assign':
    case 'load':
    case 'global':
      return value.data.name;
    case 'join':
    case 'enclose':
      return value.data.binding?.name ?? '';
    case 'member':
      return `${value.data.optional ? '?.' : '.'}${value.data.name}`;
    case 'call':
      return value.data.construct ? 'new' : value.data.method === undefined ? '' : `.${value.data.method}`;
    case 'object':
    case 'element':
      return `[${value.data.names.join(' ')}]`;
    case 'operator':
    case 'rest':
    case 'opaque':
    case 'store':
      return value.data ?? '';
    default:
      return '';
  }
}

const depthOf = ({ parent }: Block): number => (parent ? depthOf(parent) + 1 : 0);

/** One line for each value, indented by its block. A later phase adds its notes, and prints the nested functions. */
export function printUnit(
  unit: Unit,
  note: (value: Value) => string = () => '',
  nested = (closure: ValueOf<'closure'>): string => printUnit(closure.data),
): string {
  const lines = unit.captures.map((capture) => `${printId(capture)} = capture ${capture.data.name}`);
  for (const value of unit.values) {
    if (value.op === 'mark') continue;
    const indent = '  '.repeat(depthOf(value.block));
    const text =
      indent +
      [`${printId(value)} =`, value.op, detailOf(value), ...value.operands.map(printId)].filter(Boolean).join(' ');
    const remark = note(value);
    lines.push(remark ? `${text.padEnd(44)} ; ${remark}` : text);
    if (value.op === 'closure') lines.push(nested(value).replaceAll(/^/gm, `${indent}  | `));
  }
  return lines.join('\n');
}
