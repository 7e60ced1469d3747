// Mistakes that the analysis comes across.
import { calleeName, isCall, isMember, type Node, unwrap } from '../ast.ts';
import type { Finding } from '../codes.ts';
import { makesComponent } from '../guesses/functions.ts';
import { isNodeProperty } from '../guesses/names.ts';
import { factOf, type Inference, type Mutation } from '../infer/facts.ts';
import { omissionsOf } from '../infer/omissions.ts';
import { capturedReads } from '../infer/paths.ts';
import { sourceOf, TAG, type Value, type ValueOf } from '../lower/ir.ts';
import { printPath } from '../regions/print.ts';
import { listSiteOf } from '../regions/rows/sites.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';

const TELL_OWNER = 'Hand the change to the owner through a callback, and let it set a changed copy.';

/** Whether a fact's origin is the props, or one of them. */
export const isOfProps = ({ op }: Value): boolean => op === 'param' || op === 'member';

export function adviceFor(inference: Inference): Finding[] {
  const findings = [
    ...[...inference.mutations.values()].flat().flatMap((mutation) => ofMutation(inference, mutation)),
    ...omissionsOf(inference)
      .filter(({ missing }) => missing.length > 0)
      .map(({ list, missing }): Finding => ({
        code: 'missing-dependency',
        node: list.node,
        subject: [...new Set(missing.map(printPath))].join('`, `'),
      })),
    ...inference.unit.values.flatMap((value) =>
      value.op === 'call' ? ofCall(inference, value) : value.op === 'element' ? ofTag(value) : [],
    ),
    ...randomKeys(inference),
    ...rowsThatReadTheList(inference),
  ];
  const seen = new Set<Node>();
  return findings.filter(({ node }) => !seen.has(node) && seen.add(node));
}

function ofMutation({ reactHooks }: Inference, { kind, origin, node, sure, duringRender }: Mutation): Finding[] {
  if (kind === 'ref' || !(sure || (duringRender && isCall(node) && calleeName(node.callee) === 'push'))) return [];
  // After the render, a prop or state may well be a DOM node or an instance, which is there to be changed.
  if (!duringRender && isInNode(node)) return [];
  if (isOfProps(origin))
    return [{ code: 'props-mutated', node, subject: node, fix: duringRender ? undefined : TELL_OWNER }];
  return reactHooks.get(origin)?.result === 'pair' ? [{ code: 'state-mutated', node, subject: node }] : [];
}

/** Whether a change goes through a property that DOM nodes and refs have. */
function isInNode(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (isCall(node))
    return isInNode(node.callee) || (calleeName(node.callee) === 'assign' && isInNode(node.arguments[0]));
  return isMember(node) && (isNodeProperty(calleeName(node) ?? '') || isInNode(node.object));
}

function ofTag({ data, operands }: ValueOf<'element'>): Finding[] {
  if (data.names[0] !== TAG || operands[0].op !== 'load') return [];
  const { op, node } = sourceOf(operands[0]);
  let callee = isCall(node) ? node.callee : undefined;
  while (callee && isCall(callee)) callee = callee.callee;
  const isMade =
    op === 'closure' ||
    node.type === 'ClassExpression' ||
    node.type === 'ClassDeclaration' ||
    (op === 'call' && !!callee && makesComponent(calleeName(callee) ?? ''));
  return isMade ? [{ code: 'component-in-render', node: operands[0].data.node, subject: operands[0].data.name }] : [];
}

function ofCall(inference: Inference, call: ValueOf<'call'>): Finding[] {
  const [callee, callback] = call.operands;
  const { values } = inference.unit;
  if (
    isSetterCall(inference, call) &&
    call.block.kind === 'body' &&
    !values.slice(0, call.id).some(({ op }) => op === 'return')
  ) {
    return [{ code: 'set-state-in-render', node: call.node, subject: callee.node }];
  }
  const effect = /^use(Layout)?Effect$/.test(inference.reactHooks.get(call)?.name ?? '')
    ? inference.inner.get(callback)
    : undefined;
  if (!effect) return [];

  // The effect does nothing but set one state from props, and nothing else sets that state.
  const calls = effect.unit.values.filter((value) => value.op === 'call');
  const [only] = calls;
  const isPlain =
    effect.unit.values.every(({ block, op }) => block.kind === 'body' && op !== 'closure') &&
    !(effect.signature.acts & (Act.VOLATILE | Act.OPAQUE));
  if (calls.length !== 1 || !isPlain || !isSetterCall(effect, only)) return [];
  const holders = callback.operands.filter((holder) => factOf(inference, holder).type !== 'setter');
  const setter = callback.operands.find((holder) => !holders.includes(holder));
  const isOnlyUse = values.every(
    (value) =>
      value === setter ||
      !(value.op === 'load' || value.op === 'enclose') ||
      value.operands[0] !== setter?.operands[0] ||
      value.parent === call.operands[2],
  );
  const isFromProps =
    holders.length > 0 && holders.every((holder) => isOfProps(factOf(inference, holder).origin ?? holder));
  return isOnlyUse && isFromProps
    ? [{ code: 'state-copies-props', node: only.node, subject: only.operands[0].node }]
    : [];
}

const isSetterCall = (inference: Inference, call: Value): boolean =>
  call.op === 'call' && call.data.method === undefined && factOf(inference, call.operands[0]).type === 'setter';

function randomKeys(inference: Inference): Finding[] {
  return inference.unit.values.flatMap((value): Finding[] => {
    if (value.op === 'closure')
      return value.parent?.op === 'call' && !(inference.acts[value.parent.id] & Act.HOOK)
        ? randomKeys(inference.inner.get(value)!)
        : [];
    const key = value.op === 'element' ? value.operands[value.data.names.indexOf('key')] : undefined;
    return key && factOf(inference, key).traits & Trait.RANDOM
      ? [{ code: 'random-key', node: key.node, subject: key.node }]
      : [];
  });
}

function rowsThatReadTheList(inference: Inference): Finding[] {
  return [...inference.inner].flatMap(([callback, row]) => {
    if (callback.op !== 'closure' || !listSiteOf(inference, callback)) return [];
    const list = sourceOf(callback.parent!.operands[0]);
    const state =
      list.op === 'item' && inference.reactHooks.get(list.operands[0])?.name === 'useState'
        ? list.operands[0]
        : undefined;
    const find = (position: number): Value | undefined =>
      callback.operands.find((holder) => {
        const source = sourceOf(holder);
        return source.op === 'item' && source.operands[0] === state && source.data === position;
      });
    const [items, setter] = [find(0), find(1)];
    if (!state || items?.op !== 'enclose' || setter?.op !== 'enclose') return [];
    return [...row.inner].flatMap(([handler, body]): Finding[] => {
      const names = new Set(capturedReads(body).map(({ binding }) => binding));
      return names.has(items.data.binding) && names.has(setter.data.binding)
        ? [{ code: 'row-reads-list', node: handler.node, subject: items.data.binding.name }]
        : [];
    });
  });
}
