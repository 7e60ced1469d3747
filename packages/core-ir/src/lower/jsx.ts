import type * as t from '@babel/types';
import { attributeName, isHostTag, type Node } from '../ast.ts';
import type { Builder } from './builder.ts';
import { namesMacro } from './chains.ts';
import { lowerThis } from './closures.ts';
import { adopt, lowerExpression, lowerSpread } from './expressions.ts';
import { TAG, type Value } from './ir.ts';

export function lowerElement(builder: Builder, node: t.JSXElement | t.JSXFragment): Value {
  const opening = node.type === 'JSXElement' ? node.openingElement : undefined;
  const operands: Value[] = [];
  const names: string[] = [];
  const host = !opening || isHostTag(opening.name);
  const add = (name: string, value: Value | undefined): void => {
    if (!value) return;
    names.push(name);
    operands.push(value);
  };

  // styled-jsx gives every element of a tree a class that depends on the tree's `<style jsx>`.
  builder.sealedIf(builder.info.hasStyledJsx || (!!opening && namesMacro(builder, opening.name)), () => {
    if (!host) add(TAG, lowerTag(builder, opening.name));
    for (const attribute of opening?.attributes ?? []) {
      if (attribute.type === 'JSXSpreadAttribute')
        add('...', lowerSpread(builder, attribute, attribute.argument, 'spread'));
      else {
        const name = attributeName(attribute);
        add(
          name,
          builder.sealedIf(name === 'css', () => lowerContent(builder, attribute.value)),
        );
      }
    }
    for (const child of node.children) add('children', lowerContent(builder, child));
  });
  return builder.emit('element', node, operands, { names, host });
}

function lowerContent(builder: Builder, node: Node | null | undefined): Value | undefined {
  switch (node?.type) {
    case 'JSXElement':
    case 'JSXFragment':
      return lowerExpression(builder, node, 'jsx');
    case 'JSXExpressionContainer':
      return node.expression.type === 'JSXEmptyExpression'
        ? undefined
        : lowerExpression(builder, node.expression, 'loose');
    case 'JSXSpreadChild':
      return lowerSpread(builder, node, node.expression, 'item');
    default:
      return undefined;
  }
}

function lowerTag(builder: Builder, node: t.JSXOpeningElement['name']): Value {
  if (node.type !== 'JSXMemberExpression') {
    return node.type === 'JSXIdentifier' && node.name !== 'this'
      ? builder.read(node.name, node)
      : lowerThis(builder, node);
  }
  const first = builder.values.length;
  const member = builder.emit('member', node, [lowerTag(builder, node.object)], {
    name: node.property.name,
    optional: false,
  });
  return adopt(builder, member, first, node, undefined);
}
