import type * as t from '@babel/types';
import { childrenOf, isFunctionExpression, isPair, type Node, propertyName, unwrap } from '../ast.ts';
import { lookUp } from '../discover/scopes.ts';
import type { Place } from '../text.ts';
import type { Builder } from './builder.ts';
import { lowerChain } from './chains.ts';
import { lowerClass, lowerClosure, lowerThis } from './closures.ts';
import type { Value } from './ir.ts';
import { lowerElement } from './jsx.ts';
import { lowerPattern, lowerTarget } from './patterns.ts';

/** Lowers an expression that can be replaced if it has a `place`. Its value is the last one emitted. */
export function lowerExpression(builder: Builder, wrapped: Node, place: Place | undefined): Value {
  const node = builder.file.substitutes?.get(unwrap(wrapped)) ?? unwrap(wrapped);
  const first = builder.values.length;
  if (!place || node === wrapped) return adopt(builder, lowerBare(builder, node), first, node, place);
  const isAsserted = wrapped.type !== 'ParenthesizedExpression' || wrapped.expression !== node;
  const value = adopt(builder, lowerBare(builder, node), first, node, isAsserted ? 'operand' : 'loose');
  if (isAsserted && (value.op === 'object' || value.op === 'array'))
    builder.unit.assertions.set(value, { node: wrapped, place });
  return value;
}

/** Makes `value` the expression whose parts are the values from `first` on. */
export function adopt<T extends Value>(
  builder: Builder,
  value: T,
  first: number,
  node: Node,
  place: Place | undefined,
): T {
  const { values } = builder;
  for (let id = value.first - 1; id >= first; id = values[id].first - 1) values[id].parent = value;
  value.first = first;
  value.node = node;
  value.place = builder.sealed ? undefined : place;
  return value;
}

/** An expression in a place that gives its name to a function or a class. */
export function lowerNamed(builder: Builder, node: Node, name: string | undefined): Value {
  const value = lowerExpression(builder, node, 'loose');
  const bare = value.node;
  const isAnonymous = (isFunctionExpression(bare) || bare.type === 'ClassExpression') && !('id' in bare && bare.id);
  if (name !== undefined && isAnonymous) builder.unit.names.set(value, name);
  return value;
}

export function lowerBare(builder: Builder, node: Node): Value {
  switch (node.type) {
    case 'Identifier':
      return node.name === 'arguments' ? lowerThis(builder, node) : builder.read(node.name, node);
    case 'Literal':
      return node.regex ? lowerRegExp(builder, node) : builder.emit('constant', node, [], 'other');
    case 'MemberExpression':
    case 'CallExpression':
    case 'ChainExpression':
    case 'OptionalMemberExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return lowerChain(builder, node);
    case 'JSXElement':
    case 'JSXFragment':
      return lowerElement(builder, node);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return lowerClosure(builder, node);
    case 'ObjectExpression':
      return lowerObject(builder, node.properties, node);
    case 'ArrayExpression':
      return builder.emit('array', node, lowerItems(builder, node.elements), undefined);
    case 'TemplateLiteral':
      return builder.emit('operator', node, lowerItems(builder, node.expressions), '`');
    case 'BinaryExpression':
      return builder.emit(
        'operator',
        node,
        [lowerExpression(builder, node.left, 'operand'), lowerExpression(builder, node.right, 'operand')],
        node.operator,
      );
    case 'UnaryExpression':
      return lowerUnary(builder, node);
    case 'LogicalExpression':
      return lowerLogical(builder, node);
    case 'ConditionalExpression':
      return lowerConditional(builder, node);
    case 'RegExpLiteral':
      return lowerRegExp(builder, node);
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
    case 'BigIntLiteral':
    case 'MetaProperty':
    case 'PrivateName':
    case 'PrivateIdentifier':
      return builder.emit('constant', node, [], 'other');
    case 'ThisExpression':
    case 'Super':
      return lowerThis(builder, node);
    case 'ClassExpression':
    case 'ClassDeclaration':
      return lowerClass(builder, node);
    case 'SequenceExpression':
      return passOn(builder, node, lowerItems(builder, node.expressions).at(-1)!);
    case 'AssignmentExpression':
      return lowerAssignment(builder, node);
    case 'UpdateExpression': {
      const target = lowerTarget(builder, node.argument);
      const before = target.read();
      target.write(builder.emit('operator', node, [before], node.operator));
      return builder.emit('operator', node, [before], node.operator);
    }
    case 'Import':
      return builder.emit('global', node, [], { name: 'import', binding: undefined });
    case 'ImportExpression':
      return lowerGlobalCall(builder, node, 'import', childrenOf(node), false);
    case 'AwaitExpression':
    case 'YieldExpression':
      return builder.emit('opaque', node, lowerItems(builder, childrenOf(node)), 'foreign');
    default:
      // Syntax that is newer than this file could do anything.
      return builder.emit('opaque', node, lowerParts(builder, node), 'write');
  }
}

const lowerParts = (builder: Builder, node: Node): Value[] =>
  childrenOf(node).map((child) => lowerExpression(builder, child, undefined));

const lowerLogical = (builder: Builder, node: t.LogicalExpression): Value =>
  lowerChoice(builder, node, lowerExpression(builder, node.left, 'operand'), () =>
    lowerExpression(builder, node.right, 'operand'),
  );

