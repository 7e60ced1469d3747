// Names, literals and the keys of properties.
import { at, BYTE_STRING, flag, float, head, INTEGER, spanned, text, variant } from '../reader.ts';
import { expression } from './expressions.ts';
import { type Decoded, opaque, thenSkip } from './tree.ts';

export function identifier(): Decoded {
  spanned(4);
  const found = { type: 'Identifier', context: head(INTEGER), name: text() };
  flag();
  return found;
}

/** A name that is no variable. */
export function word(type = 'Identifier'): Decoded {
  const start = at;
  spanned(2);
  return { type, start, name: text(), end: at };
}

export const privateName = (): Decoded => word('PrivateName');

export function string(): Decoded {
  spanned(3);
  return thenSkip({ type: 'StringLiteral', value: text(BYTE_STRING) }, 1);
}

function number(): Decoded {
  spanned(3);
  return thenSkip({ type: 'NumericLiteral', value: float() }, 1);
}

const bigint = opaque('BigIntLiteral');
const LITERALS = [string, opaque('BooleanLiteral'), opaque('NullLiteral'), number, bigint, opaque('RegExpLiteral')];
export const literal = (): Decoded => variant(LITERALS);

export interface Key {
  key: Decoded;
  computed: boolean;
}

export const plainKey = (decode: () => Decoded) => (): Key => ({ key: decode(), computed: false });

export function computedKey(): Key {
  spanned(2);
  return { key: expression(), computed: true };
}

const KEYS = [plainKey(word), plainKey(string), plainKey(number), computedKey, plainKey(bigint)];
export const propertyKey = (): Key => variant(KEYS);
