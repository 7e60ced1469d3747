// Which fields of its props does a component read?
import type { Unit, Value } from '../lower/ir.ts';

/** By the name of a prop. There is no list for one that is used in another way too, and no entry for one that is unused. */
export type FieldsRead = Map<string, string[] | undefined>;

const COPIES = new Set<Value['op']>(['assign', 'load', 'enclose', 'capture']);
const BY_IDENTITY = new Set(['!', '===', '!==', 'typeof']);

const nameOf = (member: Value): string => (member.op === 'member' ? member.data.name : '');

/** Who uses each value, in a function and its closures. A closure uses its variables through its captures. */
export function usersIn(unit: Unit, users = new Map<Value, Value[]>()): Map<Value, Value[]> {
  for (const user of unit.values) {
    if (user.op === 'closure') usersIn(user.data, users);
    const captures = user.op === 'closure' ? user.data.captures : [];
    for (const [index, operand] of user.operands.entries())
      if (!users.get(operand)?.push(captures[index] ?? user)) users.set(operand, [captures[index] ?? user]);
  }
  return users;
}

/** Each place where a named property of these values is read, unless they are used in another way too. */
function membersOf(values: readonly Value[], users: ReadonlyMap<Value, Value[]>): Value[] | undefined {
  const members: Value[] = [];
  const copies = new Set(values);
  for (const copy of copies) {
    for (const user of users.get(copy) ?? []) {
      if (user.op === 'member') members.push(user);
      else if (COPIES.has(user.op)) copies.add(user);
      else if (user.op !== 'branch' && !(user.op === 'operator' && BY_IDENTITY.has(user.data))) return undefined;
    }
  }
  return members;
}

/** Gives nothing if the props are used as a whole. */
export function fieldsReadIn(unit: Unit): FieldsRead | undefined {
  const users = usersIn(unit);
  const props = unit.params.length > 0 ? membersOf([unit.params[0]], users) : undefined;
  if (!props) return undefined;
  const read: FieldsRead = new Map();
  for (const name of new Set(props.map(nameOf))) {
    const fields = membersOf(
      props.filter((prop) => nameOf(prop) === name),
      users,
    );
    read.set(name, fields && [...new Set(fields.map(nameOf))]);
  }
  return read;
}