function lowerConditional(builder: Builder, node: t.ConditionalExpression): Value {
  const test = lowerExpression(builder, node.test, 'operand');
  const arms: Value[] = [];
  const arm = (expression: Node) => (): void => void arms.push(lowerExpression(builder, expression, 'loose'));
  builder.either(test, arm(node.consequent), arm(node.alternate));
  return builder.emit('join', node, arms, { binding: undefined, test });
}

function lowerGlobalCall(builder: Builder, node: Node, name: string, args: Node[], construct: boolean): Value {
  const callee = builder.emit('global', node, [], { name, binding: undefined });
  return builder.emit('call', node, [callee, ...builder.sealedIf(true, () => lowerItems(builder, args))], {
    method: undefined,
    optional: false,
    construct,
  });
}

/** A regular expression is an object with state, like any that `new` makes. */
const lowerRegExp = (builder: Builder, node: Node): Value => lowerGlobalCall(builder, node, 'RegExp', [], true);

const passOn = (builder: Builder, node: Node, value: Value): Value =>
  builder.emit('join', node, [value], { binding: undefined, test: value });

function lowerUnary(builder: Builder, node: t.UnaryExpression): Value {
  const argument = unwrap(node.argument);
  if (node.operator === 'delete') {
    const target = lowerTarget(builder, argument);
    return builder.emit('operator', node, [target.write(builder.emit('constant', node, [], 'undefined'))], 'delete');
  }
  // `typeof window` does not change while a program runs.
  if (node.operator === 'typeof' && argument.type === 'Identifier' && !lookUp(builder.scope, argument.name))
    return builder.emit('constant', node, [], 'other');
  return builder.emit('operator', node, [lowerExpression(builder, node.argument, 'operand')], node.operator);
}

/** `left`, or what `lowerRight` gives. */
function lowerChoice(builder: Builder, node: Node, left: Value, lowerRight: () => Value): Value {
  let right = left;
  builder.either(left, () => (right = lowerRight()));
  return builder.emit('join', node, [left, right], { binding: undefined, test: left });
}

function lowerAssignment(builder: Builder, node: t.AssignmentExpression): Value {
  const left = unwrap(node.left);
  if (left.type === 'ObjectPattern' || left.type === 'ArrayPattern') {
    const value = lowerExpression(builder, node.right, 'loose');
    lowerPattern(builder, left, value, false);
    return passOn(builder, node, value);
  }
  const target = lowerTarget(builder, left);
  const assign = (): Value => {
    const value = lowerNamed(builder, node.right, left.type === 'Identifier' ? left.name : undefined);
    target.write(value);
    return value;
  };
  if (node.operator === '=') return passOn(builder, node, assign());
  if (['&&=', '||=', '??='].includes(node.operator)) return lowerChoice(builder, node, target.read(), assign);
  const result = builder.emit(
    'operator',
    node,
    [target.read(), lowerExpression(builder, node.right, 'loose')],
    node.operator,
  );
  target.write(result);
  return passOn(builder, node, result);
}

/** The items of an array, or the arguments of a call. */
export function lowerItems(builder: Builder, nodes: readonly (Node | null)[]): Value[] {
  const items: Value[] = [];
  for (const node of nodes) {
    if (node?.type === 'SpreadElement') items.push(lowerSpread(builder, node, node.argument, 'item'));
    else if (node) items.push(lowerExpression(builder, node, 'loose'));
  }
  return items;
}

export function lowerSpread(builder: Builder, node: Node, argument: Node, op: 'item' | 'spread'): Value {
  const first = builder.values.length;
  const operands = [lowerExpression(builder, argument, 'loose')];
  return adopt(
    builder,
    op === 'item' ? builder.emit(op, node, operands, -1) : builder.emit(op, node, operands, undefined),
    first,
    node,
    undefined,
  );
}

function lowerObject(builder: Builder, properties: readonly Node[], node: Node): Value {
  const operands: Value[] = [];
  const data = { names: [] as string[], accessors: false };
  const add = (name: string | undefined, value: Value): void => {
    data.names.push(name ?? '');
    operands.push(value);
  };
  for (const property of properties) {
    if (property.type === 'SpreadElement') add('...', lowerSpread(builder, property, property.argument, 'spread'));
    if (!isPair(property) && property.type !== 'ObjectMethod') continue;
    const name = propertyName(property.key, property.computed);
    if (name === undefined) add(name, lowerExpression(builder, property.key, 'loose'));
    const accessor = 'kind' in property && (property.kind === 'get' || property.kind === 'set');
    data.accessors ||= accessor;
    const isFixed =
      accessor || ('method' in property && property.method) || ('shorthand' in property && property.shorthand);
    if (!isPair(property)) add(name, lowerClosure(builder, property));
    // A function takes its name from its key, which only a plain name can give it elsewhere.
    else if (
      isFixed ||
      (isFunctionExpression(unwrap(property.value)) && (property.computed || property.key.type !== 'Identifier'))
    )
      add(name, lowerExpression(builder, property.value, undefined));
    else add(name, lowerNamed(builder, property.value, name));
  }
  return builder.emit('object', node, operands, data);
}
