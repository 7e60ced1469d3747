// What does a function read during a render, beside its inputs? Its parents have to know: a component that reads the
// clock, or a variable of a module, shows something else for the same props.
import { childrenOf, isCall, isMember, type Node, stringValue, unwrap } from '../../ast.ts';
import { type Binding, type FileScopes, type FunctionInfo, lookUp, type Scope } from '../../discover/scopes.ts';
import { isComponentName, isHookName, isSurelyComponentName } from '../../guesses/names.ts';
import type { Causes, ImportUse } from '../../link/summary.ts';
import { TAG, type Value, type ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Trait } from '../../tables/traits.ts';
import { omissionFromAbove } from '../components/reliance.ts';
import { needsParent } from '../elements.ts';
import { factOf, type Inference } from '../facts.ts';
import { Use } from '../uses.ts';
import { Way } from '../ways.ts';
import { calledIn, runsInRender } from './called.ts';
import { looksAfterEveryRender, mayMeasure } from './measures.ts';

/** What some code does with a variable of the module. */
export interface Mention {
  binding: Binding;
  path: string[];
  how: ImportUse['how'];
  /** The tag, if it renders it. */
  tag: Value | undefined;
  node: Node;
}

/** What a function or a variable's initialiser does itself. */
export interface Direct {
  needsParent: boolean;
  isVolatile: boolean;
  mayMeasure: boolean;
  mayAsk: boolean;
  causes: Causes<Node>;
  mentions: Mention[];
  writes: Binding[];
  functions: FunctionInfo[];
  /** Those that no variable stands for: `lazy(() => import('./Page'))`. */
  imports: ImportUse[];
}

export const newDirect = (): Direct => ({
  needsParent: false,
  isVolatile: false,
  mayMeasure: false,
  mayAsk: false,
  causes: {},
  mentions: [],
  writes: [],
  functions: [],
  imports: [],
});

export function directOfFunction(inference: Inference, direct = newDirect()): Direct {
  const { unit, acts, reactHooks } = inference;
  const initial: Value[] = [];
  for (const [{ operands }, hook] of reactHooks)
    if (hook.initial !== undefined && operands.length > hook.initial + 1) initial.push(operands[hook.initial + 1]);
  direct.causes.needsParent ??= omissionFromAbove(inference);
  direct.needsParent ||= !!direct.causes.needsParent;
  direct.mayMeasure ||= mayMeasure(inference);
  direct.mayAsk ||=
    looksAfterEveryRender(inference) ||
    !!(inference.signature.acts & (Act.VOLATILE | Act.REREAD)) ||
    inference.hookCalls.some((call) => calledIn(inference).has(call) || factOf(inference, call).traits & Trait.MARKED);
  for (const value of unit.values) {
    const { op, id } = value;
    const matters = op === 'global' || op === 'closure' || acts[id] & (Act.VOLATILE | Act.IMPURE | Act.REREAD);
    if (!matters || initial.some((argument) => argument.first <= id && id <= argument.id)) continue;
    if (acts[id] & Act.READS_CLOCK) direct.needsParent = direct.isVolatile = true;
    if (acts[id] & Act.REREAD || factOf(inference, value).traits & Trait.RANDOM) direct.isVolatile = true;
    if (acts[id] & Act.READS_CLOCK) direct.causes.needsParent ??= value.node;
    if (acts[id] & (Act.VOLATILE | Act.REREAD) && op !== 'closure') direct.causes.isVolatile ??= value.node;
    if (acts[id] & Act.IMPURE) noteWrite(value, direct);
    if (op === 'global') noteGlobal(inference, value, direct);
    else if (op === 'closure' && runsInRender(inference, value)) directOfFunction(inference.inner.get(value)!, direct);
  }
  return direct;
}

function noteWrite(value: Value, direct: Direct): void {
  direct.isVolatile = true;
  let root: Value | undefined = value.operands[0];
  while (root && root.op !== 'global' && root.op !== 'capture') root = root.operands[0];
  const { op, node, statement } = value;
  const assigned = op === 'opaque' && node.type === 'Identifier' ? lookUp(statement.scope, node.name) : undefined;
  const binding = op === 'opaque' ? assigned : root?.op === 'global' ? root.data.binding : undefined;
  if (binding) direct.writes.push(binding);
}

