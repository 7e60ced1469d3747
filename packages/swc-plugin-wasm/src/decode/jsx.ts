import { at, bytes, BYTE_STRING, list, option, skip, spanned, struct, variant } from '../reader.ts';
import { expression, spread } from './expressions.ts';
import { identifier, word } from './names.ts';
import { type Decoded, hasNewLayout, node, opaque, thenSkip } from './tree.ts';

const plainName = (): Decoded => word('JSXIdentifier');
const variableName = (): Decoded => ({ type: 'JSXIdentifier', name: identifier().name });

function memberName(): Decoded {
  spanned(3);
  return { type: 'JSXMemberExpression', object: variant([memberName, variableName]), property: plainName() };
}

function namespacedName(): Decoded {
  spanned(3);
  return { type: 'JSXNamespacedName', namespace: plainName(), name: plainName() };
}

const CONTENTS = [opaque('JSXEmptyExpression'), () => expression()];

function container(): Decoded {
  spanned(2);
  return { type: 'JSXExpressionContainer', expression: variant(CONTENTS) };
}

function jsxText(): Decoded {
  spanned(3);
  hasNewLayout((bytes[at] & 0xe0) === BYTE_STRING);
  return thenSkip({ type: 'JSXText' }, 2);
}

function spreadChild(): Decoded {
  spanned(2);
  return { type: 'JSXSpreadChild', expression: expression() };
}

const TAG_NAMES = [variableName, memberName, namespacedName];
const ATTRIBUTE_NAMES = [plainName, namespacedName];
const VALUES = [opaque('StringLiteral'), container, element, fragment];
const CHILDREN = [jsxText, container, spreadChild, element, fragment];
const anyValue = (): Decoded => variant(VALUES);
const value = (): Decoded => node(anyValue);
const anyChild = (): Decoded => variant(CHILDREN);
const child = (): Decoded => node(anyChild);

function attribute(): Decoded {
  spanned(3);
  return { type: 'JSXAttribute', name: variant(ATTRIBUTE_NAMES), value: option(value) };
}

const ATTRIBUTES = [attribute, () => spread('JSXSpreadAttribute')];
const anyAttribute = (): Decoded => variant(ATTRIBUTES);

/** `untagged` is where it starts without its tag, which differs between a child, an attribute and an expression. */
export function element(): Decoded {
  const untagged = at;
  spanned(4);
  struct(5);
  const name = thenSkip(variant(TAG_NAMES), 1);
  const openingElement = thenSkip({ type: 'JSXOpeningElement', name, attributes: list(anyAttribute) }, 2);
  return thenSkip({ type: 'JSXElement', untagged, openingElement, children: list(child) }, 1);
}

export function fragment(): Decoded {
  const untagged = at;
  spanned(4);
  skip(1);
  return thenSkip({ type: 'JSXFragment', untagged, children: list(child) }, 1);
}
