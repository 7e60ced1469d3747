import type { Call, FunctionNode, Name, Node } from '../ast.ts';

export type BindingKind = 'const' | 'let' | 'var' | 'param' | 'function' | 'import';

export interface Binding {
  name: string;
  kind: BindingKind;
  node: Name;
  scope: Scope;
  /** How many references precede the end of its declaration. */
  order: number;
  /** The function or class that it declares, or its initialiser. That of the module's `const { now } = Date` is `Date.now`. */
  init: Node | undefined;
  /** The name is `*` for a namespace. */
  imported: { source: string; name: string } | undefined;
  /** It is assigned after its declaration. */
  assigned: boolean;
  assignedInClosure: boolean;
  /** It is given something that may not be a primitive. Only known of variables that are assigned. */
  mayBeObject: boolean;
  /** A function changes its object in place. */
  mutated: boolean;
}

export interface Scope {
  parent: Scope | undefined;
  /** `undefined` for the scopes of the module. */
  owner: FunctionInfo | undefined;
  bindings: Map<string, Binding> | undefined;
}

/** The nodes around a function that say what it is for: declarators, calls, properties and the like. */
export interface Context {
  node: Node;
  up: Context | undefined;
}

export interface FunctionInfo {
  node: FunctionNode;
  parent: FunctionInfo | undefined;
  context: Context | undefined;
  /** The scope that the function stands in. */
  outer: Scope;
  /** How many references precede it. */
  order: number;
  /** In its own body or a nested function's. */
  hasJsx: boolean;
  hasStyledJsx: boolean;
  /** A use of `eval` or `with`, or a `TooDeep`, here or in a nested function. */
  dynamic: Node | undefined;
  /** Calls in its own body. A method call has no name. */
  calls: Reference[];
}

/** One mention of a variable. */
export interface Reference {
  name: string;
  scope: Scope;
  writes: boolean;
  /** The call whose callee it is. */
  call: Call | undefined;
}

/** A range of `FileScopes.references`. */
export interface Span {
  from: number;
  to: number;
}

export interface Rewrites {
  /** Expressions to lower in the place of others, for a report that asks what an edit would do. */
  substitutes?: ReadonlyMap<Node, Node>;
  /** The lists whose variables get a copy before each of these statements. */
  copies?: ReadonlyMap<Node, readonly Binding[]>;
}

export interface FileScopes extends Rewrites {
  module: Scope;
  /** By the node that opens the scope. A function has one for its parameters, and its body another. */
  scopes: Map<Node, Scope>;
  functions: Map<Node, FunctionInfo>;
  references: Reference[];
  /** For loops, and for the statements of a block in which something `isMadeOnDemand`. */
  spans: Map<Node, Span>;
  /** Every name that is declared or mentioned. */
  names: Set<string>;
  /** Variables that are passed to a call, or as a JSX attribute. */
  handed: { name: string; scope: Scope; to: Node }[];
  /** Classes and object literals with a method that changes `this`. */
  stateful: Set<Node>;
}

export function lookUp(scope: Scope | undefined, name: string): Binding | undefined {
  for (; scope; scope = scope.parent) {
    const binding = scope.bindings?.get(name);
    if (binding) return binding;
  }
  return undefined;
}

export const newBinding = (node: Name, kind: BindingKind, scope: Scope, order: number, init?: Node): Binding => ({
  name: node.name,
  kind,
  node,
  scope,
  order,
  init,
  imported: undefined,
  assigned: false,
  assignedInClosure: false,
  mayBeObject: false,
  mutated: false,
});

export const newFunctionInfo = (node: FunctionNode, outer: Scope, order: number, context?: Context): FunctionInfo => ({
  node,
  parent: outer.owner,
  context,
  outer,
  order,
  hasJsx: false,
  hasStyledJsx: false,
  dynamic: undefined,
  calls: [],
});
