// What an audit warning says of a value.
import type { Node } from '../ast.ts';
import type { Inference } from '../infer/facts.ts';
import { importedOf } from '../infer/trust/surroundings.ts';
import type { Range } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import type { Text } from '../text.ts';
import { literal } from './build.ts';
import type { Expression } from './edits.ts';

/** Where it is, how it is written, and the import that it calls. */
export function siteOf(inference: Inference, range: Range, node: Node, host: Text): Expression[] {
  const { line, column } = host.locate(node).start;
  const text = host.text(node).replaceAll(/\s+/g, ' ');
  const shown = text.length > 80 ? `${text.slice(0, 77)}...` : text;
  return [`${host.filename}:${line}:${column + 1}`, shown, ...importCalledIn(inference, range)].map(literal);
}

function importCalledIn({ unit, acts }: Inference, { first, last }: Range): string[] {
  for (const call of unit.values.slice(first, last + 1)) {
    if (call.op !== 'call' || !(acts[call.id] & Act.OPAQUE)) continue;
    let [root] = call.operands;
    const steps = call.data.method ? [call.data.method] : [];
    for (; root.op === 'member'; [root] = root.operands) steps.unshift(root.data.name);
    if (root.op !== 'global' || !root.data.binding?.imported) continue;
    const { source, path } = importedOf(root.data.binding, steps);
    if (path.length > 0) return [source, path[0]];
  }
  return [];
}
