// Goes through the values of one function in order, and through each loop until nothing grows.
import type { Node } from '../ast.ts';
import { isLoopHead, type Unit, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { mayBeMade } from './components/sources.ts';
import { letEscape } from './escapes.ts';
import type { Inference } from './facts.ts';
import { type Allocation, groupOf, hold, reachableFrom, settle } from './heap.ts';
import { type Situation, State } from './state.ts';
import { summarise } from './summary.ts';
import { inferValue, inputFact } from './values.ts';

export function inferUnit(unit: Unit, situation: Situation): Inference {
  const state = new State(unit, situation);
  const { result } = state;
  for (const [index, capture] of unit.captures.entries()) {
    const outside = situation.captured[index];
    result.captured.push(situation.isRoot ? outside! : inputFact(state, capture, outside));
  }
  if (unit.values.length === 0) return result;
  inferValues(state, unit.values);
  if (situation.reliedOn.size > 0) keepNew(result, situation.reliedOn);
  if (state.hasWrites) settle(result.allocations.concat(state.placeholders));
  summarise(state);
  if (result.signature.acts & Act.HOOK)
    for (const value of unit.values)
      if (result.acts[value.id] & Act.HOOK && value.op === 'call') result.hookCalls.push(value);
  return result;
}

function keepNew(inference: Inference, nodes: ReadonlySet<Node>): void {
  for (const value of inference.unit.values)
    if (nodes.has(value.node) && mayBeMade(inference, value)) inference.acts[value.id] |= Act.VOLATILE | Act.RELIED_ON;
}

function inferValues(state: State, values: readonly Value[]): void {
  const { facts, writes, mutations, acts } = state.result;
  // The closures that see each later assignment, and the version of the heap before each value.
  let watchers: Map<Value, Value[]> | undefined;
  const versions: number[] = Array(values.length);
  for (let id = 0; id < values.length; id++) {
    const value = (state.value = values[id]);
    versions[id] = state.version;
    if (id < facts.length) mutations.delete(value);
    writes[id] = undefined;
    acts[id] = 0;
    facts[id] = inferValue(state, value);

    if (value.op === 'repeat' && versions[value.data] !== state.version) id = value.data - 1;
    else if (value.op === 'repeat') carryOver(state, values.slice(value.data, id + 1));
    else if (value.op === 'enclose' && value.data.lateUntil >= 0) watch((watchers ??= new Map()), value);
    else if (watchers && (value.op === 'assign' || value.op === 'cell')) showTo(state, watchers.get(value) ?? []);
  }
}

/**
 * An object that one iteration makes may be written by a later one, if a variable or an older object carries it there:
 * `errors ??= []; errors.push(id)`. Its writes then last until the loop ends.
 */
function carryOver(state: State, loop: readonly Value[]): void {
  const [{ id: first }] = loop;
  const carriers: Allocation[] = [];
  for (const value of loop) {
    if (isLoopHead(value) && value.block === loop.at(-1)!.block) carriers.push(...state.factOf(value).objects);
    for (const object of state.result.writes[value.id] ?? []) if (groupOf(object).first < first) carriers.push(object);
  }
  for (const group of reachableFrom(carriers))
    if (group.last >= first) group.last = Math.max(group.last, state.value.id);
}

function watch(watchers: Map<Value, Value[]>, holder: Value): void {
  for (const later of holder.operands) watchers.set(later, [...(watchers.get(later) ?? []), holder.parent!]);
}

/** These closures hold what the current value assigns. */
function showTo(state: State, closures: readonly Value[]): void {
  for (const closure of closures) {
    const own = state.result.allocations[closure.id]!;
    for (const object of state.factOf(state.value).objects) hold(own, object);
    if (own.fact && own.fact.frozenFrom >= 0) letEscape(state, own.fact);
  }
}
