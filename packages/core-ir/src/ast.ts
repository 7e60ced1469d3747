// The core reads both ESTree and Babel's dialect of it. What differs between the two is settled here.
import type * as t from '@babel/types';

interface Placed {
  start?: number | null;
  end?: number | null;
}
interface Literal extends Placed {
  type: 'Literal';
  value: unknown;
  regex?: object;
}
interface Property extends Placed {
  type: 'Property';
  key: t.Expression;
  value: Node;
  kind: 'init' | 'get' | 'set';
  computed: boolean;
  method: boolean;
}
interface ChainExpression extends Placed {
  type: 'ChainExpression';
  expression: Node;
}
interface ClassMember extends Placed {
  type: 'MethodDefinition' | 'PropertyDefinition' | 'AccessorProperty';
  key: Node;
  value: Node | null;
  computed: boolean;
}
interface PrivateIdentifier extends Placed {
  type: 'PrivateIdentifier';
  name: string;
}

/** A front end with a small stack puts this above a node that lies too deep. The functions around it are skipped. */
interface TooDeep extends Placed {
  type: 'TooDeep';
  below: Node;
}

export type Node = t.Node | Literal | Property | ChainExpression | ClassMember | PrivateIdentifier | TooDeep;
export type Program = t.Program;
export type FunctionNode = t.Function;
export type Name = t.Identifier | t.JSXIdentifier;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;
export type Pair = t.ObjectProperty | Property;

export const isMember = (node: Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

export const isCall = (node: Node): node is t.CallExpression | t.OptionalCallExpression =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

export const isPair = (node: Node): node is Pair => node.type === 'Property' || node.type === 'ObjectProperty';

export const isFunctionExpression = (node: Node): node is t.FunctionExpression | t.ArrowFunctionExpression =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';

export const isOptional = (node: Node): boolean => 'optional' in node && node.optional === true;

/** The expression inside parentheses and type assertions. */
export function unwrap(node: Node): Node {
  for (;;) {
    switch (node.type) {
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
      case 'TypeCastExpression':
        node = node.expression;
        break;
      default:
        return node;
    }
  }
}

/** Without a `this` parameter, which only gives a type and takes no argument. */
export function paramsOf({ params }: FunctionNode): FunctionNode['params'] {
  const [first] = params;
  return first?.type === 'Identifier' && first.name === 'this' ? params.slice(1) : params;
}

export function stringValue(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The name of a property, where the source spells it out: `a.name`, `a['name']`, `a[0]`, `{ name: 1 }`. */
export function propertyName(key: Node, computed: boolean | null | undefined): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (key.type === 'NumericLiteral' || (key.type === 'Literal' && typeof key.value === 'number')) {
    return String(key.value);
  }
  return stringValue(key);
}

export const memberName = (node: Member): string | undefined => propertyName(node.property, node.computed);

/** The last name of a callee: `memo` for both `memo` and `React.memo`. */
export function calleeName(callee: Node): string | undefined {
  const node = unwrap(callee);
  if (node.type === 'Identifier') return node.name;
  return isMember(node) ? memberName(node) : undefined;
}

/** ESTree keeps directives among the statements, and Babel beside them. */
export function directiveOf(statement: Node): string | undefined {
  return 'directive' in statement && typeof statement.directive === 'string' ? statement.directive : undefined;
}

export function directivesOf(body: Node): string[] {
  if (body.type !== 'BlockStatement' && body.type !== 'Program') return [];
  const found = body.directives?.map((directive) => directive.value.value) ?? [];
  for (const statement of body.body) {
    const directive = directiveOf(statement);
    if (directive === undefined) break;
    found.push(directive);
  }
  return found;
}

/** A tag names a variable unless it is written in lower case, like `div`. */
export const isHostTag = (name: Node): boolean =>
  name.type === 'JSXNamespacedName' || (name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name));

export function attributeName({ name }: t.JSXAttribute): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`;
}

const NOT_CODE = new Set([
  'loc',
  'extra',
  'comments',
  'leadingComments',
  'trailingComments',
  'innerComments',
  'parent',
  'below',
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'superTypeArguments',
  'superTypeParameters',
  'returnType',
  'implements',
]);

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value && typeof value.type === 'string';

/** The children of any node, without its types and comments. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field in node) {
    const value: unknown = node[field as keyof Node];
    if (typeof value !== 'object' || NOT_CODE.has(field)) continue;
    for (const child of Array.isArray(value) ? value : [value]) if (isNode(child)) children.push(child);
  }
  return children;
}

/** Newer trees put the members of an enum into a body. */
export function enumInitialisers(node: Node): Node[] {
  if (node.type === 'TSEnumMember') return node.initializer ? [node.initializer] : [];
  return childrenOf(node).flatMap(enumInitialisers);
}

/** The declarator of `const list = []` or `const table = {}`. */
export function emptyDeclarator(node: Node): (t.VariableDeclarator & { id: t.Identifier }) | undefined {
  if (
    node.type !== 'VariableDeclaration' ||
    node.declarations.length > 1 ||
    (node.kind !== 'const' && node.kind !== 'let')
  )
    return undefined;
  const [{ id, init }] = node.declarations;
  const made = init && unwrap(init);
  const isEmpty =
    (made?.type === 'ArrayExpression' && made.elements.length === 0) ||
    (made?.type === 'ObjectExpression' && made.properties.length === 0);
  return isEmpty && id.type === 'Identifier' ? { ...node.declarations[0], id } : undefined;
}

/** Nothing can tell when these are made, as long as it is before their first mention. */
export const isMadeOnDemand = (node: Node): boolean => node.type === 'FunctionDeclaration' || !!emptyDeclarator(node);

/** Whether a function has `arguments`, or room for a rest parameter, to see what it is called with. */
export const showsItsCall = ({ type, params, body }: FunctionNode): boolean =>
  type !== 'ArrowFunctionExpression' ||
  (params.length < 2 && params[0]?.type !== 'RestElement' && !directivesOf(body).includes('use strict'));

export const runsToEnd = ({ async, generator }: FunctionNode): boolean => !async && !generator;
