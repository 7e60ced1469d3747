// The one walk over a whole file: it finds the scopes, the functions and every mention of a variable.
import { childrenOf, enumInitialisers, isMadeOnDemand, type Node, type Program, unwrap } from '../../ast.ts';
import { settleChanges } from '../changes.ts';
import type { Context, FileScopes } from '../scopes.ts';
import { visitCall, visitClass, visitElement, visitFunction, visitLoop, visitMembers } from './constructs.ts';
import { declareVariable, visitDeclaration, visitImport, visitPattern } from './declarations.ts';
import { Walk } from './walk.ts';

export function scan(program: Program): FileScopes {
  const walk = new Walk();
  visitStatements(walk, program.body);
  for (const resume of walk.postponed) resume();
  settleChanges(walk.file, walk.changes.afterLoading());
  return walk.file;
}

export function visitStatements(walk: Walk, nodes: readonly Node[]): void {
  const hoists = walk.scope.owner && nodes.some(isMadeOnDemand);
  for (const node of nodes) {
    const from = walk.file.references.length;
    visit(walk, node);
    if (node.type === 'ExpressionStatement') walk.changes.statement(node);
    if (hoists) walk.file.spans.set(node, { from, to: walk.file.references.length });
  }
}

export function visitAll(walk: Walk, nodes: readonly (Node | null | undefined)[] | null | undefined): void {
  if (nodes) for (const node of nodes) visit(walk, node);
}

/** The kinds of node that every file has. An engine optimises this anew for each kind that it has not seen here. */
export function visit(walk: Walk, node: Node | null | undefined, context?: Context): void {
  if (!node) return;
  switch (node.type) {
    case 'Identifier':
      return walk.mention(node.name, false);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      visit(walk, node.object);
      return node.computed ? visit(walk, node.property) : undefined;
    case 'Literal':
    case 'JSXText':
      return;
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return visitCall(walk, node, context);
    case 'JSXExpressionContainer':
    case 'ExpressionStatement':
      return visit(walk, node.expression);
    case 'VariableDeclaration':
      return visitDeclaration(walk, node);
    case 'ImportDeclaration':
      return visitImport(walk, node);
    case 'JSXElement':
    case 'JSXFragment':
      return visitElement(walk, node);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return visitFunction(walk, node, context);
    case 'ObjectExpression':
      return visitMembers(walk, node, node.properties);
    case 'BinaryExpression':
    case 'LogicalExpression':
      visit(walk, node.left);
      return visit(walk, node.right);
    default:
      return visitOther(walk, node, context);
  }
}

function visitOther(walk: Walk, node: Node, context: Context | undefined): void {
  switch (node.type) {
    case 'ReturnStatement':
      return visit(walk, node.argument, { node, up: undefined });
    case 'ConditionalExpression':
    case 'IfStatement':
      visit(walk, node.test);
      visit(walk, node.consequent);
      return visit(walk, node.alternate);
    case 'ExportNamedDeclaration':
      return visit(walk, node.declaration);
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TypeCastExpression':
      return visit(walk, node.expression, context);
    case 'ChainExpression':
      return visit(walk, node.expression);
    case 'ArrayExpression':
      return visitAll(walk, node.elements);
    case 'TemplateLiteral':
      return visitAll(walk, node.expressions);
    case 'UnaryExpression':
      return node.operator === 'delete' ? visitPattern(walk, node.argument, undefined) : visit(walk, node.argument);
    case 'AwaitExpression':
      walk.changes.awaited = unwrap(node.argument);
      return visit(walk, node.argument);
    case 'SpreadElement':
      return visit(walk, node.argument);
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock': {
      const outer = walk.enter(node);
      visitStatements(walk, node.body);
      walk.scope = outer;
      return;
    }
    case 'ThisExpression':
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'MetaProperty':
    case 'PrivateName':
    case 'ExportAllDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSDeclareFunction':
    case 'TypeAlias':
    case 'InterfaceDeclaration':
      return;
    case 'UpdateExpression':
      return visitPattern(walk, node.argument, undefined);
    case 'AssignmentExpression':
      visit(walk, node.right, { node, up: undefined });
      return visitPattern(walk, node.left, undefined, node.right);
    case 'FunctionDeclaration':
      if (node.id) declareVariable(walk, node.id, 'function', node);
      return visitFunction(walk, node, context);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return visitClass(walk, node);
    case 'SwitchStatement': {
      visit(walk, node.discriminant);
      const outer = walk.enter(node);
      for (const { test, consequent } of node.cases) visitAll(walk, [test, ...consequent]);
      walk.scope = outer;
      return;
    }
    case 'CatchClause': {
      const outer = walk.enter(node);
      visitPattern(walk, node.param, 'let');
      visit(walk, node.body);
      walk.scope = outer;
      return;
    }
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return visitLoop(walk, node);
    case 'LabeledStatement':
      return visit(walk, node.body);
    case 'ExportDefaultDeclaration':
      return visit(walk, node.declaration, { node, up: undefined });
    case 'TSEnumDeclaration':
    case 'EnumDeclaration':
      declareVariable(walk, node.id, 'const');
      return visitAll(walk, enumInitialisers(node));
    case 'TooDeep':
      return walk.postpone(node, () => visit(walk, node.below));
    case 'WithStatement':
      if (walk.scope.owner) walk.scope.owner.dynamic ??= node.object;
      return visitAll(walk, childrenOf(node));
    default:
      return visitAll(walk, childrenOf(node));
  }
}
