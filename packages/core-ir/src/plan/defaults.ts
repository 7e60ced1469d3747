// A parameter's default is evaluated before the cache is open.
import { contains, type Value } from '../lower/ir.ts';
import type { Region, Regions } from '../regions/types.ts';
import { assign, call, isUndefined, run, typedVariable, UNDEFINED, variable } from './build.ts';
import { check } from './checks.ts';
import type { Draft } from './draft.ts';
import type { Statement } from './edits.ts';
import { cachedExpression, named } from './expressions.ts';
import { rangeOf, type Readers } from './readers.ts';

/** The default is made on every render that needs it, and gives way to the cached one in the body. */
export function swapDefault(draft: Draft, region: Region, root: Value, slot: number): void {
  const { names } = draft.shared;
  const name = variable(draft.inference.unit.defaults.get(root)!);
  const cached = cachedExpression(draft, region, root, slot, check(draft, region, slot), named(draft, root, name));
  draft.wrap(root, (inner) => call(names.runtime('fallback'), inner));
  draft.prologue.push({
    kind: 'if',
    test: call(names.runtime('isFallback'), name),
    body: [run(assign(name, cached))],
  });
}

/** A default that holds a region is applied in the body, where the cache is. */
export function moveDefaults(draft: Draft, inPlace: ReadonlySet<Value>): void {
  const { names, readers } = draft.shared;
  const moves: Statement[] = [];
  for (const [value, binding] of draft.inference.unit.defaults) {
    if (inPlace.has(value) || ![...draft.wrapped.keys()].some(({ id }) => id >= value.first && id <= value.id))
      continue;
    const target = typedVariable(binding);
    moves.push({
      kind: 'if',
      test: isUndefined(target),
      body: [run(assign(target, draft.evaluated(value)))],
    });
    draft.consumed.add(value);
    const by = readers.types ? call(names.runtime('nothing')) : UNDEFINED;
    draft.shared.edits.push({ kind: 'replace', node: draft.siteOf(value).node, place: 'loose', by });
  }
  draft.prologue.push(...moves);
}

/** A default that moves into the body loses its type, and is one more statement to cover. These can do without that. */
export function defaultsInPlace({ types, coverage }: Readers, { inference, regions, lists }: Regions): Set<Value> {
  const found = new Set<Value>();
  if (!types && !coverage) return found;
  for (const value of inference.unit.defaults.keys()) {
    const inside = regions.filter(({ extent, sharedWith }) => !sharedWith && contains(value, extent));
    if (inside.length !== 1 || lists.some(({ site }) => contains(value, rangeOf(site)))) continue;
    const [{ extent, hoisted }] = inside;
    if (extent.kind === 'expression' && extent.root === value && hoisted.length === 0) found.add(value);
  }
  return found;
}
