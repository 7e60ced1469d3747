// What do incomplete dependency lists, of one function and of those that it uses, need new on each render?
import type { Node } from '../../ast.ts';
import { hasPath } from '../../link/relays.ts';
import type { PartPath, Parts, Relay } from '../../link/summary.ts';
import type { Inference } from '../facts.ts';
import type { Frame, Site } from '../frames.ts';
import { isOfMemo, omissionsOf } from '../omissions.ts';
import type { Renewals } from './renewals.ts';
import { mayBeMade, type Part, partsOfLiteral, sourcesOfPart } from './sources.ts';

export interface Reliance {
  /** What the function makes itself, for another's list. */
  made: Set<Node>;
  /** The items of its own lists that a hook makes. */
  items: Set<Node>;
  needs: Parts;
}

export const NO_RELIANCE: Reliance = { made: new Set(), items: new Set(), needs: { paths: [], relays: [] } };

/** A part that has to be new whenever it would be without a compiler. */
interface Wish extends Part {
  /** What a function makes for a list of its own needs less: it is keyed on what that omits. */
  isForOther: boolean;
  /** The value is an item of a list. */
  isItem: boolean;
}

export function findReliance(inference: Inference, renewals: Renewals): Reliance {
  const frame = { inference };
  // An effect is left alone: it may only settle because what it lists is stable.
  const own = omissionsOf(inference).filter(({ call, missing }) => missing.length > 0 && isOfMemo(inference, call));
  const wishes = own.flatMap(({ call }) => wishesOfList({ frame, value: call }, false));
  const relays: Relay[] = [];
  forEachUser(frame, renewals, (user, needs) => {
    for (const path of needs.paths)
      for (const [{ value, path: rest }] of givenAt(user, path))
        wishes.push({ frame: user.frame, value, path: rest, isForOther: true, isItem: false });
    for (const relay of needs.relays) addRelays(relays, user, relay);
  });
  return wishes.length + relays.length > 0 ? follow(wishes, relays, renewals) : NO_RELIANCE;
}

function wishesOfList({ frame, value: call }: Site, isForOther: boolean): Wish[] {
  const list = call.operands[2];
  const items = list?.op === 'array' ? list.operands : [];
  return items.map((value) => ({ frame, value, path: [], isForOther, isItem: true }));
}

function forEachUser(frame: Frame, renewals: Renewals, meet: (user: Site, needs: Parts) => void): void {
  const { inference } = frame;
  for (const value of inference.unit.values) {
    if (value.op === 'closure')
      forEachUser({ inference: inference.inner.get(value)!, outer: { frame, closure: value } }, renewals, meet);
    const needs =
      value.op === 'element' || value.op === 'call' ? renewals.ofUser(value, inference, 'needs') : undefined;
    if (needs && needs.paths.length + needs.relays.length > 0) meet({ frame, value }, needs);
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
function addRelays(relays: Relay[], user: Site, { own, to, their }: Relay): void {
  const parts = givenAt(user, own).map(([part, position]) => [part, their.concat(position)] as const);
  for (const [part, there] of parts) {
    for (const { frame, value, path } of sourcesOfPart(part) ?? []) {
      if (value.op === 'param' && !frame.outer) relays.push({ own: [String(value.data), ...path], to, their: there });
      const isOpen =
        path.length === 0 && there.length < LONGEST_RELAYED && (value.op !== 'element' || value === user.value);
      for (const [each, name] of isOpen && parts.length < MOST_RELAYED ? partsOfLiteral(value) : [])
        parts.push([{ frame, value: each, path }, there.concat(name)]);
    }
  }
}

function follow(wishes: Wish[], relays: Relay[], renewals: Renewals): Reliance {
  const reliance: Reliance = { made: new Set(), items: new Set(), needs: { paths: [], relays } };
  const memos = new Set<string>();
  for (const wish of wishes) {
    const { isForOther, isItem } = wish;
    for (const source of sourcesOfPart(wish) ?? []) {
      const { frame, value, path } = source;
      if (value.op === 'param' && !frame.outer) {
        const need = [String(value.data), ...path];
        if (!hasPath(reliance.needs.paths, need)) reliance.needs.paths.push(need);
      } else if (isOfMemo(frame.inference, value)) {
        // It is new whenever one of its own items is.
        if (!memos.has(`${value.id} ${isForOther}`)) wishes.push(...wishesOfList(source, isForOther));
        memos.add(`${value.id} ${isForOther}`);
      } else if (isItem && renewals.isGivenNew(source)) reliance.items.add(wish.value.node);
      else if (isForOther && path.length === 0 && mayBeMade(frame.inference, value)) reliance.made.add(value.node);
    }
  }
  return reliance;
}
