import type * as t from '@babel/types';
import type { FunctionNode, Node } from '../ast.ts';
import type { Builder } from './builder.ts';
import { adopt, lowerExpression } from './expressions.ts';
import { lower } from './index.ts';
import type { Value, ValueOf } from './ir.ts';
import { lowerStatement } from './statements.ts';

export function lowerClosure(builder: Builder, node: FunctionNode): ValueOf<'closure'> {
  const { file, root, sealed } = builder;
  const unit = lower(file, file.functions.get(node)!, root, sealed);
  const first = builder.values.length;
  const holders: Value[] = [];
  for (const capture of unit.captures) holders.push(builder.enclose(capture.data, node));
  if (unit.borrowsThis) holders.push(lowerThis(builder, node));
  return adopt(builder, builder.emit('closure', node, holders, unit), first, node, undefined);
}

/** `this`, `super` or `arguments`, or an arrow function's use of one. No key can stand for the root's. */
export function lowerThis(builder: Builder, node: Node): Value {
  builder.unit.borrowsThis = builder.info.node.type === 'ArrowFunctionExpression';
  const reached = node.type === 'ThisExpression' ? [] : [...builder.unit.params];
  return builder.emit(
    'opaque',
    node,
    reached,
    builder.info === builder.root || node.type === 'Identifier' ? 'read' : 'foreign',
  );
}

/** A class is a value that unknown code makes from its methods, its fields and its superclass. */
export function lowerClass(builder: Builder, node: t.Class): Value {
  const { values } = builder;
  const first = values.length;
  const parts: Value[] = [builder.emit('opaque', node, [], 'foreign')];
  const add = (part: Node | null | undefined): void => {
    if (part && !('body' in part && part.body === null)) parts.push(lowerExpression(builder, part, undefined));
  };
  const addMember = (member: Node): void => {
    if ('decorators' in member) for (const decorator of member.decorators ?? []) add(decorator.expression);
    if ('key' in member && 'computed' in member && member.computed) add(member.key);
    if (member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod')
      parts.push(lowerClosure(builder, member));
    else if (member.type === 'StaticBlock')
      builder.inScope(member, () => member.body.forEach((inner) => lowerStatement(builder, inner, undefined)));
    else if ('key' in member) {
      const start = values.length;
      builder.path('branch', () => add((member as t.ClassProperty).value));
      // A field's initialiser runs for each instance, and reads its variables then.
      if (values.slice(start).some((part) => part.op === 'assign' || (part.op === 'load' && part.data.assigned)))
        parts.push(builder.emit('opaque', member, [], 'read'));
    }
  };
  builder.sealedIf(true, () =>
    builder.inScope(node, () => {
      if (node.id) builder.write(node.id.name, node.id, parts[0], true);
      for (const decorator of node.decorators ?? []) add(decorator.expression);
      add(node.superClass);
      node.body.body.forEach(addMember);
    }),
  );
  return adopt(
    builder,
    builder.emit('call', node, parts, { method: undefined, optional: false, construct: true }),
    first,
    node,
    undefined,
  );
}
