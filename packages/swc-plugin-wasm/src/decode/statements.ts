import { at, fieldCount, flag, list, member, option, skip, spanned, variant } from '../reader.ts';
import { expression } from './expressions.ts';
import { classDeclaration, functionDeclaration } from './functions.ts';
import { namespace } from './modules.ts';
import { identifier } from './names.ts';
import { pattern } from './patterns.ts';
import { type Decoded, hasNewLayout, node, opaque } from './tree.ts';

/** `listStart` is where the statements start, with their count. They are the last field of whatever has them. */
export function block(): Decoded {
  const start = at;
  spanned(3);
  skip(1);
  return { type: 'BlockStatement', start, listStart: at, body: statements(), end: at };
}

export function markDirectives(owner: Decoded & { body: Decoded[] }): Decoded {
  for (const each of owner.body) {
    const { type, value } = each.type === 'ExpressionStatement' ? (each.expression as Decoded) : each;
    if (type !== 'StringLiteral') break;
    each.directive = value;
  }
  return owner;
}

/** A struct of a span and these fields. */
function shape(type: string, fields: Record<string, () => unknown>): () => Decoded {
  const entries = Object.entries(fields);
  return () => {
    spanned(entries.length + 1);
    const found: Decoded = { type };
    for (const [name, decode] of entries) found[name] = decode();
    return found;
  };
}

const maybeExpression = (): Decoded | null => option(expression);
const label = (): Decoded | null => option(identifier);

const declarator = shape('VariableDeclarator', { id: pattern, init: maybeExpression, definite: flag });
export const KEYWORDS = ['var', 'let', 'const'];

function variables(): Decoded {
  spanned(5);
  skip(1);
  return {
    type: 'VariableDeclaration',
    keywordAt: at,
    kind: member(KEYWORDS),
    declare: flag(),
    declarations: list(declarator),
  };
}

const using = shape('VariableDeclaration', {
  kind: () => (flag() ? 'await using' : 'using'),
  declarations: () => list(declarator),
});

const enumMember = shape('TSEnumMember', { id: opaque('Identifier'), initializer: maybeExpression });
const enumeration = shape('TSEnumDeclaration', {
  declare: flag,
  const: flag,
  id: identifier,
  members: () => list(enumMember),
});
const typeOnly = opaque('TSTypeAliasDeclaration');
const DECLARATIONS = [
  classDeclaration,
  functionDeclaration,
  variables,
  using,
  typeOnly,
  typeOnly,
  enumeration,
  namespace,
];

export function declaration(): Decoded {
  return variant(DECLARATIONS);
}

function switchCase(): Decoded {
  const start = at;
  spanned(3);
  return { type: 'SwitchCase', start, test: option(expression), listStart: at, consequent: statements(), end: at };
}

function switchStatement(): Decoded {
  const isNew = hasNewLayout(fieldCount() === 4);
  spanned(isNew ? 4 : 3);
  if (isNew) skip(1);
  return { type: 'SwitchStatement', discriminant: expression(), cases: list(switchCase) };
}

const catchClause = shape('CatchClause', { param: () => option(pattern), body: block });
const loopStart = (): Decoded | null => option(() => variant([variables, expression]));
const loopTarget = (): Decoded => variant([variables, using, pattern]);

const STATEMENTS: (() => Decoded)[] = [
  block,
  opaque('EmptyStatement'),
  opaque('DebuggerStatement'),
  shape('WithStatement', { object: expression, body: statement }),
  shape('ReturnStatement', { argument: maybeExpression }),
  shape('LabeledStatement', { label: identifier, body: statement }),
  shape('BreakStatement', { label }),
  shape('ContinueStatement', { label }),
  shape('IfStatement', { test: expression, consequent: statement, alternate: () => option(statement) }),
  switchStatement,
  shape('ThrowStatement', { argument: expression }),
  shape('TryStatement', { block, handler: () => option(catchClause), finalizer: () => option(block) }),
  shape('WhileStatement', { test: expression, body: statement }),
  shape('DoWhileStatement', { test: expression, body: statement }),
  shape('ForStatement', { init: loopStart, test: maybeExpression, update: maybeExpression, body: statement }),
  shape('ForInStatement', { left: loopTarget, right: expression, body: statement }),
  shape('ForOfStatement', { await: flag, left: loopTarget, right: expression, body: statement }),
  declaration,
  shape('ExpressionStatement', { expression }),
];
const anyStatement = (): Decoded => variant(STATEMENTS);

export function statement(): Decoded {
  return node(anyStatement);
}

export function statements(): Decoded[] {
  return list(statement);
}
