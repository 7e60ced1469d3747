// Which variables does the file assign, and which objects does it change in place?
import { type Call, calleeName, isCall, isMember, type Node, unwrap } from '../ast.ts';
import { type Binding, type FileScopes, lookUp, type Scope } from './scopes.ts';

export type Change = { name: string; scope: Scope } & (
  | { kind: 'mutation' }
  /** The variable is taken from `source`. */
  | { kind: 'alias'; source: Node }
  | { kind: 'call'; call: Call }
);

const PRIMITIVE_SYNTAX = /^((|String|Numeric|Boolean|Null|Template)Literal|(Binary|Unary|Update)Expression)$/;
const ITEM_METHODS = new Set(['get', 'find', 'findLast', 'at', 'values', 'entries']);

/** The variable that an expression is a part of: `cache` in `cache.get(id).users`. */
export function rootOf(expression: Node): Node {
  for (let node = unwrap(expression); ;) {
    if (isMember(node)) node = unwrap(node.object);
    else if (node.type === 'ChainExpression') node = unwrap(node.expression);
    else if (node.type === 'LogicalExpression') node = unwrap(node.left);
    else if (isCall(node) && isMember(node.callee) && ITEM_METHODS.has(calleeName(node.callee) ?? ''))
      node = node.callee;
    else return node;
  }
}

export function settleChanges(file: FileScopes, changes: readonly Change[]): void {
  for (const { name, scope, writes } of file.references) {
    const binding = writes ? lookUp(scope, name) : undefined;
    if (!binding) continue;
    binding.assigned = true;
    binding.assignedInClosure ||= scope.owner !== binding.scope.owner;
  }

  for (const change of changes) {
    const binding =
      change.kind === 'alias' && !PRIMITIVE_SYNTAX.test(change.source.type) && lookUp(change.scope, change.name);
    if (binding) binding.mayBeObject = true;
  }

  const mutated = new Set<Binding>();
  for (const { kind, name, scope } of changes) {
    // What the module does while it loads is over before anything renders.
    const binding = kind === 'mutation' && scope.owner ? lookUp(scope, name) : undefined;
    if (binding) mutated.add(binding);
  }
  if (mutated.size === 0) return;

  // A change reaches what the variable was taken from, and for a parameter, what the file passes for it.
  const sources = new Map<Binding, [Node, Scope][]>();
  const add = (binding: Binding | undefined, source: Node, scope: Scope): void => {
    if (!binding) return;
    if (!sources.has(binding)) sources.set(binding, []);
    sources.get(binding)!.push([source, scope]);
  };
  for (const change of changes) {
    const binding = lookUp(change.scope, change.name);
    if (change.kind === 'alias') add(binding, change.source, change.scope);
    if (change.kind !== 'call' || !binding?.init || !change.scope.owner) continue;
    const callee = file.functions.get(unwrap(binding.init))?.node;
    for (const [index, param] of callee?.params.entries() ?? []) {
      const argument = change.call.arguments[index];
      if (argument && param.type === 'Identifier')
        add(lookUp(file.scopes.get(callee!), param.name), argument, change.scope);
    }
  }
  for (const binding of mutated) {
    binding.mutated = true;
    for (const [source, scope] of sources.get(binding) ?? []) {
      const root = rootOf(source);
      const origin = root.type === 'Identifier' ? lookUp(scope, root.name) : undefined;
      if (origin) mutated.add(origin);
    }
  }
}
