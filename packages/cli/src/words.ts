// What the terminal and the HTML page both say.
import type { CachedValue, Diagnostic, FunctionReport, UncachedValue } from '@automemo/core-ir';

export type Value = CachedValue | UncachedValue;

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const either = (names: string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join('');

/** In the order of the source, an outer value before those inside it. */
export const valuesOf = ({ cached, uncached }: FunctionReport): Value[] =>
  [...cached, ...uncached].sort(
    (a, b) => a.loc.start.offset - b.loc.start.offset || b.loc.end.offset - a.loc.end.offset,
  );

export const labelOf = ({ kind, name }: Value): string =>
  kind === 'element' && !name.startsWith('<') ? `<${name}>` : name.replaceAll(/\s+/g, ' ');

export function cachingOf(value: Value): string {
  if ('reason' in value) return `not cached (${value.reason})`;
  if (value.kind === 'fields') return 'kept while its fields stay the same';
  if (value.callsLatest) return 'keeps one identity, and calls its latest closure';
  if (value.readAgain) return 'read on every render, and kept while its content stays the same';
  const how = value.perRow ? 'cached for each row' : value.perCall ? 'cached for each call' : 'cached';
  return value.keys.length > 0 ? `${how} on ${value.keys.join(', ').replaceAll(/\s+/g, ' ')}` : `${how} once`;
}

const REMADE = { list: 'whenever its list is made', function: 'on each call of the function that it is in' };

/** When the element's owner makes it render again. */
export function rendersOf(element: Value, owner: string): string {
  if ('reason' in element) return element.within ? REMADE[element.within] : `on every render of ${owner}`;
  const { inputs, keys, perRow, perCall, followsPlace, whilePrimitive } = element;
  if (element.kind === 'fields') return 'when one of its fields changes';
  if (keys.length === 0) return 'never';
  const names = inputs.length > 0 ? inputs : keys;
  const parts = perRow ? 'rows' : perCall && 'calls';
  return [
    `when ${either(names)} changes`,
    parts && inputs.length > 0 && `, and only in the ${parts} that this affects`,
    followsPlace && inputs.length > 0 && ' or moves',
    whilePrimitive.length > 0 && `; every time while ${either(whilePrimitive)} is an object`,
  ]
    .filter(Boolean)
    .join('');
}

export const redundancyOf = (hook: string): string => `This \`${hook}\` can go: automemo caches the value without it.`;

/** The diagnostics of one function. Two functions of a file can share a name, and then the position decides. */
export function diagnosticsIn(report: FunctionReport, all: FunctionReport[], diagnostics: Diagnostic[]): Diagnostic[] {
  const { name, loc } = report;
  const named = diagnostics.filter((diagnostic) => diagnostic.function === name);
  if (named.length === 0 || all.every((other) => other === report || other.name !== name)) return named;
  return named.filter(({ loc: { start } }) => loc.start.offset <= start.offset && start.offset < loc.end.offset);
}
