import { flag, head, list, member, mismatch, option, skip, spanned, struct, TAG, text, variant } from '../reader.ts';
import { arrow, classExpression, functionExpression, object } from './functions.ts';
import { element, fragment } from './jsx.ts';
import { computedKey, identifier, type Key, literal, privateName, word } from './names.ts';
import { arrayPattern, binding, objectPattern } from './patterns.ts';
import { type Decoded, node, opaque, thenSkip } from './tree.ts';

const UNARY = '- + ! ~ typeof void delete'.split(' ');
const UPDATE = ['++', '--'];
export const BINARY = '== != === !== < <= > >= << >> >>> + - * / % | ^ & || && in instanceof ** ??'.split(' ');
export const ASSIGNMENT = '= += -= *= /= %= <<= >>= >>>= |= ^= &= **= &&= ||= ??='.split(' ');

export function spread(type: string): Decoded {
  spanned(2);
  return { type, argument: expression() };
}

const span = opaque('Span');

function argument(): Decoded {
  struct(2);
  return option(span) ? { type: 'SpreadElement', argument: expression() } : expression();
}

function array(): Decoded {
  spanned(2);
  return { type: 'ArrayExpression', elements: list(() => option(argument)) };
}

function unary(): Decoded {
  spanned(3);
  return { type: 'UnaryExpression', operator: member(UNARY), argument: expression() };
}

function update(): Decoded {
  spanned(4);
  return { type: 'UpdateExpression', operator: member(UPDATE), prefix: flag(), argument: expression() };
}

function binary(): Decoded {
  spanned(4);
  const operator = member(BINARY);
  const type = operator === '&&' || operator === '||' || operator === '??' ? 'LogicalExpression' : 'BinaryExpression';
  return { type, operator, left: expression(), right: expression() };
}

const nameKey = (): Key => ({ key: word(), computed: false });
const MEMBER_KEYS = [nameKey, (): Key => ({ key: privateName(), computed: false }), computedKey];

function memberExpression(): Decoded {
  spanned(3);
  const owner = expression();
  const { key, computed } = variant(MEMBER_KEYS);
  return { type: 'MemberExpression', object: owner, property: key, computed };
}

const superKeyword = opaque('Super');

function superMember(): Decoded {
  spanned(3);
  const owner = superKeyword();
  const { key, computed } = variant([nameKey, computedKey]);
  return { type: 'MemberExpression', object: owner, property: key, computed };
}

function conditional(): Decoded {
  spanned(4);
  return { type: 'ConditionalExpression', test: expression(), consequent: expression(), alternate: expression() };
}

const CALLEES = [superKeyword, opaque('Import'), expression];

function call(): Decoded {
  spanned(5);
  skip(1);
  return thenSkip({ type: 'CallExpression', callee: variant(CALLEES), arguments: list(argument) }, 1);
}

function construction(): Decoded {
  spanned(5);
  skip(1);
  return thenSkip({ type: 'NewExpression', callee: expression(), arguments: option(() => list(argument)) ?? [] }, 1);
}

/** As in Babel, each link of a chain from its first `?.` on is an optional node. */
function chainLink(): Decoded {
  spanned(3);
  const optional = flag();
  if (head(TAG) === 1) return Object.assign(memberExpression(), { type: 'OptionalMemberExpression', optional });
  spanned(5);
  skip(1);
  return thenSkip({ type: 'OptionalCallExpression', optional, callee: expression(), arguments: list(argument) }, 1);
}

function sequence(): Decoded {
  spanned(2);
  return { type: 'SequenceExpression', expressions: list(expression) };
}

function quasi(): Decoded {
  spanned(4);
  skip(2);
  return { type: 'TemplateElement', value: { raw: text() } };
}

function template(): Decoded {
  spanned(3);
  return { type: 'TemplateLiteral', expressions: list(expression), quasis: list(quasi) };
}

function taggedTemplate(): Decoded {
  spanned(5);
  skip(1);
  return { type: 'TaggedTemplateExpression', tag: thenSkip(expression(), 1), quasi: template() };
}

function yieldExpression(): Decoded {
  spanned(3);
  return thenSkip({ type: 'YieldExpression', argument: option(expression) }, 1);
}

const wrapper = (type: string, fields: number) => (): Decoded => {
  spanned(fields);
  return thenSkip({ type, expression: expression() }, fields - 2);
};
const parentheses = wrapper('ParenthesizedExpression', 2);
const typed = wrapper('TSAsExpression', 3);
const nonNull = wrapper('TSNonNullExpression', 2);

// prettier-ignore
const SIMPLE_TARGETS = [binding, memberExpression, superMember, parentheses, chainLink, typed, typed, nonNull, typed, typed];
const TARGETS = [() => variant(SIMPLE_TARGETS), () => variant([arrayPattern, objectPattern])];

function assignment(): Decoded {
  spanned(4);
  return { type: 'AssignmentExpression', operator: member(ASSIGNMENT), left: variant(TARGETS), right: expression() };
}

// prettier-ignore
const EXPRESSIONS: (() => Decoded)[] = [
  opaque('ThisExpression'), array, object, functionExpression, unary, update, binary, assignment, memberExpression,
  superMember, conditional, call, construction, sequence, identifier, () => literal(), template, taggedTemplate, arrow,
  classExpression, yieldExpression, opaque('MetaProperty'), () => spread('AwaitExpression'), parentheses, mismatch,
  mismatch, mismatch, element, fragment, typed, wrapper('TSAsExpression', 2), nonNull, typed, typed, typed,
  () => privateName(), chainLink,
];
const anyExpression = (): Decoded => (EXPRESSIONS[head(TAG) - 1] ?? mismatch)();

export function expression(): Decoded {
  return node(anyExpression);
}
