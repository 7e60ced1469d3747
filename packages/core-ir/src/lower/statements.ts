import type * as t from '@babel/types';
import { directiveOf, enumInitialisers, isMadeOnDemand, type Node } from '../ast.ts';
import type { Builder, JumpTarget } from './builder.ts';
import { lowerClass } from './closures.ts';
import { lowerExpression, lowerNamed } from './expressions.ts';
import { lowerCopy, lowerFunctionDeclaration, lowerOnDemand } from './hoisting.ts';
import type { StatementList } from './ir.ts';
import { lowerLoop } from './loops.ts';
import { lowerPattern, noteRebinding } from './patterns.ts';

export function lowerList(builder: Builder, list: StatementList, nodes: readonly Node[]): void {
  if (
    nodes.some(isMadeOnDemand) &&
    builder.file.spans.has(nodes[0]) &&
    (nodes.length > 1 || nodes[0].type === 'FunctionDeclaration')
  )
    lowerOnDemand(builder, list, nodes);
  else for (const node of nodes) lowerStatement(builder, node, list);
}

export function lowerStatement(builder: Builder, node: Node, list: StatementList | undefined): void {
  for (const binding of builder.file.copies?.get(node) ?? []) lowerCopy(builder, binding, node, list!);
  builder.inStatement(node, 'source', list, () => lowerContent(builder, node, []));
}

export function lowerDeclaration(builder: Builder, node: t.VariableDeclaration): void {
  for (const { id, init } of node.declarations) {
    if (!init && node.kind === 'var') continue;
    const name = id.type === 'Identifier' ? id.name : undefined;
    const value = init ? lowerNamed(builder, init, name) : builder.emit('constant', id, [], 'undefined');
    if (name !== undefined && value.op === 'closure') noteRebinding(builder, name, value);
    // The end of a block disposes of what it is `using`, so no region may give it another block.
    lowerPattern(
      builder,
      id,
      node.kind.includes('using') ? builder.emit('opaque', node, [value], 'write') : value,
      true,
    );
  }
}

/** Lowers something that `break` or `continue` can name. Its marks make a region that holds a jump hold all of it. */
function asJumpTarget(
  builder: Builder,
  node: Node,
  kind: JumpTarget['kind'],
  labels: string[],
  lower: () => void,
): void {
  const first = builder.values.length;
  const target = { first, last: first, kind, labels };
  builder.emit('mark', node, [], target);
  builder.targets.push(target);
  lower();
  builder.targets.pop();
  builder.joinSince(first);
  target.last = builder.emit('mark', node, [], target).id;
}

function lowerContent(builder: Builder, node: Node, labels: string[]): void {
  switch (node.type) {
    case 'ExpressionStatement':
      if (directiveOf(node) === undefined) lowerExpression(builder, node.expression, 'loose');
      return;
    case 'VariableDeclaration':
      return lowerDeclaration(builder, node);
    case 'ReturnStatement':
    case 'ThrowStatement': {
      const operands = node.argument ? [lowerExpression(builder, node.argument, 'loose')] : [];
      if (node.type === 'ThrowStatement') builder.emit('throw', node, operands, undefined);
      else builder.emit('return', node, operands, { underFinally: builder.underFinally });
      builder.unreachable = true;
      return;
    }
    case 'IfStatement': {
      const { consequent, alternate } = node;
      const test = lowerExpression(builder, node.test, 'loose');
      const otherwise = alternate ? (): void => lowerStatement(builder, alternate, undefined) : undefined;
      return builder.either(test, () => lowerStatement(builder, consequent, undefined), otherwise);
    }
    case 'BlockStatement':
      return builder.inScope(node, () => lowerList(builder, { node, statements: [] }, node.body));
    case 'FunctionDeclaration':
      return lowerFunctionDeclaration(builder, node);
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'EnumDeclaration': {
      const value =
        node.type === 'ClassDeclaration'
          ? lowerClass(builder, node)
          : builder.emit(
              'opaque',
              node,
              enumInitialisers(node).map((init) =>
                builder.sealedIf(true, () => lowerExpression(builder, init, undefined)),
              ),
              'read',
            );
      if (node.id) builder.write(node.id.name, node.id, value, true);
      return;
    }
    case 'BreakStatement':
    case 'ContinueStatement': {
      const takes = ({ kind, labels: names }: JumpTarget): boolean =>
        node.label
          ? names.includes(node.label.name)
          : kind === 'loop' || (kind === 'switch' && node.type === 'BreakStatement');
      builder.emit('jump', node, [], builder.targets.findLast(takes)!);
      builder.unreachable = true;
      return;
    }
    case 'LabeledStatement':
      return lowerLabelled(builder, node, [...labels, node.label.name]);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return asJumpTarget(builder, node, 'loop', labels, () => lowerLoop(builder, node));
    case 'SwitchStatement':
      return asJumpTarget(builder, node, 'switch', labels, () => lowerSwitch(builder, node));
    case 'TryStatement':
      return lowerTry(builder, node);

    case 'WithStatement':
      builder.emit('opaque', node, [], 'write');
      return;
    default:
    // Empty statements and types do nothing.
  }
}

