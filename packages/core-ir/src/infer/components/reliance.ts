// What do incomplete dependency lists, of one function and of those that it uses, need new on each render?
import type { Node } from '../../ast.ts';
import type { Binding } from '../../discover/scopes.ts';
import { addPath } from '../../link/relays.ts';
import type { PartPath, Paths, Relay } from '../../link/summary.ts';
import type { Read, Unit, Value } from '../../lower/ir.ts';
import { factOf, type Inference, isCustomHook } from '../facts.ts';
import type { Frame, Site } from '../frames.ts';
import { isOfMemo, type Omission, omissionsOf } from '../omissions.ts';
import type { Renewals } from './renewals.ts';
import { isPrimitiveAt, mayBeMade, type Part, partsOfLiteral, sourcesOfPart } from './sources.ts';

export interface Reliance {
  /** What the function makes itself for another's list, and the memos in which it does. */
  reliedOn: Set<Node>;
  memos: Set<Node>;
  /** The items of its own lists that come from a caller or a hook, and whether it may also have made each itself. */
  items: Map<Node, boolean>;
  needs: Paths;
}

export const NO_RELIANCE: Reliance = {
  reliedOn: new Set(),
  memos: new Set(),
  items: new Map(),
  needs: { direct: [], relays: [] },
};

/** A part that has to be new whenever it would be without a compiler. */
interface Wish extends Part {
  /** The list is another function's. For one of its own, a function caches the value, with the omissions as keys. */
  isForOther: boolean;
  /** The value is an item of a list. */
  isItem: boolean;
}

/** An effect is left alone: it may only settle because what it lists is stable. */
const incompleteMemosOf = (inference: Inference): Omission[] =>
  omissionsOf(inference).filter(
    ({ call, missing }) => isOfMemo(inference, call) && missing.some((read) => !isAction(inference, call, read)),
  );

/**
 * What a memo omits, if that may change while the parent is skipped that would make one of its objects anew. A prop does
 * not, and own state would be stale without a compiler too.
 */
export function omissionFromAbove(inference: Inference): Node | undefined {
  for (const { call, missing, objects } of incompleteMemosOf(inference)) {
    const read = missing.find((each) => {
      const { origin } = factOf(inference, each.definition);
      const isState = !!origin && inference.reactHooks.get(origin)?.result === 'pair';
      return origin?.op !== 'member' && !isState && !isAction(inference, call, each);
    });
    const wishes = wishesOfList({ frame: { inference }, value: call }, false);
    if (
      read &&
      follow(
        wishes.filter(({ value }) => objects.includes(value)),
        [],
      ).items.size > 0
    )
      return read.value.node;
  }
  return undefined;
}

export function findReliance(inference: Inference, renewals: Renewals): Reliance {
  const frame = { inference };
  const wishes = incompleteMemosOf(inference).flatMap(({ call }) => wishesOfList({ frame, value: call }, false));
  const relays = new Map<string, Relay>();
  forEachUser(frame, renewals, (user, needs) => {
    for (const path of needs.direct)
      for (const [{ value, path: rest }] of givenAt(user, path))
        wishes.push({ frame: user.frame, value, path: rest, isForOther: true, isItem: false });
    for (const relay of needs.relays) addRelays(relays, user, relay);
  });
  return wishes.length + relays.size > 0 ? follow(wishes, [...relays.values()]) : NO_RELIANCE;
}

/** A callback only calls what a hook has given, as it does `dispatch` or a setter. No parent's render is there to renew that. */
function isAction(inference: Inference, call: Value, { binding, definition }: Read): boolean {
  const { origin } = factOf(inference, definition);
  const callback = inference.reactHooks.get(call)!.result === 'callback' ? call.operands[1] : undefined;
  return origin?.op === 'call' && callback?.op === 'closure' && onlyCalls(callback.data, binding);
}

const onlyCalls = ({ values }: Unit, binding: Binding): boolean =>
  values.every((value) => {
    if (value.op === 'closure') return onlyCalls(value.data, binding);
    const { parent } = value;
    const isCallee = parent?.op === 'call' && parent.data.method === undefined && parent.operands[0] === value;
    return isCallee || value.op !== 'load' || value.data !== binding;
  });

