import { list, mismatch, option, skip, spanned, struct, variant } from '../reader.ts';
import { expression } from './expressions.ts';
import { identifier, propertyKey } from './names.ts';
import { type Decoded, node, thenSkip } from './tree.ts';

export function binding(): Decoded {
  struct(2);
  return thenSkip(identifier(), 1);
}

export function arrayPattern(): Decoded {
  spanned(4);
  return thenSkip({ type: 'ArrayPattern', elements: list(() => option(pattern)) }, 2);
}

function rest(): Decoded {
  spanned(4);
  skip(1);
  return thenSkip({ type: 'RestElement', argument: pattern() }, 1);
}

function keyedPart(): Decoded {
  struct(2);
  const { key, computed } = propertyKey();
  return { type: 'Property', key, computed, value: pattern() };
}

function shorthandPart(): Decoded {
  spanned(3);
  const key = binding();
  const right = option(expression);
  return {
    type: 'Property',
    key,
    computed: false,
    value: right ? { type: 'AssignmentPattern', left: key, right } : key,
  };
}

const PARTS = [keyedPart, shorthandPart, rest];

export function objectPattern(): Decoded {
  spanned(4);
  return thenSkip({ type: 'ObjectPattern', properties: list(() => variant(PARTS)) }, 2);
}

export function withDefault(): Decoded {
  spanned(3);
  return { type: 'AssignmentPattern', left: pattern(), right: expression() };
}

const PATTERNS = [binding, arrayPattern, rest, objectPattern, withDefault, mismatch, () => expression()];
const anyPattern = (): Decoded => variant(PATTERNS);

export function pattern(): Decoded {
  return node(anyPattern);
}
