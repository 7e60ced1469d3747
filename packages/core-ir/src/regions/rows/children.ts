// What does a row know of the component that it hands an item? If that is the app's own, the row compares only the
// fields that it reads.
//   const Row = ({ item }) => <li>{item.name}</li>;
//   items.map((item) => <Row item={item} />)
import { isTextProp } from '../../guesses/names.ts';
import type { ModuleFacts } from '../../infer/module/index.ts';
import { importedOf } from '../../infer/trust/surroundings.ts';
import type { Field, FieldsRead } from '../../link/summary.ts';
import { attributeOf, isLiteral, sourceOf, TAG, type Unit, type Value, type ValueOf } from '../../lower/ir.ts';

/** With more fields than this, a snapshot of the whole item makes shorter code. */
const MOST_FIELDS = 6;

/** The fields that are read of `prop`, if it is an attribute of `element` and nothing else is done with it. */
export function fieldsReadOf(prop: Value, element: Value | undefined, module: ModuleFacts): Field[] | undefined {
  if (element?.op !== 'element' || element.data.names[0] !== TAG || !goesStraightToReact(element)) return undefined;
  const name = attributeOf(element, prop);
  const [tag] = element.operands;
  const fields = RESERVED.has(name) ? undefined : fieldsReadBy(tag, module);
  const names = fields && (fields.has(name) ? fields.get(name) : []);
  return names && names.length <= MOST_FIELDS ? names : undefined;
}

function fieldsReadBy(tag: Value, module: ModuleFacts): FieldsRead | undefined {
  const binding = tag.op === 'global' ? tag.data.binding : undefined;
  if (binding?.imported) return module.imports.trusted(importedOf(binding))?.fields;
  return binding && module.components.propsOf(binding)?.fields;
}

function isPlainFunction(tag: Value, module: ModuleFacts): boolean {
  const binding = tag.op === 'global' ? tag.data.binding : undefined;
  if (!binding?.imported) return module.isFunction(binding);
  return module.imports.trusted(importedOf(binding))?.type === 'function';
}

/**
 * In `<Row item={item} onPick={() => pick(id)} />`, a `memo` row only shows a change in place to the item because
 * the handler is new. Gives the elements for which each literal has to do that: one of their props is enough.
 */
export function memoRowsIn({ values }: Unit, isInRow: boolean, module: ModuleFacts): Map<Value, ValueOf<'element'>[]> {
  const found = new Map<Value, ValueOf<'element'>[]>();
  for (const element of values) {
    if (!(isInRow || element.block.loop) || element.op !== 'element' || element.data.host) continue;
    const [tag] = element.operands;
    if (isPlainFunction(tag, module)) continue;
    for (const literal of newProps(element)) found.set(literal, [...(found.get(literal) ?? []), element]);
  }
  return found;
}

const RESERVED = new Set([TAG, '...', 'key', 'ref', 'children']);
/** A literal that the row always makes for the element, or else all that may be new, the results of calls too. */
function newProps({ operands, block, data }: ValueOf<'element'>): Value[] {
  const isOwn = (value: Value): boolean => isLiteral(value) && value.block.loop === block.loop;
  const props = propsOf(operands, data.names);
  const sure = props.find(([, source]) => isOwn(source));
  if (sure) return [sure[1]];
  return props.flatMap(([name, source]) => {
    const mayBeNew = (value: Value): boolean =>
      isOwn(value) || (value.op === 'call' && value.block.loop === block.loop && !isTextProp(name));
    return (source.op === 'join' ? source.operands : [source]).filter(mayBeNew);
  });
}

/** The source of each prop. A literal that is spread gives its own, and any other spread stands for them. */
const propsOf = (operands: readonly Value[], names: readonly string[]): [name: string, source: Value][] =>
  operands.flatMap((operand, index) => {
    const source = sourceOf(operand.op === 'spread' ? operand.operands[0] : operand);
    if (operand.op === 'spread' && source.op === 'object') return propsOf(source.operands, source.data.names);
    return [[names[index], source]];
  });

/** A component that is given an element may look at its props, as `Tabs` does at those of a `Tab`. */
export function goesStraightToReact(value: Value): boolean {
  for (let { parent } = value; parent; parent = parent.parent)
    if (parent.op !== 'join' && !(parent.op === 'element' && parent.data.host)) return false;
  return value.statement.kind === 'result' || value.statement.node.type === 'ReturnStatement';
}