function wishesOfList({ frame, value: call }: Site, isForOther: boolean): Wish[] {
  const list = call.operands[2];
  const items = list?.op === 'array' ? list.operands : [];
  return items.map((value) => ({ frame, value, path: [], isForOther, isItem: true }));
}

function forEachUser(frame: Frame, renewals: Renewals, meet: (user: Site, needs: Paths) => void): void {
  const { inference } = frame;
  for (const value of inference.unit.values) {
    if (value.op === 'closure')
      forEachUser({ inference: inference.inner.get(value)!, outer: { frame, closure: value } }, renewals, meet);
    const needs = renewals.needsOfUser(value, inference);
    if (needs.direct.length + needs.relays.length > 0) meet({ frame, value }, needs);
  }
}

/** What an element or a call gives for a part of the parameters. For all of them, each comes with its position. */
function givenAt({ frame, value }: Site, [position, ...path]: PartPath): [Part, PartPath][] {
  const args = value.op === 'call' ? value.operands.slice(1) : [value];
  if (position === undefined) return args.map((each, index) => [{ frame, value: each, path }, [String(index)]]);
  const given = args[Number(position)];
  return given ? [[{ frame, value: given, path }, []]] : [];
}

/** Literals are looked into as far as a field of an object that is a prop. */
const LONGEST_RELAYED = 3;
const MOST_RELAYED = 200;

/** Notes the function's own parameters that go on to an import. */
function addRelays(relays: Map<string, Relay>, user: Site, { own, to, their }: Relay): void {
  const parts = givenAt(user, own).map(([part, position]) => [part, their.concat(position)] as const);
  for (const [part, there] of parts) {
    for (const { frame, value, path } of sourcesOfPart(part) ?? []) {
      if (value.op === 'param' && !frame.outer && relays.size < MOST_RELAYED) {
        const here = [String(value.data), ...path];
        relays.set(`${here} ${to.source} ${to.path} ${there}`, { own: here, to, their: there });
      }
      const isOpen =
        path.length === 0 && there.length < LONGEST_RELAYED && (value.op !== 'element' || value === user.value);
      for (const [each, name] of isOpen && parts.length < MOST_RELAYED ? partsOfLiteral(value) : [])
        parts.push([{ frame, value: each, path }, there.concat(name)]);
    }
  }
}

/** What `useState` and `useRef` give is never new by itself, and a memo is as new as its items. */
function isFromOutside({ frame: { inference }, value }: Part): boolean {
  return value.op === 'param' || isCustomHook(inference, value) || inference.reactHooks.get(value)?.result === 'frozen';
}

/** A hook may hand back what it is given. */
const mayBeOwn = (source: Part): boolean =>
  !isFromOutside(source) || (isCustomHook(source.frame.inference, source.value) && source.value.operands.length > 1);

function follow(wishes: Wish[], relays: Relay[]): Reliance {
  const reliance: Reliance = { reliedOn: new Set(), memos: new Set(), items: new Map(), needs: { direct: [], relays } };
  const entered = new Set<string>();
  for (const wish of wishes) {
    const { isForOther, isItem } = wish;
    const sources = sourcesOfPart(wish)?.filter((source) => !isPrimitiveAt(source)) ?? [];
    if (isItem && sources.some(isFromOutside)) reliance.items.set(wish.value.node, sources.some(mayBeOwn));
    for (const source of sources) {
      const { frame, value, path } = source;
      if (value.op === 'param' && !frame.outer) addPath(reliance.needs.direct, [String(value.data), ...path]);
      else if (isOfMemo(frame.inference, value)) {
        // It is new whenever one of its own items is.
        if (!entered.has(`${value.id} ${isForOther}`)) wishes.push(...wishesOfList(source, isForOther));
        entered.add(`${value.id} ${isForOther}`);
        if (isForOther) reliance.memos.add(value.node);
      } else if (isForOther && path.length === 0 && mayBeMade(frame.inference, value))
        reliance.reliedOn.add(value.node);
    }
  }
  return reliance;
}
