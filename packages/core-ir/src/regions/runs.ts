// What a run of statements hands to the code after it.
import { type Binding, lookUp } from '../discover/scopes.ts';
import { type Unit, type Value, variableOf } from '../lower/ir.ts';
import type { Extent, Obstacle, Run } from './types.ts';

export interface Outputs {
  declares: Binding[];
  assigns: Binding[];
  /** The variables that the source does not read after the run, each with the list to join if a key does. */
  unread: Map<Binding, Binding[]>;
}

export function outputsOf(unit: Unit, run: Extent & Run, values: readonly Value[]): Outputs | Obstacle {
  const { statements, first } = run;
  const { block, scope } = statements[0];
  const end = statements.at(-1)!.last;
  const declared = new Set<Binding>();
  const assigned = new Set<Binding>();
  for (const value of values) {
    const binding =
      value.op === 'assign' || value.op === 'cell' ? value.data : value.op === 'join' ? value.data.binding : undefined;
    // A variable that the run changes on any path that goes on has an assignment or a join at the run's own level.
    if (!binding || value.block !== block || lookUp(scope, binding.name) !== binding) continue;
    const isDeclaration = binding.kind !== 'var' && value.op !== 'join' && value.node === binding.node;
    (isDeclaration ? declared : assigned).add(binding);
  }

  // A function's body may declare a function twice, but the run's block may not.
  const functions = new Set<string>();
  for (const { kind, node } of statements) {
    const id = kind === 'source' && node.type === 'FunctionDeclaration' ? node.id : undefined;
    if (id && functions.has(id.name)) return { reason: 'variable-scope', cause: id };
    if (id) functions.add(id.name);
  }

  // The run's own declarations hide those that the code around it sees, until it ends.
  for (const value of unit.values.slice(0, first)) {
    if (value.op === 'enclose' && declared.has(value.data.binding))
      return { reason: 'variable-scope', cause: value.data.binding.node };
  }
  const isInTail = ({ id }: Value): boolean => run.tails.some((tail) => tail.first <= id && id <= tail.id);
  const besideTails = new Set(
    unit.values
      .slice(end + 1, run.last + 1)
      .filter((value) => !isInTail(value))
      .map(variableOf),
  );
  const isUsedAfter = (binding: Binding): boolean =>
    unit.lastMention.get(binding)! > Math.max(end, run.last) || besideTails.has(binding);
  // A loop reads a variable again above its assignment, and a closure at any time.
  const mayBeRead = (binding: Binding): boolean =>
    isUsedAfter(binding) ||
    !!block.loop ||
    unit.values.some((value) => value.op === 'enclose' && value.data.binding === binding);
  const outputs: Outputs = { declares: [], assigns: [], unread: new Map() };
  for (const binding of new Set([...declared, ...assigned])) {
    const [list, isRead] = declared.has(binding) ? [outputs.declares, isUsedAfter] : [outputs.assigns, mayBeRead];
    if (isRead(binding)) list.push(binding);
    else outputs.unread.set(binding, list);
  }
  return outputs;
}
