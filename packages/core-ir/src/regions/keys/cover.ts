// Which keys say nothing that others do not, within a region and between two?
import type { Binding } from '../../discover/scopes.ts';
import { covers } from '../../infer/paths.ts';
import type { Key, Region } from '../types.ts';

/** How much of a value each way of comparing follows. `fields` is that of props, and `field` one field of a row's item. */
const STRENGTH = { identity: 0, fields: 0, date: 0, deep: 1, part: 2, field: 2, snapshot: 3, guard: 4 };

/** Drops `user.name` beside `user`, and keeps the order in which the source reads the rest. */
export function withoutCovered(keys: Key[]): Key[] {
  if (keys.length < 2) return keys;
  // Only keys that start alike can cover one another.
  const whole = new Set(keys.filter(({ path }) => path?.steps.length === 0).map(({ path }) => path!.binding));
  const byStart = new Map<Binding | string, Key[]>();
  const dropped = new Set<Key>();
  for (const key of keys) {
    const { path } = key;
    if (!path) continue;
    const start = whole.has(path.binding) ? path.binding : `${path.binding.name}.${path.steps[0].name}`;
    const others = byStart.get(start);
    if (!others) byStart.set(start, [key]);
    else {
      for (const other of others) {
        if (dropped.has(key) || dropped.has(other)) continue;
        if (replaces(other, key)) {
          dropped.add(key);
          absorb(other, key);
          if (other.site.op === 'enclose') other.site = key.site;
        } else if (replaces(key, other)) {
          dropped.add(other);
          absorb(key, other);
        }
      }
      if (!dropped.has(key)) others.push(key);
    }
  }
  return (dropped.size === 0 ? keys : keys.filter((key) => !dropped.has(key))).sort((a, b) => a.value.id - b.value.id);
}

function absorb(wider: Key, key: Key): void {
  // An earlier date only stands for a like one in a handler.
  if (wider.compare === 'date' && key.compare !== 'date') wider.compare = 'identity';
  wider.isIgnored &&= key.isIgnored;
  wider.isEmpty &&= key.isEmpty;
}

/** A handler's key on `lamp` says nothing of `lamp.isLit`, which may change in place. */
const replaces = (wider: Key, key: Key): boolean =>
  STRENGTH[wider.compare] >= STRENGTH[key.compare] &&
  covers(wider.path!, key.path!) &&
  (!wider.isIgnored || key.isIgnored || covers(key.path!, wider.path!));

export function haveSameKeys({ keys, followsPlace }: Region, around: Region): boolean {
  const others = around.keys;
  if (followsPlace !== around.followsPlace) return false;
  const isSame = (one: Key, other: Key): boolean =>
    one.compare === other.compare &&
    (one.path && other.path
      ? covers(one.path, other.path) &&
        covers(other.path, one.path) &&
        (one.path.definition === other.path.definition || one.path.definition.op === 'global')
      : one.value === other.value);
  return keys.length === others.length && keys.every((key) => others.some((other) => isSame(key, other)));
}

/** Whether a row's keys have changed whenever its list is made again, as when a handler closes over the list. */
export const changesWith = (row: Region, list: Region): boolean =>
  list.treatment !== 'redo' &&
  list.keys.every(
    ({ path, compare }) =>
      path &&
      compare === 'identity' &&
      !path.binding.assigned &&
      row.keys.some((own) => own.path && own.compare !== 'fields' && own.compare !== 'date' && covers(own.path, path)),
  );
