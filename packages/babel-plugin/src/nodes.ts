// Turns the nodes of a plan into Babel's. They are written out, since Babel's builders check each field at length.
import { type Expression, type Import, isPropertyName, type Plan, type Statement } from '@automemo/core-ir';
import type * as t from '@babel/types';

const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name });
const string = (value: string): t.StringLiteral => ({ type: 'StringLiteral', value });
const literal = (value: string | number): t.Literal =>
  typeof value === 'string' ? string(value) : { type: 'NumericLiteral', value };
const unary = (operator: '!' | 'void', argument: t.Expression): t.Expression => ({
  type: 'UnaryExpression',
  operator,
  argument,
  prefix: true,
});
const property = (name: string, value: t.Expression): t.ObjectProperty => ({
  type: 'ObjectProperty',
  key: identifier(name),
  value,
  computed: false,
  shorthand: false,
});
const declarator = (id: t.VariableDeclarator['id'], init?: t.Expression): t.VariableDeclarator => ({
  type: 'VariableDeclarator',
  id,
  init: init ?? null,
});

export function expressionOf(planned: Expression): t.Expression {
  switch (planned.kind) {
    case 'original':
      return planned.node as t.Expression;
    case 'variable':
      return identifier(planned.node.name);
    case 'name':
      return identifier(planned.name);
    case 'literal':
      return literal(planned.value);
    case 'undefined':
      return unary('void', literal(0));
    case 'member': {
      const object = expressionOf(planned.object);
      const { property: name, optional, origin } = planned;
      const computed = !isPropertyName(name);
      const key = computed ? literal(name) : identifier(name);
      if (origin && 'loc' in origin) key.loc = origin.loc;
      const isChain = optional || (planned.object.kind === 'member' && object.type === 'OptionalMemberExpression');
      return isChain
        ? { type: 'OptionalMemberExpression', object, property: key, computed, optional }
        : { type: 'MemberExpression', object, property: key, computed };
    }
    case 'index':
      return {
        type: 'MemberExpression',
        object: expressionOf(planned.object),
        property: expressionOf(planned.index),
        computed: true,
      };
    case 'call':
      return {
        type: 'CallExpression',
        callee: expressionOf(planned.callee),
        arguments: planned.args.map(expressionOf),
      };
    case 'assign': {
      const left = expressionOf(planned.target) as t.LVal;
      return { type: 'AssignmentExpression', operator: planned.operator, left, right: expressionOf(planned.value) };
    }
    case 'binary': {
      const { operator } = planned;
      const sides = { left: expressionOf(planned.left), right: expressionOf(planned.right) };
      return operator !== '==='
        ? { type: 'LogicalExpression', operator, ...sides }
        : { type: 'BinaryExpression', operator, ...sides };
    }
    case 'thunk':
      return {
        type: 'ArrowFunctionExpression',
        params: [],
        body: expressionOf(planned.value),
        expression: true,
        async: false,
      };
    case 'empty':
      return { type: 'ObjectExpression', properties: [] };
    case 'constant': {
      const typeAnnotation: t.TSType = { type: 'TSTypeReference', typeName: identifier('const') };
      return { type: 'TSAsExpression', expression: expressionOf(planned.value), typeAnnotation };
    }
    case 'untyped':
      return {
        type: 'TSAsExpression',
        expression: { type: 'TSNonNullExpression', expression: expressionOf(planned.value) },
        typeAnnotation: { type: 'TSAnyKeyword' },
      };
    case 'not':
      return unary('!', expressionOf(planned.argument));
    case 'array':
      return { type: 'ArrayExpression', elements: planned.elements.map(expressionOf) };
    case 'object':
      return { type: 'ObjectExpression', properties: [property(planned.name, expressionOf(planned.value))] };
  }
}

const identifierOf = (planned: Expression): t.Identifier => expressionOf(planned) as t.Identifier;
const patternOf = (target: Expression): t.ArrayPattern | t.Identifier =>
  target.kind === 'array'
    ? { type: 'ArrayPattern', elements: target.elements.map(identifierOf) }
    : identifierOf(target);

export function statementOf(planned: Statement): t.Statement {
  switch (planned.kind) {
    case 'original':
      return planned.node as t.Statement;
    case 'declare': {
      const declarations = planned.declarators.map(({ target, init }) =>
        declarator(patternOf(target), init && expressionOf(init)),
      );
      return { type: 'VariableDeclaration', kind: planned.keyword, declarations };
    }
    case 'expression':
      return { type: 'ExpressionStatement', expression: expressionOf(planned.expression) };
    case 'if':
      return {
        type: 'IfStatement',
        test: expressionOf(planned.test),
        consequent: blockOf(planned.body),
        alternate: planned.otherwise ? statementOf({ kind: 'expression', expression: planned.otherwise }) : null,
      };
    case 'block':
      return blockOf(planned.body);
    case 'return':
      return { type: 'ReturnStatement', argument: expressionOf(planned.value), loc: (planned.origin as t.Node)?.loc };
  }
}

export const blockOf = (statements: readonly Statement[]): t.BlockStatement => ({
  type: 'BlockStatement',
  body: statements.map(statementOf),
  directives: [],
});

export function importOf({ source, names }: Import, format: Plan['format']): t.Statement {
  if (format === 'module') {
    const specifiers = names.map(({ imported, local }): t.ImportSpecifier => ({
      type: 'ImportSpecifier',
      imported: identifier(imported),
      local: identifier(local),
    }));
    return { type: 'ImportDeclaration', specifiers, source: string(source), attributes: [] };
  }
  const properties = names.map(({ imported, local }) => ({
    ...property(imported, identifier(local)),
    shorthand: imported === local,
  }));
  const init: t.Expression = { type: 'CallExpression', callee: identifier('require'), arguments: [string(source)] };
  return {
    type: 'VariableDeclaration',
    kind: 'const',
    declarations: [declarator({ type: 'ObjectPattern', properties }, init)],
  };
}
