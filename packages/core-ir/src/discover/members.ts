// The components that hang on another, or stand in an object: `Menu.Item`. Each gets a variable of its own here, so that
// what one of them reads is not held against all.
import {
  calleeName,
  isCall,
  isFunctionExpression,
  isMember,
  isPair,
  memberName,
  type Node,
  type Program,
  propertyName,
  unwrap,
} from '../ast.ts';
import { isComponentName, isSurelyComponentName } from '../guesses/names.ts';
import { type Binding, lookUp, newBinding } from './scopes.ts';

/** The name under which `Object.assign(Base, { Item })` has `Base`. */
export const BASE = '';

export class Members {
  private readonly found = new Map<Binding, Map<string, Binding>>();
  private assigned: Map<string, [string, Node][]> | undefined;

  constructor(private readonly program: Program) {}

  of(binding: Binding): ReadonlyMap<string, Binding> {
    let members = this.found.get(binding);
    if (members) return members;
    this.found.set(binding, (members = new Map()));
    const { name, scope, assigned } = binding;
    if (assigned || scope.owner || !(isComponentName(name) || name === 'default')) return members;
    for (const [member, value] of this.entriesOf(binding))
      members.set(member, newBinding({ type: 'Identifier', name: member || name }, 'const', scope, Infinity, value));
    return members;
  }

  private entriesOf({ name, init }: Binding): [string, Node][] {
    const node = init && unwrap(init);
    const isAssigning = node && isCall(node) && isMember(node.callee) && calleeName(node.callee) === 'assign';
    const entries = (isAssigning ? node.arguments : [node]).flatMap(componentsIn);
    if (isAssigning && node.arguments[0]) entries.push([BASE, node.arguments[0]]);
    return entries.concat(this.assignedTo(name).filter(([member]) => isComponentName(member)));
  }

  /** The members that statements of the module assign to a variable. */
  private assignedTo(name: string): [string, Node][] {
    return (this.assigned ??= assignmentsIn(this.program)).get(name) ?? [];
  }

  /** The functions that later statements put on an object of the module. */
  attachedTo({ name, scope, imported }: Binding): [string, Node][] {
    if (scope.owner || imported) return [];
    const mayBeFunction = (node: Node): boolean => isFunctionExpression(node) || node.type === 'Identifier';
    return this.assignedTo(name).filter(([member, value]) => !isComponentName(member) && mayBeFunction(unwrap(value)));
  }

  /** What a path from a variable names, as far as that is known, and the rest of the path. It may lead to an import. */
  resolve(binding: Binding, path: readonly string[], depth = 0): [Binding, string[]] {
    const member = this.of(binding).get(path[0] ?? BASE);
    if (member) return this.resolve(member, path.slice(1), depth);
    const init = binding.init && !binding.assigned && depth < 8 ? unwrap(binding.init) : undefined;
    const other = init?.type === 'Identifier' ? lookUp(binding.scope, init.name) : undefined;
    return other && !other.assigned ? this.resolve(other, path, depth + 1) : [binding, [...path]];
  }
}

function assignmentsIn({ body }: Program): Map<string, [string, Node][]> {
  const found = new Map<string, [string, Node][]>();
  for (const statement of body) {
    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (assignment?.type !== 'AssignmentExpression' || !isMember(assignment.left)) continue;
    const object = unwrap(assignment.left.object);
    const entry: [string, Node] = [memberName(assignment.left) ?? 'x', assignment.right];
    if (object.type === 'Identifier' && !found.get(object.name)?.push(entry)) found.set(object.name, [entry]);
  }
  return found;
}

function componentsIn(each: Node | undefined): [string, Node][] {
  const node = each && unwrap(each);
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property): [string, Node][] => {
    const name = isPair(property) ? propertyName(property.key, property.computed) : undefined;
    return name && isPair(property) && isSurelyComponentName(name) ? [[name, property.value]] : [];
  });
}
