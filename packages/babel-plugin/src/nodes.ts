// Turns the nodes of a plan into Babel's.
import type { Expression, Import, Plan, Statement } from '@automemo/core-ir';
import * as t from '@babel/types';

export function expressionOf(planned: Expression): t.Expression {
  switch (planned.kind) {
    case 'original':
      return planned.node as t.Expression;
    case 'variable':
      return t.identifier(planned.node.name);
    case 'name':
      return t.identifier(planned.name);
    case 'literal':
      return t.valueToNode(planned.value);
    case 'undefined':
      return t.unaryExpression('void', t.numericLiteral(0));
    case 'member': {
      const object = expressionOf(planned.object);
      const { property, optional } = planned;
      const isName = typeof property === 'string' && t.isValidIdentifier(property, false);
      const key = isName ? t.identifier(property) : t.valueToNode(property);
      const isChain = optional || (planned.object.kind === 'member' && object.type === 'OptionalMemberExpression');
      return isChain
        ? t.optionalMemberExpression(object, key, !isName, optional)
        : t.memberExpression(object, key, !isName);
    }
    case 'call':
      return t.callExpression(
        expressionOf(planned.callee),
        planned.args.map((argument) =>
          argument.kind === 'spread' ? t.spreadElement(expressionOf(argument.argument)) : expressionOf(argument),
        ),
      );
    case 'assign':
      return t.assignmentExpression(
        planned.operator,
        expressionOf(planned.target) as t.LVal,
        expressionOf(planned.value),
      );
    case 'binary':
      return t.binaryExpression(planned.operator, expressionOf(planned.left), expressionOf(planned.right));
    case 'not':
      return t.unaryExpression('!', expressionOf(planned.argument));
    case 'array':
      return t.arrayExpression(planned.elements.map(expressionOf));
    case 'object':
      return t.objectExpression([t.objectProperty(t.identifier(planned.name), expressionOf(planned.value))]);
    case 'spread':
      throw new Error('automemo: a spread stands outside a call.');
  }
}

const identifierOf = (planned: Expression): t.Identifier => expressionOf(planned) as t.Identifier;

export function statementOf(planned: Statement): t.Statement {
  switch (planned.kind) {
    case 'original':
      return planned.node as t.Statement;
    case 'declare':
      return t.variableDeclaration(
        planned.keyword,
        planned.declarators.map(({ target, init }) =>
          t.variableDeclarator(
            target.kind === 'array' ? t.arrayPattern(target.elements.map(identifierOf)) : identifierOf(target),
            init && expressionOf(init),
          ),
        ),
      );
    case 'expression':
      return t.expressionStatement(expressionOf(planned.expression));
    case 'if':
      return t.ifStatement(expressionOf(planned.test), blockOf(planned.body));
    case 'block':
      return blockOf(planned.body);
    case 'return':
      return t.returnStatement(expressionOf(planned.value));
  }
}

export const blockOf = (statements: readonly Statement[]): t.BlockStatement =>
  t.blockStatement(statements.map(statementOf));

export function importOf({ source, names }: Import, format: Plan['format']): t.Statement {
  const pairs = names.map(({ imported, local }) => [t.identifier(imported), t.identifier(local)]);
  if (format === 'module')
    return t.importDeclaration(
      pairs.map(([imported, local]) => t.importSpecifier(local, imported)),
      t.stringLiteral(source),
    );
  const pattern = t.objectPattern(
    pairs.map(([imported, local]) => t.objectProperty(imported, local, false, imported.name === local.name)),
  );
  return t.variableDeclaration('const', [
    t.variableDeclarator(pattern, t.callExpression(t.identifier('require'), [t.stringLiteral(source)])),
  ]);
}