/** What is only a handler, or is handed to a hook as in `useSnapshot(state)`, is not read. */
function noteGlobal(inference: Inference, global: ValueOf<'global'>, direct: Direct): void {
  const { binding } = global.data;
  if (!binding) return void (direct.isVolatile ||= !!(inference.acts[global.id] & Act.VOLATILE));
  const path: string[] = [];
  let value: Value = global;
  for (; value.parent?.op === 'member'; value = value.parent) path.push(value.parent.data.name);
  const { parent, id } = value;
  const isHead = parent?.operands[0] === value;
  let how: Mention['how'] = 'read';
  if (parent?.op === 'element' && isHead && parent.data.names[0] === TAG) how = 'render';
  else if (parent?.op === 'call' && isHead) {
    how = parent.data.construct ? 'read' : parent.operands.length - 1;
    if (parent.data.method) path.push(parent.data.method);
  } else if (
    inference.uses[id] === Use.HANDLER ||
    (value === global && inference.ways[id] === (Way.KEPT | Way.ESCAPES))
  )
    return;
  else if (isSurelyComponentName(path.at(-1) ?? binding.name)) how = 'render';
  else if (inference.ways[id] & Way.CALLED || inference.uses[id] & Use.RENDER_PROP) how = 'handed';
  const { known } = factOf(inference, value);
  if (how === 'render' && parent?.op === 'element' && needsParent(known, parent))
    direct.needsParent ||= known?.needsParent !== true || !subscribes(inference, binding);
  direct.mentions.push({
    binding,
    path,
    how,
    tag: parent?.op === 'element' ? parent.operands[0] : undefined,
    node: value.node,
  });
}

/** With `useTranslation()` beside a `<Trans>`, the function renders for a change of language by itself. */
const subscribes = ({ hookCalls }: Inference, { imported }: Binding): boolean =>
  hookCalls.some(
    ({ operands: [callee] }) => callee.op === 'global' && callee.data.binding?.imported?.source === imported?.source,
  );

/** Whatever is made of components may render them, and an object may run any function in it. */
export function directOfInitialiser(
  file: FileScopes,
  { name, init, scope }: Binding,
  attached: readonly Node[],
): Direct {
  const direct = newDirect();
  const wraps = isComponentName(name) || isHookName(name) || name === 'default';
  const pending = [init!, ...(isSurelyComponentName(name) ? [] : attached)];
  for (const each of pending) {
    const node = unwrap(each);
    const info = file.functions.get(node);
    if (info) {
      const lazy = wraps ? lazySourceOf(info.node.body) : undefined;
      if (lazy) direct.imports.push({ source: lazy, path: ['default'], how: 'render' });
      else direct.functions.push(info);
    } else if (node.type === 'Identifier' || isMember(node)) noteName(node, scope, direct);
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      direct.mayMeasure = true;
      // Of a class, only the methods that make elements are taken to run during a render.
      const parts = node.body.body.flatMap((member) => [member, ...childrenOf(member)]);
      pending.push(...parts.filter((part) => file.functions.get(part)?.hasJsx));
    } else if (isCall(node) && !wraps) pending.push(...node.arguments);
    else if ('key' in node && 'value' in node && node.value) pending.push(node.value as Node);
    else if (node.type !== 'JSXElement') pending.push(...childrenOf(node));
  }
  return direct;
}

function noteName(node: Node, scope: Scope, direct: Direct): void {
  const path: string[] = [];
  for (; isMember(node); node = unwrap(node.object)) path.unshift('name' in node.property ? node.property.name : '');
  const binding = node.type === 'Identifier' ? lookUp(scope, node.name) : undefined;
  if (binding) direct.mentions.push({ binding, path, how: 'render', tag: undefined, node });
}

function lazySourceOf(body: Node): string | undefined {
  if (body.type === 'ImportExpression') return stringValue(body.source);
  return isCall(body) && body.callee.type === 'Import' ? stringValue(body.arguments[0]) : undefined;
}
