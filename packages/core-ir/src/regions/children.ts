// What does a row know of the component that it hands an item? If that is in this file, the row compares only the
// fields that it reads.
//   const Row = ({ item }) => <li>{item.name}</li>;
//   items.map((item) => <Row item={item} />)
import type { ModuleFacts } from '../infer/module.ts';
import { sourceOf, TAG, type Unit, type Value, type ValueOf } from '../lower/ir.ts';
import { isLiteral } from './extents.ts';

/** With more fields than this, a snapshot of the whole item makes shorter code. */
const MOST_FIELDS = 6;

export class Children {
  private readonly users = new Map<Value, Value[]>();
  private readonly indexed = new Set<Unit>();

  constructor(readonly module: ModuleFacts) {}

  /** The names that are read of `prop`, if it is an attribute of `element` and nothing else is done with it. */
  fieldsOf(prop: Value, element: Value | undefined): string[] | undefined {
    if (element?.op !== 'element' || element.data.names[0] !== TAG || !goesStraightToReact(element)) return undefined;
    const name = element.data.names[element.operands.indexOf(prop)];
    const [tag] = element.operands;
    const unit = tag.op === 'global' && !RESERVED.has(name) ? this.module.componentOf(tag.data.binding) : undefined;
    if (!unit || unit.params.length === 0) return undefined;
    const members = this.membersOf([this.index(unit).params[0]]);
    const fields = members && this.membersOf(members.filter((member) => nameOf(member) === name));
    const names = fields && [...new Set(fields.map(nameOf))];
    return names && names.length <= MOST_FIELDS ? names : undefined;
  }

  /**
   * In `<Row item={item} onPick={() => pick(id)} />`, a `memo` row only shows a change in place to the item because
   * the handler is new. Gives the elements for which each literal has to do that: one of their props is enough.
   */
  memoRowsIn({ values }: Unit, isInRow: boolean): Map<Value, ValueOf<'element'>[]> {
    const found = new Map<Value, ValueOf<'element'>[]>();
    for (const element of values) {
      if (!(isInRow || element.block.loop) || element.op !== 'element' || element.data.host) continue;
      const [tag] = element.operands;
      if (tag.op === 'global' && this.module.isFunction(tag.data.binding)) continue;
      for (const literal of newProps(element)) found.set(literal, [...(found.get(literal) ?? []), element]);
    }
    return found;
  }

  private index(unit: Unit): Unit {
    if (this.indexed.has(unit)) return unit;
    this.indexed.add(unit);
    const add = (value: Value, user: Value): void => {
      if (!this.users.get(value)?.push(user)) this.users.set(value, [user]);
    };
    for (const user of unit.values) {
      // A closure uses its variables through its captures.
      const captures = user.op === 'closure' ? this.index(user.data).captures : [];
      for (const [index, operand] of user.operands.entries()) add(operand, captures[index] ?? user);
    }
    return unit;
  }

  /** Each place where a named property of these values is read, unless they are used in another way too. */
  private membersOf(values: readonly Value[]): Value[] | undefined {
    const members: Value[] = [];
    const copies = new Set(values);
    for (const copy of copies) {
      for (const user of this.users.get(copy) ?? []) {
        if (user.op === 'member') members.push(user);
        else if (COPIES.has(user.op)) copies.add(user);
        else if (user.op !== 'branch' && !(user.op === 'operator' && BY_IDENTITY.has(user.data))) return undefined;
      }
    }
    return members;
  }
}

const RESERVED = new Set([TAG, '...', 'key', 'ref', 'children']);
/** The props for which a call gives text, as a rule. */
const TEXTS = new Set(['key', 'className', 'children']);
const COPIES = new Set<Value['op']>(['assign', 'load', 'enclose', 'capture']);
const BY_IDENTITY = new Set(['!', '===', '!==', 'typeof']);

const nameOf = (member: Value): string => (member.op === 'member' ? member.data.name : '');

/** A literal that the row always makes for the element, or else all that may be new, the results of calls too. */
function newProps({ operands, block, data }: ValueOf<'element'>): Value[] {
  const isOwn = (value: Value): boolean => isLiteral(value) && value.block.loop === block.loop;
  const sources = operands.map(sourceOf);
  const sure = sources.find(isOwn);
  if (sure) return [sure];
  return sources.flatMap((source, index) => {
    const mayBeNew = (value: Value): boolean =>
      isOwn(value) || (value.op === 'call' && value.block.loop === block.loop && !TEXTS.has(data.names[index]));
    return (source.op === 'join' ? source.operands : [source]).filter(mayBeNew);
  });
}

/** A component that is given an element may look at its props, as `Tabs` does at those of a `Tab`. */
export function goesStraightToReact(value: Value): boolean {
  for (let { parent } = value; parent; parent = parent.parent)
    if (parent.op !== 'join' && !(parent.op === 'element' && parent.data.host)) return false;
  return value.statement.kind === 'result' || value.statement.node.type === 'ReturnStatement';
}
