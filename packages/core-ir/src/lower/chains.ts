// Members and calls, which may be the links of an optional chain.
import { isCall, isMember, isOptional, memberName, type Node, unwrap } from '../ast.ts';
import { lookUp } from '../discover/scopes.ts';
import { isMacro } from '../tables/libraries.ts';
import type { Builder } from './builder.ts';
import { adopt, lowerBare, lowerExpression, lowerItems } from './expressions.ts';
import type { Value } from './ir.ts';

/** The state of a chain such as `a?.b.c(d)`: whether what comes next may be skipped. */
interface Chain {
  skippable: boolean;
}

export const lowerChain = (builder: Builder, node: Node): Value =>
  lowerLink(builder, node.type === 'ChainExpression' ? unwrap(node.expression) : node, { skippable: false });

/** Whether a tag or a callee belongs to a tool that reads the source of what it is given. */
export function namesMacro(builder: Builder, head: Node): boolean {
  let node = head;
  while (isMember(node) || node.type === 'JSXMemberExpression' || isCall(node))
    node = 'object' in node ? node.object : node.callee;
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return false;
  return isMacro(node.name, lookUp(builder.scope, node.name)?.imported?.source);
}

function lowerLink(builder: Builder, node: Node, chain: Chain): Value {
  if (isCall(node) || node.type === 'NewExpression')
    return lowerCall(builder, node, node.callee, node.arguments, chain);
  if (node.type === 'TaggedTemplateExpression')
    return lowerCall(builder, node, node.tag, node.quasi.expressions, chain);
  if (!isMember(node)) return lowerBare(builder, node);
  const object = lowerHead(builder, node, node.object, chain);
  chain.skippable ||= isOptional(node);
  const name = memberName(node);
  // `(a?.b).c` is no path: written without its parentheses it would not throw.
  const endsChain =
    !chain.skippable && (object.node.type === 'ChainExpression' || object.node.type.startsWith('Optional'));
  if (name !== undefined && !endsChain)
    return builder.emit('member', node, [object], { name, optional: isOptional(node) });
  return builder.emit(
    'index',
    node,
    [object, ...lowerArguments(builder, chain, node.computed ? [node.property] : [])],
    undefined,
  );
}

/** The object of a member, or the callee of a call. Inside an optional chain it cannot be replaced. */
function lowerHead(builder: Builder, parent: Node, head: Node, chain: Chain): Value {
  let node = head;
  while (node.type === 'TSNonNullExpression') node = node.expression;
  const continues =
    (isMember(node) || isCall(node)) && (!node.type.startsWith('Optional') || parent.type.startsWith('Optional'));
  if (!continues) return lowerExpression(builder, head, 'operand');
  const first = builder.values.length;
  const value = lowerLink(builder, node, chain);
  return adopt(builder, value, first, node, chain.skippable ? undefined : 'operand');
}

function lowerArguments(builder: Builder, chain: Chain, nodes: readonly Node[]): Value[] {
  if (!chain.skippable || nodes.length === 0) return lowerItems(builder, nodes);
  const first = builder.values.length;
  let items: Value[] = [];
  builder.path('branch', () => (items = lowerItems(builder, nodes)));
  builder.joinSince(first);
  return items;
}

function lowerCall(builder: Builder, node: Node, head: Node, args: readonly Node[], chain: Chain): Value {
  let callee = unwrap(head);
  if (callee.type === 'ChainExpression' && isMember(callee.expression)) callee = callee.expression;
  const construct = node.type === 'NewExpression';
  const member = isMember(callee) && !construct ? callee : undefined;
  return builder.sealedIf(namesMacro(builder, callee), () => {
    const target = member ? lowerHead(builder, member, member.object, chain) : lowerHead(builder, node, head, chain);
    const optional = !!member && isOptional(member);
    chain.skippable ||= optional;
    const method = member && (memberName(member) ?? '');
    // A computed method's name is one more input, after the arguments.
    const key = member?.computed && method === '' ? lowerArguments(builder, chain, [member.property]) : [];
    chain.skippable ||= isOptional(node);
    // A tag is given the template's strings first.
    const strings = node.type === 'TaggedTemplateExpression' ? [builder.emit('constant', node, [], 'other')] : [];
    return builder.emit('call', node, [target, ...strings, ...lowerArguments(builder, chain, args), ...key], {
      method,
      optional,
      construct,
    });
  });
}
