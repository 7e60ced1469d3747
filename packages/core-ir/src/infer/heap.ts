// The objects that a render makes. All that one value makes are one allocation, and allocations that unknown code
// may have tangled are merged into a group, which keeps the analysis near linear.
import type { Value } from '../lower/ir.ts';
import type { Fact } from './facts.ts';

export interface Allocation {
  /** The allocation that it was merged into. The other fields only count on the root of a group. */
  merged: Allocation | undefined;
  /** The id of its creation, or -1 for what a caller passes in. */
  first: number;
  /** The id of the last creation in its group. */
  newest: number;
  /** The id of its last write: -1 for none, and `NEVER` if a callback writes it after the render. */
  last: number;
  /** The last write to anything that it holds, once `settle` has run. */
  settled: number;
  contents: Set<Allocation> | undefined;
  /** The traits that it has gained from what was stored in it. */
  traits: number;
  /** Unknown code made it, so it may be an iterator, or have methods that change it. */
  foreign: boolean;
  /** The function's caller gets it, and may go on to write it. */
  leavesBy: 'result' | 'store' | undefined;
  closure: Value | undefined;
  /** It may be a function, made by a call, that changes these. */
  changes: Fact[] | undefined;
  /** The fact of the value that is this very object. */
  fact: Fact | undefined;
  /** The inputs of the function that it stands for. */
  inputs: { input: Value; isPart: boolean }[] | undefined;
}

export const newAllocation = (first: number): Allocation => ({
  merged: undefined,
  first,
  newest: first,
  last: -1,
  settled: -1,
  contents: undefined,
  traits: 0,
  foreign: false,
  leavesBy: undefined,
  closure: undefined,
  changes: undefined,
  fact: undefined,
  inputs: undefined,
});

export function groupOf(allocation: Allocation): Allocation {
  let root = allocation;
  while (root.merged) root = root.merged;
  if (allocation.merged) allocation.merged = root;
  return root;
}

/** Returns whether the holder did not hold it yet. */
export function hold(holder: Allocation, content: Allocation): boolean {
  const contents = (groupOf(holder).contents ??= new Set());
  const group = groupOf(content);
  return !contents.has(group) && !!contents.add(group);
}

/** Each member of the merged group may be, or hold, any other. */
export function merge(one: Allocation, other: Allocation): Allocation {
  const root = groupOf(one);
  const rest = groupOf(other);
  if (root === rest) return root;
  rest.merged = root;
  root.first = Math.min(root.first, rest.first);
  root.last = Math.max(root.last, rest.last);
  root.newest = Math.max(root.newest, rest.newest);
  root.traits |= rest.traits;
  root.foreign ||= rest.foreign;
  root.fact = undefined;
  if (rest.changes) root.changes = [...(root.changes ?? []), ...rest.changes];
  if (rest.inputs) root.inputs = [...(root.inputs ?? []), ...rest.inputs];
  const contents = [...(root.contents ?? []), ...(rest.contents ?? []), root];
  root.contents = new Set(contents.map(groupOf));
  return root;
}

/** The groups of these objects and of all that they hold. */
export function reachableFrom(objects: Iterable<Allocation>): Set<Allocation> {
  const reached = new Set<Allocation>();
  for (const object of objects) reached.add(groupOf(object));
  for (const group of reached) for (const content of group.contents ?? []) reached.add(groupOf(content));
  return reached;
}

export function itemsOf(objects: readonly Allocation[]): Allocation[] {
  const items = new Set<Allocation>();
  for (const object of objects) for (const content of groupOf(object).contents ?? []) items.add(groupOf(content));
  return [...items];
}

/** Works out until when each object, or something in it, may be written. */
export function settle(allocations: readonly (Allocation | undefined)[]): void {
  const present = allocations.filter((allocation) => !!allocation);

  const groups = [...reachableFrom(present)];
  const holders = new Map<Allocation, Allocation[]>(groups.map((group) => [group, []]));
  for (const group of groups) for (const content of group.contents ?? []) holders.get(groupOf(content))!.push(group);
  for (const written of groups.filter(({ last }) => last >= 0).sort((a, b) => b.last - a.last)) {
    for (const pending = [written]; pending.length > 0;) {
      const group = pending.pop()!;
      if (group.settled >= written.last) continue;
      group.settled = written.last;
      for (const holder of holders.get(group)!) pending.push(holder);
    }
  }
}

export function settledAt({ objects }: Fact): number {
  let last = -1;
  for (const object of objects) last = Math.max(last, groupOf(object).settled);
  return last;
}