function lowerLabelled(builder: Builder, { body }: t.LabeledStatement, labels: string[]): void {
  if (/^(Labeled|For|While|DoWhile|Switch)/.test(body.type)) return lowerContent(builder, body, labels);
  asJumpTarget(builder, body, 'label', labels, () =>
    builder.path('branch', () => lowerStatement(builder, body, undefined), []),
  );
}

function lowerSwitch(builder: Builder, node: t.SwitchStatement): void {
  builder.emit('branch', node, [lowerExpression(builder, node.discriminant, 'loose')], undefined);
  builder.inScope(node, () => {
    // Where the cases start that fall through to this one.
    let reachedFrom = builder.values.length;
    const choice = node.cases.some(({ test }) => !test) ? [] : undefined;
    for (const clause of node.cases) {
      const falls = builder.path(
        'branch',
        () => {
          builder.joinSince(reachedFrom);
          const { test } = clause;
          // A case can be entered from above, without its test.
          if (test)
            builder.inBlock('branch', () =>
              builder.emit('branch', clause, [lowerExpression(builder, test, 'loose')], undefined),
            );
          const shares = sharesVariables(clause, clause === node.cases.at(-1));
          const list = shares ? undefined : { node: clause, statements: [] };
          builder.sealedIf(shares, () => clause.consequent.forEach((inner) => lowerStatement(builder, inner, list)));
        },
        choice,
      );
      if (!falls) reachedFrom = builder.values.length;
    }
  });
}

/** Whether no path goes on to the next statement. */
function leaves(node: Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return leaves(node.body.at(-1));
  if (node?.type === 'IfStatement') return leaves(node.consequent) && leaves(node.alternate);
  if (node?.type === 'TryStatement') return leaves(node.block) && (!node.handler || leaves(node.handler.body));
  return /^(Break|Continue|Return|Throw)Statement$/.test(node?.type ?? '');
}

/** The cases of a `switch` have one scope, so another case may use what this one declares. */
function sharesVariables({ consequent }: t.SwitchCase, isLast: boolean): boolean {
  const falls = !isLast && !leaves(consequent.at(-1));
  return consequent.some(({ type }) => type === 'FunctionDeclaration' || (falls && type.endsWith('Declaration')));
}

function lowerTry(builder: Builder, { block, handler, finalizer }: t.TryStatement): void {
  const first = builder.values.length;
  const { underFinally } = builder;
  builder.underFinally ||= !!finalizer;
  let ends = !!builder.path('try', () => lowerStatement(builder, block, undefined));
  if (handler) {
    const recovers = builder.path('branch', () =>
      builder.inScope(handler, () => {
        builder.joinSince(first);
        if (handler.param) {
          // A call may throw whatever it may return. Inference adds what a known function throws.
          const thrown = builder.values
            .slice(first)
            .flatMap((value) => (value.op === 'throw' ? value.operands : value.op === 'call' ? value : []));
          const operands = [builder.emit('opaque', handler, [], 'foreign'), ...thrown];
          lowerPattern(
            builder,
            handler.param,
            builder.emit('join', handler, operands, { binding: undefined, test: undefined }),
            true,
          );
        }
        lowerStatement(builder, handler.body, undefined);
      }),
    );
    ends ||= !!recovers;
  }
  builder.underFinally = underFinally;
  builder.joinSince(first);
  if (finalizer) lowerStatement(builder, finalizer, undefined);
  builder.unreachable ||= !ends;
}
