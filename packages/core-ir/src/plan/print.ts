// The text of a plan's nodes. The text front end prints with it too, and fills the holes with the source.
import type { Node } from '../ast.ts';
import { abridge, type Text } from '../text.ts';
import { type Edit, type Expression, isPropertyName, type Statement } from './edits.ts';

export interface Output {
  text(text: string): void;
  /** `isStatement` is set for the holes that keep their order in the source. */
  hole(node: Node, isStatement: boolean): void;
  /** The next text repeats this node. */
  mark?(node: Node): void;
  /** The next statement stands for this node. */
  resume?(node: Node): void;
  /** Starts a new line, for a statement that lies in this many of the plan's blocks. */
  line(depth: number): void;
}

export function printExpression(expression: Expression, out: Output, isOperand = false): void {
  const needsParentheses = needsParenthesesAs(expression, isOperand);
  if (needsParentheses) out.text('(');
  switch (expression.kind) {
    case 'original':
      out.hole(expression.node, false);
      break;
    case 'variable':
      out.text(expression.node.name);
      break;
    case 'name':
      out.text(expression.name);
      break;
    case 'literal':
      out.text(typeof expression.value === 'number' ? `${expression.value}` : JSON.stringify(expression.value));
      break;
    case 'undefined':
      out.text('void 0');
      break;
    case 'member': {
      const { property, optional, origin } = expression;
      const isName = isPropertyName(property);
      printExpression(expression.object, out, true);
      out.text(optional ? '?.' : isName ? '.' : '');
      if (origin) out.mark?.(origin);
      out.text(isName ? property : `[${JSON.stringify(property)}]`);
      break;
    }
    case 'index':
      printExpression(expression.object, out, true);
      out.text('[');
      printExpression(expression.index, out);
      out.text(']');
      break;
    case 'call':
      printExpression(expression.callee, out, true);
      out.text('(');
      printList(expression.args, out);
      out.text(')');
      break;
    case 'assign':
      printExpression(expression.target, out);
      out.text(` ${expression.operator} `);
      printExpression(expression.value, out);
      break;
    case 'binary':
      printExpression(expression.left, out, expression.left.kind === 'assign');
      out.text(` ${expression.operator} `);
      printExpression(expression.right, out, !bindsTightly(expression.right));
      break;
    case 'thunk':
      out.text('() => ');
      printExpression(expression.value, out);
      break;
    case 'empty':
      out.text('{}');
      break;
    case 'constant':
      printExpression(expression.value, out);
      out.text(' as const');
      break;
    case 'untyped':
      out.text('(');
      printExpression(expression.value, out, true);
      out.text('! as any)');
      break;
    case 'not':
      out.text('!');
      printExpression(expression.argument, out, true);
      break;
    case 'array':
      out.text('[');
      printList(expression.elements, out);
      out.text(']');
      break;
    case 'object':
      out.text(`{ ${expression.name}: `);
      printExpression(expression.value, out);
      out.text(' }');
  }
  if (needsParentheses) out.text(')');
}

const bindsTightly = (expression: Expression): boolean =>
  expression.kind === 'original' &&
  /^(Call|New|Chain|OptionalCall|Array|Object)Expression$|^JSX/.test(expression.node.type);

function printList(items: readonly Expression[], out: Output): void {
  for (let index = 0; index < items.length; index++) {
    if (index > 0) out.text(', ');
    printExpression(items[index], out);
  }
}

function needsParenthesesAs(expression: Expression, isOperand: boolean): boolean {
  if (expression.kind === 'original') return isOperand || expression.node.type === 'SequenceExpression';
  return isOperand && (expression.kind === 'assign' || expression.kind === 'binary');
}

export function printStatements(statements: readonly Statement[], out: Output, depth = 0): void {
  for (const statement of statements) {
    if (statement.kind !== 'original') out.line(depth);
    printStatement(statement, out, depth);
  }
}

function printStatement(statement: Statement, out: Output, depth: number): void {
  switch (statement.kind) {
    case 'original':
      return out.hole(statement.node, true);
    case 'declare':
      statement.declarators.forEach(({ target, init }, index) => {
        out.text(index === 0 ? `${statement.keyword} ` : ', ');
        printExpression(init ? { kind: 'assign', operator: '=', target, value: init } : target, out);
      });
      return out.text(';');
    case 'expression': {
      const { expression } = statement;
      // A parenthesis would continue a line that has no semicolon.
      const opens = expression.kind === 'assign' && expression.target.kind === 'untyped';
      if (opens) out.text('void ');
      printExpression(expression, out, opens);
      return out.text(';');
    }
    case 'return':
      if (statement.origin) out.resume?.(statement.origin);
      out.text('return ');
      printExpression(statement.value, out);
      return out.text(';');
    case 'if':
      out.text('if (');
      printExpression(statement.test, out);
      out.text(') ');
      printStatement(
        statement.body.length === 1 && statement.body[0].kind !== 'original'
          ? statement.body[0]
          : { kind: 'block', body: statement.body },
        out,
        depth,
      );
      if (!statement.otherwise) return;
      out.text(' else ');
      return printStatement({ kind: 'expression', expression: statement.otherwise }, out, depth);
    case 'block':
      out.text('{');
      printStatements(statement.body, out, depth + 1);
      out.line(depth);
      return out.text('}');
  }
}

export function printEdits(edits: readonly Edit[], host: Text): string {
  let printed = '';
  const quote = (node: Node): string => `«${abridge(host.text(node))}»`;
  const out: Output = {
    text: (text) => (printed += text),
    hole: (node, isStatement) => (printed += isStatement ? `\n  ${quote(node)}` : quote(node)),
    line: (depth) => (printed += `\n${'  '.repeat(depth + 1)}`),
  };
  for (const edit of edits) {
    out.text(`\n${edit.kind} ${quote(edit.node)}`);
    if (edit.kind === 'replace') printStatements([{ kind: 'expression', expression: edit.by }], out);
    else if (edit.kind === 'rest') out.text(` ...${edit.name}`);
    else if (edit.kind !== 'unconst') printStatements(edit.by, out);
  }
  return printed.slice(1);
}
