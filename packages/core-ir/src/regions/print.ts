import { isCall, type Node } from '../ast.ts';
import type { Path } from '../lower/ir.ts';
import { abridge, type Text } from '../text.ts';
import type { Key, Region, Regions } from './types.ts';

export const printPath = ({ binding, steps }: Path): string =>
  binding.name +
  steps
    .map(({ name, optional }) =>
      /^[\p{L}_$][\p{L}\d_$]*$/u.test(name)
        ? `${optional ? '?' : ''}.${name}`
        : `${optional ? '?.' : ''}[${/^\d+$/.test(name) ? name : JSON.stringify(name)}]`,
    )
    .join('');

/** An expression's text, or for a long call its callee. */
export function nameOf(node: Node, host: Text): string {
  const text = abridge(host.text(node));
  return text.endsWith('…') && isCall(node) ? `${abridge(host.text(node.callee))}(…)` : text;
}

const COMPARED = {
  identity: '',
  guard: ' (if a primitive)',
  snapshot: ' (and any data in it)',
  field: ' (and any data in it)',
  part: ' (and any data in it)',
  fields: ' (field by field)',
  deep: '',
  date: ' (a date by its time)',
};

/** A stable handler is a key that never changes. */
export function printKeys(
  { keys, byFields, treatment, followsEra, followsPlace }: Region,
  { handlers }: Regions,
  host: Text,
): string[] {
  const print = ({ path, value, compare }: Key): string =>
    (path ? printPath(path) : nameOf(value.node, host)) + COMPARED[compare];
  if (byFields) return ['its fields'];
  return keys
    .filter(({ value }) => !handlers.has(value))
    .map(print)
    .concat(
      treatment === 'redo' ? 'its own content' : followsEra ? 'variables of other modules' : [],
      followsPlace ? 'its place in the list' : [],
    );
}

export function printRegions(all: Regions, host: Text): string {
  const { regions, uncached, lists, handlers } = all;
  const quote = (node: Node): string => abridge(host.text(node));
  const lines = regions.map((region) => {
    const { extent, sharedWith } = region;
    const what =
      extent.kind === 'expression' ? quote(extent.root.node) : `statements from ${quote(extent.statements[0].node)}`;
    return `%${extent.first}-%${extent.last} ${what}\n  keys: ${printKeys(region, all, host).join(', ') || 'none'}${sharedWith ? ', shared with the region around it' : ''}`;
  });
  for (const { id, node } of handlers) lines.push(`%${id} ${quote(node)}\n  stable handler`);
  for (const [{ id, node }, { reason, cause }] of uncached)
    lines.push(`%${id} ${quote(node)}\n  uncached: ${reason} (${quote(cause)})`);
  for (const { site, key, regions: rows } of lists) {
    lines.push(
      `rows of ${quote(site.node)}${key ? `, found by ${key.paths.map(printPath).join(', ') || 'position'}` : ''}`,
      printRegions(rows, host).replaceAll(/^/gm, '  '),
    );
  }
  return lines.join('\n');
}
