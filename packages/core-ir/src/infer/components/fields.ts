// Which fields of its props does a component read?
import type { Field, FieldsRead } from '../../link/summary.ts';
import { NEVER, type Unit, type Value } from '../../lower/ir.ts';
import type { OperandUse } from '../../lower/users.ts';

const COPIES = new Set<Value['op']>(['assign', 'load', 'enclose', 'capture']);
const BY_IDENTITY = new Set(['!', '===', '!==', 'typeof']);

const nameOf = (member: Value): string => (member.op === 'member' ? member.data.name : '');

/** Each place where a named property of these values is read, unless they are used in another way too. */
function membersOf(values: readonly Value[], uses: ReadonlyMap<Value, OperandUse[]>): Value[] | undefined {
  const members: Value[] = [];
  const copies = new Set(values);
  for (const copy of copies) {
    for (const { user } of uses.get(copy) ?? []) {
      if (user.op === 'member') members.push(user);
      else if (COPIES.has(user.op)) copies.add(user);
      else if (user.op !== 'branch' && !(user.op === 'operator' && BY_IDENTITY.has(user.data))) return undefined;
    }
  }
  return members;
}

function fieldsOf(members: readonly Value[], isSure: (member: Value) => boolean): Field[] {
  const sure = new Set(members.filter(isSure).map(nameOf));
  return [...new Set(members.map(nameOf))].map((name) => ({ name, isSure: sure.has(name) }));
}

/** Gives nothing if the props are used as a whole. */
export function fieldsReadIn(unit: Unit, uses: ReadonlyMap<Value, OperandUse[]>): FieldsRead | undefined {
  const props = unit.params.length > 0 ? membersOf([unit.params[0]], uses) : undefined;
  if (!props) return undefined;
  const exit = unit.values.find(({ op }) => op === 'return' || op === 'throw')?.id ?? NEVER;
  const isSure = (member: Value): boolean =>
    unit.values[member.id] === member && member.block.kind === 'body' && member.id < exit;
  const read: FieldsRead = new Map();
  for (const name of new Set(props.map(nameOf))) {
    const fields = membersOf(
      props.filter((prop) => nameOf(prop) === name),
      uses,
    );
    read.set(name, fields && fieldsOf(fields, isSure));
  }
  return read;
}
