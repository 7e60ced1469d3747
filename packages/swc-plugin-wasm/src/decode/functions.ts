// Functions, classes and object literals.
import { at, fieldCount, flag, list, option, skip, spanned, struct, variant } from '../reader.ts';
import { expression, spread } from './expressions.ts';
import { identifier, type Key, plainKey, privateName, propertyKey } from './names.ts';
import { binding, pattern, withDefault } from './patterns.ts';
import { block, markDirectives, statements } from './statements.ts';
import { type Decoded, hasNewLayout, opaque, thenSkip } from './tree.ts';

function body(): Decoded {
  const start = at;
  const isNew = hasNewLayout(fieldCount() === 2);
  spanned(isNew ? 2 : 3);
  if (!isNew) skip(1);
  return markDirectives({ type: 'BlockStatement', start, listStart: at, body: statements(), end: at });
}

function decorator(): Decoded {
  spanned(2);
  return { type: 'Decorator', expression: expression() };
}

function parameter(): Decoded {
  spanned(3);
  skip(1);
  return pattern();
}

function functionOf(type: string, id: Decoded | null): Decoded {
  const isNew = hasNewLayout(fieldCount() === 10);
  struct(isNew ? 10 : 9);
  if (isNew) skip(1);
  const params = list(parameter);
  const decorators = thenSkip(list(decorator), 2);
  return thenSkip({ type, id, params, decorators, body: option(body), generator: flag(), async: flag() }, 2);
}

const method = (): Decoded => functionOf('FunctionExpression', null);
const plainFunction = (params: Decoded[], body: Decoded | null): Decoded => ({
  type: 'FunctionExpression',
  params,
  body,
});

export function functionExpression(type = 'FunctionExpression'): Decoded {
  struct(2);
  return functionOf(type, option(identifier));
}

export function functionDeclaration(): Decoded {
  struct(3);
  const found = functionOf('FunctionDeclaration', thenSkip(identifier(), 1));
  return found.body ? found : { type: 'TSDeclareFunction' };
}

const ARROW_BODIES = [body, () => expression()];

export function arrow(): Decoded {
  spanned(8);
  skip(1);
  const listStart = at;
  const params = list(pattern);
  const bodyStart = at;
  const own = variant(ARROW_BODIES);
  if (own.type !== 'BlockStatement') own.bodyStart = bodyStart;
  return thenSkip(
    { type: 'ArrowFunctionExpression', listStart, params, body: own, async: flag(), generator: flag() },
    2,
  );
}

const property = ({ key, computed }: Key, value: Decoded, kind: string, isMethod = false): Decoded => ({
  type: 'Property',
  key,
  value,
  kind,
  computed,
  method: isMethod,
});

function shorthand(): Decoded {
  const key = identifier();
  return { type: 'Property', key, value: key, kind: 'init', computed: false, shorthand: true };
}

function pair(): Decoded {
  struct(2);
  return property(propertyKey(), expression(), 'init');
}

const accessor = (kind: 'get' | 'set') => (): Decoded => {
  const isNew = hasNewLayout(fieldCount() === 3);
  spanned(isNew ? 3 : kind === 'get' ? 4 : 5);
  const key = propertyKey();
  if (isNew) return property(key, method(), kind);
  skip(1);
  return property(key, plainFunction(kind === 'get' ? [] : [pattern()], option(body)), kind);
};

function objectMethod(): Decoded {
  struct(2);
  return property(propertyKey(), method(), 'init', true);
}

const PROPERTIES = [shorthand, pair, opaque('Invalid'), accessor('get'), accessor('set'), objectMethod];
const OBJECT_PARTS = [() => spread('SpreadElement'), () => variant(PROPERTIES)];

export function object(): Decoded {
  spanned(2);
  return { type: 'ObjectExpression', properties: list(() => variant(OBJECT_PARTS)) };
}

function parameterProperty(): Decoded {
  spanned(6);
  skip(4);
  return variant([binding, () => withDefault()]);
}

function constructor(): Decoded {
  spanned(7);
  skip(1);
  const key = propertyKey();
  const value = plainFunction(
    list(() => variant([parameterProperty, parameter])),
    option(body),
  );
  return thenSkip({ type: 'MethodDefinition', kind: 'constructor', ...key, value }, 2);
}

const privateKey = (): Key => plainKey(privateName)();

const classMethod = (keyOf: () => Key) => (): Decoded => {
  spanned(9);
  const key = keyOf();
  const value = method();
  return thenSkip({ type: 'MethodDefinition', kind: 'method', ...key, value, decorators: value.decorators }, 6);
};

const classField =
  (keyOf: () => Key, fields: number, beforeKey = 0) =>
  (): Decoded => {
    spanned(fields);
    skip(beforeKey);
    const key = keyOf();
    const value = thenSkip(option(expression), 2);
    return thenSkip({ type: 'PropertyDefinition', ...key, value, decorators: list(decorator) }, fields - beforeKey - 6);
  };

function staticBlock(): Decoded {
  spanned(2);
  return { type: 'StaticBlock', body: block().body };
}

const CLASS_MEMBERS = [
  constructor,
  classMethod(() => propertyKey()),
  classMethod(privateKey),
  classField(() => propertyKey(), 13),
  classField(privateKey, 12, 1),
  opaque('TSIndexSignature'),
  opaque('EmptyStatement'),
  staticBlock,
  classField(() => variant([privateKey, propertyKey]), 10),
];

function classOf(type: string, id: Decoded | null): Decoded {
  spanned(9);
  skip(1);
  const decorators = list(decorator);
  const members = { type: 'ClassBody', body: list(() => variant(CLASS_MEMBERS)) };
  return thenSkip({ type, id, decorators, body: members, superClass: option(expression) }, 4);
}

export function classExpression(type = 'ClassExpression'): Decoded {
  struct(2);
  return classOf(type, option(identifier));
}

export function classDeclaration(): Decoded {
  struct(3);
  return classOf('ClassDeclaration', thenSkip(identifier(), 1));
}
