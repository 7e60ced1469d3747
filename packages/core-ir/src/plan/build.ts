// Shorthand for the nodes of a plan.
import type { Node } from '../ast.ts';
import type { Binding } from '../discover/scopes.ts';
import type { Path, Value } from '../lower/ir.ts';
import type { Expression, Statement } from './edits.ts';

export const original = (node: Node): Expression => ({ kind: 'original', node });
export const variable = ({ node }: Binding): Expression => ({ kind: 'variable', node });
/** A mention whose type TypeScript is to see. */
export const typedVariable = ({ node }: Binding): Expression => ({ kind: 'variable', node, isTyped: true });
export const isUndefined = (left: Expression): Expression => ({
  kind: 'binary',
  operator: '===',
  left,
  right: UNDEFINED,
});
export const literal = (value: string | number): Expression => ({ kind: 'literal', value });
export const member = (object: Expression, property: string | number, optional = false, origin?: Node): Expression => ({
  kind: 'member',
  object,
  property,
  optional,
  origin,
});
export const call = (callee: Expression, ...args: Expression[]): Expression => ({ kind: 'call', callee, args });
export const at = (object: Expression, index: Expression): Expression => ({ kind: 'index', object, index });
export const array = (elements: Expression[]): Expression => ({ kind: 'array', elements });
export const assign = (target: Expression, value: Expression, operator: '=' | '??=' = '='): Expression => ({
  kind: 'assign',
  operator,
  target,
  value,
});
export const UNDEFINED: Expression = { kind: 'undefined' };

export const run = (expression: Expression): Statement => ({ kind: 'expression', expression });
export const declare = (keyword: 'const' | 'let' | 'var', target: Expression, init: Expression): Statement => ({
  kind: 'declare',
  keyword,
  declarators: [{ target, init }],
});

export function pathExpression({ binding, steps }: Path, isOptional: boolean, site?: Value): Expression {
  const origins: (Node | undefined)[] = [];
  for (; site?.op === 'member'; site = site.operands[0])
    origins.push('property' in site.node ? site.node.property : undefined);
  let expression = variable(binding);
  for (const { name, optional } of steps)
    expression = member(
      expression,
      /^(0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name,
      optional || isOptional,
      origins.pop(),
    );
  return expression;
}
