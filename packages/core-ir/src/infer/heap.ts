// The objects that a render makes. All that one value makes are one allocation, and allocations that unknown code
// may have tangled are merged into a group, which keeps the analysis near linear.
import type { Value } from '../lower/ir.ts';
import type { Trait } from '../tables/traits.ts';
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
  traits: Trait;
  /** Unknown code made it, so it may be an iterator, or have methods that change it. */
  foreign: boolean;
  /** React only has it through a closure that reads it. */
  isEnclosed: boolean;
  /** The function's caller gets it, and may go on to write it. A throw counts as a store. */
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
  isEnclosed: false,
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
  const contents = new Set<Allocation>();
  addContents(contents, root);
  addContents(contents, rest);
  root.contents = contents.add(root);
  return root;
}

/** Adds the groups of what a group holds. */
export function addContents(groups: Set<Allocation>, { contents }: Allocation): void {
  if (contents) for (const content of contents) groups.add(groupOf(content));
}

/** The groups of these objects and of all that they hold. */
export function reachableFrom(objects: readonly (Allocation | undefined)[]): Allocation[] {
  const reached = new Set<Allocation>();
  for (const object of objects) if (object) reached.add(groupOf(object));
  for (const group of reached) addContents(reached, group);
  return [...reached];
}

export function itemsOf(objects: readonly Allocation[]): Allocation[] {
  const items = new Set<Allocation>();
  for (const object of objects) addContents(items, groupOf(object));
  return [...items];
}

/** Works out until when each object, or something in it, may be written. */
export function settle(allocations: readonly (Allocation | undefined)[]): void {
  const holders = new Map<Allocation, Allocation[]>();
  const written: Allocation[] = [];
  for (const group of reachableFrom(allocations)) {
    if (group.last >= 0) written.push(group);
    if (!group.contents) continue;
    for (const content of group.contents) {
      const held = groupOf(content);
      if (held !== group && !holders.get(held)?.push(group)) holders.set(held, [group]);
    }
  }
  for (const first of written.sort((a, b) => b.last - a.last)) {
    for (const pending = [first]; pending.length > 0;) {
      const group = pending.pop()!;
      if (group.settled >= first.last) continue;
      group.settled = first.last;
      for (const holder of holders.get(group) ?? []) pending.push(holder);
    }
  }
}

/** A value's traits, with those that its objects have gained from what was stored in them. */
export function traitsOf(value: Fact, traits = value.traits): Trait {
  for (const object of value.objects) traits |= groupOf(object).traits;
  return traits;
}

export function settledAt({ objects }: Fact): number {
  let last = -1;
  for (const object of objects) last = Math.max(last, groupOf(object).settled);
  return last;
}
