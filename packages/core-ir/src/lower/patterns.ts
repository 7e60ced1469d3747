import { isMember, isPair, memberName, type Node, propertyName, unwrap } from '../ast.ts';
import { lookUp } from '../discover/scopes.ts';
import type { Builder } from './builder.ts';
import { lowerExpression, lowerNamed } from './expressions.ts';
import { isCell, type Value } from './ir.ts';

export function lowerPattern(builder: Builder, target: Node, value: Value, declares: boolean): void {
  const node = unwrap(target);
  switch (node.type) {
    case 'Identifier':
      if (declares && (value.op === 'rest' || value.op === 'param')) noteRebinding(builder, node.name, value);
      builder.write(node.name, node, value, declares);
      return;
    case 'ObjectPattern':
      for (const property of node.properties) {
        if (!isPair(property)) {
          lowerPattern(builder, property.argument, builder.emit('rest', property, [value], 'object'), declares);
          continue;
        }
        const name = propertyName(property.key, property.computed);
        const part =
          name === undefined
            ? builder.emit('index', property, [value, lowerExpression(builder, property.key, 'loose')], undefined)
            : builder.emit('member', property, [value], { name, optional: false });
        lowerPattern(builder, property.value, part, declares);
      }
      return;
    case 'ArrayPattern':
      for (const [index, element] of node.elements.entries()) {
        if (!element) continue;
        const isRest = element.type === 'RestElement';
        const item = builder.emit('item', element, [value], isRest ? -1 : index);
        lowerPattern(
          builder,
          isRest ? element.argument : element,
          isRest ? builder.emit('rest', element, [item], 'array') : item,
          declares,
        );
      }
      return;
    case 'AssignmentPattern': {
      const name = node.left.type === 'Identifier' ? node.left.name : undefined;
      let fallback = value;
      builder.either(value, () => (fallback = lowerNamed(builder, node.right, name)));
      const binding =
        name !== undefined && builder.statement.kind === 'params' ? lookUp(builder.scope, name) : undefined;
      if (binding && !isCell(binding)) builder.unit.defaults.set(fallback, binding);
      return lowerPattern(
        builder,
        node.left,
        builder.emit('join', node, [value, fallback], { binding: undefined, test: value }),
        declares,
      );
    }
    case 'TSParameterProperty':
      return lowerPattern(builder, node.parameter, value, declares);
    default:
      lowerTarget(builder, node).write(value);
  }
}

/** Notes that `name = cached(name)` may follow the declaration that is being lowered, if nothing in it could tell. */
export function noteRebinding(builder: Builder, name: string, value: Value): void {
  const binding = lookUp(builder.scope, name);
  const { node, kind, list } = builder.statement;
  if (!binding || isCell(binding) || builder.sealed) return;
  if (kind === 'params' || (kind === 'creation' && !binding.assigned)) {
    builder.unit.rebindings.set(value, { binding, constant: undefined });
  } else if (
    list &&
    node.type === 'VariableDeclaration' &&
    node.declarations.length === 1 &&
    !node.kind.includes('using')
  ) {
    if (node.kind !== 'const' || !binding.assigned)
      builder.unit.rebindings.set(value, { binding, constant: node.kind === 'const' ? node : undefined });
  }
}

/** The left side of an assignment, whose object and key are evaluated once. */
export interface Target {
  read(): Value;
  write(value: Value): Value;
}

export function lowerTarget(builder: Builder, target: Node): Target {
  const bare = unwrap(target);
  const node = bare.type === 'ChainExpression' ? unwrap(bare.expression) : bare;
  if (!isMember(node)) {
    const name = node.type === 'Identifier' ? node.name : '';
    return { read: () => builder.read(name, node), write: (value) => builder.write(name, node, value, false) };
  }
  const name = memberName(node);
  const object = builder.sealedIf(node !== bare || node.type !== 'MemberExpression', () =>
    lowerExpression(builder, node.object, undefined),
  );
  const key = node.computed ? [lowerExpression(builder, node.property, undefined)] : [];
  return {
    read: () =>
      name === undefined
        ? builder.emit('index', node, [object, ...key], undefined)
        : builder.emit('member', node, [object], { name, optional: false }),
    write: (value) => builder.emit('store', node, [object, value, ...key], name),
  };
}
