// The constructs that open a scope, or say something of the function that they are in.
import type * as t from '@babel/types';
import { type Call, type FunctionNode, isHostTag, isPair, type Node, paramsOf, unwrap } from '../../ast.ts';
import { holderOfItems } from '../changes.ts';
import { type Context, newFunctionInfo } from '../scopes.ts';
import { declareVariable, visitDeclaration, visitPattern } from './declarations.ts';
import { visit, visitAll, visitStatements } from './index.ts';
import { newScope, type Walk } from './walk.ts';

export function visitFunction(walk: Walk, node: FunctionNode, context: Context | undefined): void {
  const { scope, hoistTo } = walk;
  const info = newFunctionInfo(node, scope, walk.file.references.length, context);
  walk.file.functions.set(node, info);
  info.dynamic = walk.cut;
  if (node.type === 'FunctionExpression' && node.id) {
    walk.scope = newScope(scope, info);
    declareVariable(walk, node.id, 'function', node);
  }
  walk.scope = newScope(walk.scope, info);
  walk.file.scopes.set(node, walk.scope);
  for (const param of paramsOf(node)) visitPattern(walk, param, 'param');
  if (node.body?.type === 'BlockStatement') {
    walk.enter(node.body);
    walk.hoistTo = walk.scope;
    visitStatements(walk, node.body.body);
  } else visit(walk, node.body, { node, up: undefined });
  walk.scope = scope;
  walk.hoistTo = hoistTo;
  if (!info.parent) return;
  info.parent.hasJsx ||= info.hasJsx;
  info.parent.dynamic ??= info.dynamic;
}

/** A class or an object literal. */
export function visitMembers(walk: Walk, owner: Node, members: readonly Node[]): void {
  const { self } = walk;
  for (const member of members) {
    const value = isPair(member) ? member.value : undefined;
    if (!value && 'decorators' in member) visitAll(walk, member.decorators);
    if ('computed' in member && member.computed && 'key' in member) visit(walk, member.key);
    if (!value || value.type === 'FunctionExpression') walk.self = selfOf(owner, member);
    const context = { node: member, up: undefined };
    if (value) visit(walk, value, context);
    else if (member.type === 'ObjectMethod' || member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod')
      visitFunction(walk, member, context);
    else if ('key' in member) visit(walk, (member as t.ClassProperty).value, context);
    else visit(walk, member);
    walk.self = self;
  }
}

export function visitClass(walk: Walk, node: t.Class): void {
  if (node.type === 'ClassDeclaration' && node.id) declareVariable(walk, node.id, 'let', node);
  const outer = walk.enter(node);
  if (node.id) declareVariable(walk, node.id, 'function', node);
  visitAll(walk, node.decorators);
  visit(walk, node.superClass);
  visitMembers(walk, node, node.body.body);
  walk.scope = outer;
}

export function visitCall(walk: Walk, node: Call, context: Context | undefined): void {
  const callee = unwrap(node.callee);
  const inner = { node, up: context };
  const { scope } = walk;
  if (callee.type === 'Identifier') {
    walk.mention(callee.name, false, node);
    if (callee.name === 'eval' && scope.owner) scope.owner.dynamic ??= callee;
  } else scope.owner?.calls.push({ name: '', scope, writes: false, call: node });
  walk.changes.call(node, callee);
  if (callee.type !== 'Identifier') visit(walk, callee);
  for (const argument of node.arguments) {
    if (argument.type === 'Identifier') walk.file.handed.push({ name: argument.name, scope, to: node });
    visit(walk, argument, inner);
  }
}

export function visitElement(walk: Walk, node: t.JSXElement | t.JSXFragment): void {
  if (walk.scope.owner) walk.scope.owner.hasJsx = true;
  if (node.type === 'JSXElement') visitTag(walk, node.openingElement);
  visitAll(walk, node.children);
}

function visitTag(walk: Walk, node: t.JSXOpeningElement): void {
  let tag: Node = node.name;
  const isVariable = !isHostTag(tag);
  while (tag.type === 'JSXMemberExpression') tag = tag.object;
  if (isVariable && tag.type === 'JSXIdentifier') walk.mention(tag.name, false);
  for (const attribute of node.attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      visit(walk, attribute.argument);
      continue;
    }
    const { name, value } = attribute;
    if (name.name === 'jsx' && walk.scope.owner && tag.name === 'style') walk.scope.owner.hasStyledJsx = true;
    if (value?.type === 'JSXExpressionContainer' && value.expression.type === 'Identifier') {
      walk.file.handed.push({ name: value.expression.name, scope: walk.scope, to: attribute });
    }
    visit(walk, value);
  }
}

export function visitLoop(walk: Walk, node: t.Loop): void {
  const from = walk.file.references.length;
  if ('right' in node) visit(walk, node.right);
  const outer = walk.enter(node);
  if ('right' in node) {
    if (node.left.type === 'VariableDeclaration') visitDeclaration(walk, node.left, holderOfItems(node.right));
    else visitPattern(walk, node.left, undefined, holderOfItems(node.right));
  } else {
    if (node.type === 'ForStatement') visitAll(walk, [node.init, node.update]);
    visit(walk, node.test);
  }
  visit(walk, node.body);
  walk.file.spans.set(node, { from, to: walk.file.references.length });
  walk.scope = outer;
}

function selfOf(owner: Node, member: Node): Node | undefined {
  if ('kind' in member && member.kind === 'constructor') return undefined;
  return ('static' in member && member.static && 'id' in owner && owner.id) || owner;
}
