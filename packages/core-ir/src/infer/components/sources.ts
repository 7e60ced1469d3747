// Where does a part of a value come from? In `const { format } = { format: () => {} }`, from the closure.
import type { PartPath } from '../../link/summary.ts';
import { isLiteral, isLoopHead, type Value } from '../../lower/ir.ts';
import { isPrimitive } from '../../tables/signatures.ts';
import { factOf, type Inference } from '../facts.ts';
import { originOf, type Site } from '../frames.ts';
import { groupOf } from '../heap.ts';

/** The part of a value at a path of names or positions. */
export interface Part extends Site {
  path: PartPath;
}

/** A value with more sources than this is not followed to all of them. */
const MOST_PARTS = 100;

/** The literals, parameters, calls and other values beyond which a part cannot be followed. Gives up if they are too many. */
export function sourcesOfPart(start: Part): Part[] | undefined {
  const sources: Part[] = [];
  const parts = [start];
  for (const part of parts) {
    if (parts.length > MOST_PARTS) return undefined;
    const { frame, value } = originOf(part);
    const earlier = stepBack(value, part.path);
    if (!earlier || mayHideSource(frame.inference, value)) sources.push({ frame, value, path: part.path });
    for (const [each, path] of earlier ?? []) parts.push({ frame, value: each, path });
  }
  return sources;
}

/** A part may also come from a later write, also by a hook, from a computed name, a getter or an earlier iteration. */
function mayHideSource(inference: Inference, value: Value): boolean {
  const made = inference.allocations[value.id];
  const isWritten = !!made && (groupOf(made).last >= 0 || factOf(inference, value).frozenFrom >= 0);
  return (
    isWritten || (value.op === 'object' && (value.data.accessors || value.data.names.includes(''))) || isLoopHead(value)
  );
}

/** An array has neither a spread nor a hole. */
const hasFixedPositions = ({ node, operands }: Value): boolean =>
  node.type === 'ArrayExpression' &&
  node.elements.length === operands.length &&
  operands.every(({ op }) => op !== 'item');

function stepBack(value: Value, path: string[]): [Value, string[]][] | undefined {
  const { op, data, operands, id } = value;
  if (op === 'member') return [[operands[0], [data.name, ...path]]];
  if (op === 'item' && data >= 0) return [[operands[0], [String(data), ...path]]];
  if (op === 'join') return operands.filter((each) => each.id < id).map((each) => [each, path]);
  if (path.length === 0) return undefined;
  const [name, ...rest] = path;
  if (op === 'rest' && data === 'object') return [[operands[0], path]];
  if (op === 'array') {
    const item = hasFixedPositions(value) ? operands[Number(name)] : undefined;
    return item && [[item, rest]];
  }
  if (op !== 'object' && op !== 'element') return undefined;
  const at = data.names.lastIndexOf(name);
  const spreads = operands.slice(at + 1).filter((each) => each.op === 'spread');
  const found = spreads.map((each): [Value, string[]] => [each.operands[0], path]);
  // Several children are one array, which is new with their element.
  const isList = name === 'children' && data.names.indexOf(name) < at;
  if (at >= 0) found.push(isList ? [value, []] : [operands[at], rest]);
  return found.length > 0 ? found : undefined;
}

/** Whether a value is an object or a function that may be new. Unknown code may as well give a primitive, at some cost. */
export function mayBeMade(inference: Inference, value: Value): boolean {
  const { type } = factOf(inference, value);
  const isResult = value.op === 'rest' || (value.op === 'call' && type !== 'unknown' && !isPrimitive(type));
  return isLiteral(value) || (isResult && !!inference.allocations[value.id]);
}

/** The parts that a literal names, each with its name. What it spreads has the same parts as itself, and no name. */
export function partsOfLiteral(literal: Value): [Value, PartPath][] {
  const { op, data, operands } = literal;
  if (op === 'array') return hasFixedPositions(literal) ? operands.map((each, index) => [each, [String(index)]]) : [];
  if (op !== 'object' && op !== 'element') return [];
  return operands.map((each, index) => (each.op === 'spread' ? [each.operands[0], []] : [each, [data.names[index]]]));
}

/** The type of a call's result may only be a guess. */
export const isPrimitiveAt = ({ value }: Part): boolean => value.op === 'constant' || value.op === 'operator';
