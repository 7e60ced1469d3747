// What would a component have shown that the compiled program skips? Under audit it renders, so after the commit its
// fibers have the answer. They are reached through an element's owner, which only React's development build has.
import { type Fields, isObject } from '../kinds.ts';
import { isReference, original } from '../marks.ts';
import { differenceOf } from './compare.ts';
import { differenceCount, type Site, warnOfChild } from './warnings.ts';

interface Dependency {
  memoizedValue: unknown;
  next: Dependency | null;
}

interface Hook {
  memoizedState: unknown;
  queue: unknown;
  next: Hook | null;
}

/** The fields that React 17, 18 and 19 have in common, or leave undefined. */
interface Fiber {
  type: unknown;
  memoizedProps: unknown;
  memoizedState: Hook | null;
  stateNode: unknown;
  lanes: number;
  dependencies: { firstContext: Dependency | null } | null;
  alternate: Fiber | null;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
}

interface Root {
  current: Fiber;
}

/** The render of one root, with the props of the elements that a cache would have given instead. */
interface Render {
  before: Fiber;
  differences: number;
  skipped: Map<unknown, Site>;
}

let renders: Map<Root, Render> | undefined;

export function watchChild({ type, props, _owner: owner }: Fields, site: Site): void {
  if (typeof type === 'string' || !isObject(owner) || !('stateNode' in owner)) return;
  let top = owner as unknown as Fiber;
  while (top.return) top = top.return;
  const root = top.stateNode as Root | null;
  if (!root?.current) return;
  if (!(renders ??= new Map()).has(root)) {
    renders.set(root, { before: root.current, differences: differenceCount(), skipped: new Map() });
    // A transition commits in a later task.
    void Promise.resolve().then(checkCommitted);
    setTimeout(checkCommitted, 50);
  }
  renders.get(root)!.skipped.set(props, site);
}

export function checkCommitted(): void {
  for (const [root, { before, differences, skipped }] of renders ?? []) {
    if (root.current === before) continue;
    renders!.delete(root);
    // A value that has differed is the cause of what shows it.
    if (differences === differenceCount()) visit(root.current, skipped);
  }
}

function visit(top: Fiber, skipped: Render['skipped']): void {
  const pending: [Fiber, Site | undefined][] = [[top, undefined]];
  for (const [fiber, above] of pending) {
    const { alternate: before, memoizedProps: props } = fiber;
    const own = before && original(before.memoizedProps) === original(props) ? skipped.get(props) : undefined;
    let site = own ?? above;
    if (site && before && rendersByItself(fiber, before)) site = undefined;
    // Below a fiber that React has skipped too, the alternates are from older renders.
    if (site && before?.child === fiber.child && before.memoizedProps === props) site = undefined;
    const difference = site && before && differenceIn(fiber, before);
    if (difference) warnOfChild(site!, difference);
    else for (const child of childrenOf(fiber)) pending.push([child, before?.child === fiber.child ? undefined : site]);
  }
}

/** An update leaves its lane on the fiber that was current. */
function rendersByItself(fiber: Fiber, before: Fiber): boolean {
  let old = before.dependencies?.firstContext;
  for (let now = fiber.dependencies?.firstContext; now; now = now.next, old = old?.next)
    if (!Object.is(original(now.memoizedValue), original(old?.memoizedValue))) return true;
  // A store that changes while an Activity is hidden leaves none, and is heard of when it is shown.
  for (let now = fiber.memoizedState, was = before.memoizedState; now && was; now = now.next, was = was.next)
    if (isObject(now.queue) && 'getSnapshot' in now.queue && now.memoizedState !== was.memoizedState) return true;
  return before.lanes !== 0;
}

function childrenOf({ child }: Fiber): Fiber[] {
  const children: Fiber[] = [];
  for (; child; child = child.sibling) children.push(child);
  return children;
}

/** The text and the attributes of a node, without its handlers and its elements. */
function shownBy({ type, memoizedProps: props }: Fiber): unknown {
  if (type === null && typeof props === 'string') return props;
  if (typeof type !== 'string') return undefined;
  const isShown = ([name, value]: [string, unknown]): boolean =>
    name === 'style' || name === 'dangerouslySetInnerHTML' || !isReference(value);
  return Object.fromEntries(Object.entries(props as Fields).filter(isShown));
}

function differenceIn(fiber: Fiber, before: Fiber): { cached: unknown; fresh: unknown } | undefined {
  const [old, now] = [childrenOf(before), childrenOf(fiber)];
  const isSame =
    old.length === now.length && now.every((child, index) => child === old[index] || child.alternate === old[index]);
  return isSame ? differenceOf(shownBy(before), shownBy(fiber)) : { cached: old, fresh: now };
}
