// Changes that are alike throughout a plan, and that only some readers need.
import { array, at, literal, UNDEFINED } from './build.ts';
import type { Declarator, Edit, Expression, Statement } from './edits.ts';

interface Rule {
  expression(planned: Expression): Expression;
  declarator?(planned: Declarator): Declarator | undefined;
}

function inExpression(planned: Expression, rule: Rule): Expression {
  const inner = (part: Expression): Expression => inExpression(part, rule);
  switch (planned.kind) {
    case 'member':
      return rule.expression({ ...planned, object: inner(planned.object) });
    case 'index':
      return rule.expression({ ...planned, object: inner(planned.object), index: inner(planned.index) });
    case 'call':
      return rule.expression({ ...planned, callee: inner(planned.callee), args: planned.args.map(inner) });
    case 'assign':
      return rule.expression({ ...planned, target: inner(planned.target), value: inner(planned.value) });
    case 'binary':
      return rule.expression({ ...planned, left: inner(planned.left), right: inner(planned.right) });
    case 'thunk':
    case 'object':
    case 'constant':
    case 'untyped':
      return rule.expression({ ...planned, value: inner(planned.value) });
    case 'not':
      return rule.expression({ ...planned, argument: inner(planned.argument) });
    case 'array':
      return rule.expression({ ...planned, elements: planned.elements.map(inner) });
    default:
      return rule.expression(planned);
  }
}

export function inStatement(planned: Statement, rule: Rule): Statement {
  const all = (body: Statement[]): Statement[] => body.map((statement) => inStatement(statement, rule));
  switch (planned.kind) {
    case 'original':
      return planned;
    case 'declare': {
      const declarators = planned.declarators
        .map(({ target, init }) => (init ? { target, init: inExpression(init, rule) } : { target }))
        .map((declarator) => rule.declarator?.(declarator) ?? declarator);
      return { ...planned, declarators };
    }
    case 'expression':
      return { ...planned, expression: inExpression(planned.expression, rule) };
    case 'if':
      return { ...planned, test: inExpression(planned.test, rule), body: all(planned.body) };
    case 'block':
      return { ...planned, body: all(planned.body) };
    case 'return':
      return { ...planned, value: inExpression(planned.value, rule) };
  }
}

export function inEdit(edit: Edit, rule: Rule): Edit {
  if (edit.kind === 'replace') return { ...edit, by: inExpression(edit.by, rule) };
  return 'by' in edit ? { ...edit, by: edit.by.map((statement) => inStatement(statement, rule)) } : edit;
}

const untyped = (value: Expression): Expression => ({ kind: 'untyped', value });

export const hideFromTypes: Rule = {
  // A key may be read before the source has narrowed its type, and TypeScript lets nothing assign a declared function.
  expression: (planned) => (planned.kind === 'variable' && !planned.isTyped ? untyped(planned) : planned),
  // Caches, passes and owners. A temporary takes the type of what it is given.
  declarator: ({ target, init = UNDEFINED }) =>
    target.kind === 'name' && /^(\$|owner)/.test(target.name) ? { target, init: untyped(init) } : undefined,
};

/** Coverage counts each `&&` as a branch, and each statement in which anything maps to the source. */
export const hideFromCoverage: Rule = {
  expression(planned) {
    if (planned.kind === 'member') return { ...planned, origin: undefined };
    if (planned.kind !== 'binary' || planned.operator !== '&&') return planned;
    return { kind: 'assign', operator: '&&=', target: at(array([planned.left]), literal(0)), value: planned.right };
  },
};
