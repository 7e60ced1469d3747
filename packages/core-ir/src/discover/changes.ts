// Which variables does the file assign, and which objects does it change in place?
import { type Call, calleeName, isCall, isMember, type Node, paramsOf, stringValue, unwrap } from '../ast.ts';
import { type Binding, type FileScopes, lookUp, type Scope } from './scopes.ts';

export type Change = { name: string; scope: Scope } & (
  | { kind: 'mutation' }
  /** `api.delete(url)`, which is no mutation where unknown code made the variable's value. */
  | { kind: 'request' }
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

/** Whether the first argument is text with a slash in it. */
export function takesUrl({ arguments: [first] }: Call): boolean {
  const hasSlash = (node: Node): boolean =>
    node.type === 'BinaryExpression'
      ? hasSlash(node.right) || hasSlash(node.left)
      : node.type === 'TemplateLiteral'
        ? node.quasis.some(({ value }) => value.raw.includes('/'))
        : !!stringValue(node)?.includes('/');
  return !!first && hasSlash(first);
}

export function settleChanges(file: FileScopes, changes: readonly Change[]): void {
  for (const { name, scope, writes } of file.references) if (writes) noteAssignment(name, scope);
  const mutated = new Set<Binding>();
  for (const change of changes) noteChange(change, mutated);
  if (mutated.size > 0) spread(mutated, file, changes);
}

function noteAssignment(name: string, scope: Scope): void {
  const binding = lookUp(scope, name);
  if (!binding) return;
  binding.assigned = true;
  binding.assignedInClosure ||= scope.owner !== binding.scope.owner;
}

function noteChange(change: Change, mutated: Set<Binding>): void {
  const binding = change.kind === 'call' ? undefined : lookUp(change.scope, change.name);
  if (!binding) return;
  const isClient = (): boolean => !!binding.imported || (!!binding.init && isCall(unwrap(binding.init)));
  const mutates = change.kind === 'mutation' || (change.kind === 'request' && !isClient());
  // What the module does while it loads is over before anything renders.
  if (mutates && change.scope.owner) mutated.add(binding);
  if (change.kind === 'alias' && binding.assigned && !PRIMITIVE_SYNTAX.test(change.source.type))
    binding.mayBeObject = true;
}

/** A change reaches what the variable was taken from, and for a parameter, what the file passes for it. */
function spread(mutated: Set<Binding>, file: FileScopes, changes: readonly Change[]): void {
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
    if (!callee) continue;
    for (const [index, param] of paramsOf(callee).entries()) {
      const argument = change.call.arguments[index];
      if (argument && param.type === 'Identifier')
        add(lookUp(file.scopes.get(callee), param.name), argument, change.scope);
    }
  }
  for (const binding of mutated) {
    binding.mutated = true;
    // Inside a class, its name is a variable of its own.
    if (binding.kind === 'function' && binding.init?.type === 'ClassDeclaration')
      mutated.add(lookUp(binding.scope.parent, binding.name)!);
    for (const [source, scope] of sources.get(binding) ?? []) {
      const root = rootOf(source);
      const origin = root.type === 'Identifier' ? lookUp(scope, root.name) : undefined;
      if (origin) mutated.add(origin);
    }
  }
}
