// Phase 3: what kind is each value, what may it alias, and until when may it be written?
import { isLoopHead, NEVER, type Unit, type Value } from '../lower/ir.ts';
import { printUnit } from '../lower/print.ts';
import * as K from '../tables/knowledge.ts';

import { factOf, type Inference, nameOfOrigin } from './facts.ts';
import { type Allocation, groupOf, hold, reachableFrom, settle } from './heap.ts';
import { FORCED, type Situation, State } from './state.ts';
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
  if (state.hasWrites) settle(result.allocations.concat(state.placeholders));
  summarise(state);
  if (result.signature.acts & K.HOOK)
    for (const value of unit.values)
      if (result.acts[value.id] & K.HOOK && value.op === 'call') result.hookCalls.push(value);
  return result;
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
    if (own.fact && own.fact.frozenFrom >= 0) state.escape(own.fact);
  }
}

/** Infers a component or hook. If it changes a prop, state or ref in place, it is inferred again with that as live. */
export function infer(unit: Unit, situation: Omit<Situation, 'isRoot' | 'tainted' | 'params'>): Inference {
  const { module, takesProps, tracked, needy, captured } = situation;
  const run = (tainted: Situation['tainted']): Inference =>
    inferUnit(unit, { module, isRoot: true, takesProps, tracked, tainted, needy, params: [], captured });
  const first = run(new Set());
  const isForced = forcesUpdates(first);
  const origins: (Value | string)[] = [...first.mutations.values()]
    .flat()
    .flatMap(({ origin, taints, sure }) => (taints || (sure && isForced) ? nameOfOrigin(origin) : []));
  if (isForced) for (const [call, { name }] of first.reactHooks) if (name === 'useRef') origins.push(call);
  if (origins.length === 0) return first;
  const second = run(new Set(isForced ? [...origins, FORCED] : origins));
  second.mutations = first.mutations;
  return second;
}

/** State that is never read, as in `const [, force] = useState()`, is there to show what has changed in place. */
function forcesUpdates({ unit, reactHooks }: Inference): boolean {
  return [...reactHooks].some(([{ id }, { name }]) => {
    const next = unit.values[id + 1];
    return (name === 'useState' || name === 'useReducer') && next?.op === 'item' && next.data === 1;
  });
}

const LABELS = { hook: K.HOOK, volatile: K.VOLATILE, 'read again': K.READS_AGAIN, impure: K.IMPURE, costly: K.COSTLY };

export function printInference(inference: Inference): string {
  const describe = (value: Value): string => {
    const { type, traits, objects } = factOf(inference, value);
    const own = inference.allocations[value.id];
    const { first, last } = own ? groupOf(own) : { first: 0, last: -1 };
    const kind =
      traits & K.LIVE
        ? 'live'
        : traits & K.STABLE || value.op === 'global'
          ? 'stable'
          : objects.length > 0 || value.op === 'element'
            ? 'local'
            : 'frozen';
    return [
      type !== 'void' && (type === 'primitive' ? type : type === 'unknown' ? kind : `${kind} ${type}`),
      ...Object.entries(LABELS).map(([label, act]) => inference.acts[value.id] & act && label),
      last >= 0 && `mutable from %${Math.max(first, 0)} to ${last === NEVER ? 'after the render' : `%${last}`}`,
    ]
      .filter(Boolean)
      .join(', ');
  };
  return printUnit(inference.unit, describe, (closure) => printInference(inference.inner.get(closure)!));
}
