// Which variables does the file assign, and which objects does it change in place?
import { type Call, calleeName, isCall, isMember, isPair, memberName, type Node, paramsOf, unwrap } from '../ast.ts';
import { givesItems } from '../guesses/methods.ts';
import { type Binding, type FileScopes, lookUp, type Scope } from './scopes.ts';

export type Change = { name: string; scope: Scope } & (
  | { kind: 'mutation' }
  /** `api.delete(url)` or `api.abort()`, which is no mutation where unknown code made the variable's value. */
  | { kind: 'doubtful' }
  /** From here to the end of the block, the variable holds an object of its own: `list = [...list];` */
  | { kind: 'copy' }
  /** The variable is taken from `source`. */
  | { kind: 'alias'; source: Node; self: Node | undefined }
  /** The method of this name gives the items of `list` to a callback. */
  | { kind: 'each'; call: Call; list: Node; self: Node | undefined }
  | { kind: 'call'; call: Call }
);

const PRIMITIVE_SYNTAX = /^((|String|Numeric|Boolean|Null|Template)Literal|(Binary|Unary|Update)Expression)$/;
/** The variable that an expression is a part of: `cache` in `cache.get(id).users`. */
export function rootOf(expression: Node): Node {
  for (let node = unwrap(expression); ;) {
    if (isMember(node)) node = unwrap(node.object);
    else if (node.type === 'ChainExpression') node = unwrap(node.expression);
    else if (node.type === 'LogicalExpression') node = unwrap(node.left);
    else if (isCall(node) && isMember(node.callee) && givesItems(calleeName(node.callee) ?? '')) node = node.callee;
    else return node;
  }
}

/** What has the same items as this list: `table` for `Object.values(table).filter(isOpen)`. */
export function holderOfItems(list: Node): Node {
  const node = unwrap(list);
  if (!isCall(node) || !isMember(node.callee)) return node;
  const { object } = node.callee;
  const name = memberName(node.callee) ?? '';
  if (calleeName(object) === 'Object') return ((name === 'values' || name === 'entries') && node.arguments[0]) || node;
  return name === 'filter' || name === 'slice' ? holderOfItems(object) : node;
}

export function settleChanges(file: FileScopes, changes: readonly Change[]): void {
  for (const { name, scope, writes } of file.references) if (writes) noteAssignment(name, scope);
  const mutated = new Set<Binding>();
  const copies = new Map<Binding, Scope>();
  for (const change of changes) noteChange(change, mutated, copies);
  if (mutated.size > 0) spread(mutated, file, changes);
}

function noteAssignment(name: string, scope: Scope): void {
  const binding = lookUp(scope, name);
  if (!binding) return;
  binding.assigned = true;
  binding.assignedInClosure ||= scope.owner !== binding.scope.owner;
}

/** `copies` has the block in which each variable holds a copy, as far as the walk has come. */
function noteChange(change: Change, mutated: Set<Binding>, copies: Map<Binding, Scope>): void {
  const binding = change.kind === 'call' || change.kind === 'each' ? undefined : lookUp(change.scope, change.name);
  if (!binding) return;
  if (change.kind === 'alias') {
    copies.delete(binding);
    if (binding.assigned && !PRIMITIVE_SYNTAX.test(change.source.type)) binding.mayBeObject = true;
  } else if (change.kind === 'copy') {
    if (!binding.assignedInClosure) copies.set(binding, change.scope);
  } else {
    const isForeign = !!binding.imported || (!!binding.init && isCall(unwrap(binding.init)));
    if ((change.kind === 'mutation' || !isForeign) && !liesIn(change.scope, copies.get(binding))) mutated.add(binding);
  }
}

/** Whether a scope is `block`, or lies in it and in the same function. */
function liesIn(scope: Scope | undefined, block: Scope | undefined): boolean {
  for (; block && scope && scope.owner === block.owner; scope = scope.parent) if (scope === block) return true;
  return false;
}

/** The variables of a pattern, but for a rest, which is a copy. */
export function namesIn(pattern: Node | null): string[] {
  if (!pattern) return [];
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'AssignmentPattern') return namesIn(pattern.left);
  if (pattern.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn);
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((property) => (isPair(property) ? namesIn(property.value) : []));
}

/** What the callback of an array method is given. That of `reduce` starts with the total. */
function argumentsOfCallback(method: string, { arguments: [, start] }: Call, list: Node): Node[] {
  const items = holderOfItems(list);
  return method.startsWith('reduce') ? [start ?? items, items] : [items];
}

/** What each variable is taken from, and for a parameter, what the file passes for it. */
function sourcesOf(file: FileScopes, changes: readonly Change[]): Map<Binding, [Node, Change][]> {
  const sources = new Map<Binding, [Node, Change][]>();
  const add = (binding: Binding | undefined, source: Node, change: Change): void => {
    if (binding && !sources.get(binding)?.push([source, change])) sources.set(binding, [[source, change]]);
  };
  const pass = (callee: Node, args: readonly Node[], change: Change): void => {
    const init = callee.type === 'Identifier' ? lookUp(change.scope, callee.name)?.init : callee;
    const node = init && file.functions.get(unwrap(init))?.node;
    if (!node) return;
    for (const [index, param] of paramsOf(node).slice(0, args.length).entries())
      for (const name of namesIn(param)) add(lookUp(file.scopes.get(node), name), args[index], change);
  };
  for (const change of changes) {
    if (change.kind === 'alias') add(lookUp(change.scope, change.name), change.source, change);
    else if (change.kind === 'call') pass(unwrap(change.call.callee), change.call.arguments, change);
    else if (change.kind === 'each')
      pass(change.call.arguments[0], argumentsOfCallback(change.name, change.call, change.list), change);
  }
  return sources;
}

/** A change reaches what the variable was taken from. */
function spread(mutated: Set<Binding>, file: FileScopes, changes: readonly Change[]): void {
  const sources = sourcesOf(file, changes);
  for (const binding of mutated) {
    binding.mutated = true;
    // Inside a class, its name is a variable of its own.
    if (binding.kind === 'function' && binding.init?.type === 'ClassDeclaration')
      mutated.add(lookUp(binding.scope.parent, binding.name)!);
    for (const [source, change] of sources.get(binding) ?? []) {
      const root = rootOf(source);
      const self = root.type === 'ThisExpression' && 'self' in change ? change.self : undefined;
      const name = self ?? root;
      const origin = name.type === 'Identifier' ? lookUp(change.scope, name.name) : undefined;
      if (origin) mutated.add(origin);
      else if (self) file.stateful.add(self);
    }
  }
}
