// Phase 3: what kind is each value, what may it alias, and until when may it be written?
import type { Unit, Value } from '../lower/ir.ts';
import { printUnit } from '../lower/print.ts';
import * as K from '../tables/knowledge.ts';
import { summarise } from './closures.ts';
import { factOf, type Inference } from './facts.ts';
import { groupOf, hold, settle } from './heap.ts';
import { type Situation, State } from './state.ts';
import { inferValue, inputFact } from './values.ts';

export function inferUnit(unit: Unit, situation: Situation): Inference {
  const state = new State(unit, situation);
  const { result } = state;
  const { values } = unit;
  result.captured = unit.captures.map((capture, index) =>
    situation.isRoot ? situation.captured[index]! : inputFact(state, capture, situation.captured[index]),
  );

  // The closures that see each later assignment, and the version of the heap before each value.
  const watchers = new Map<Value, Value[]>();
  const versions: number[] = [];
  for (let id = 0; id < values.length; id++) {
    const value = (state.value = values[id]);
    versions[id] = state.version;
    if (id < result.facts.length) {
      result.writes[id] = undefined;
      result.mutations.delete(value);
    } else {
      result.allocations.push(undefined);
      result.writes.push(undefined);
    }
    result.acts[id] = 0;
    const fact = (result.facts[id] = inferValue(state, value));

    if (value.op === 'repeat' && versions[value.data] !== state.version) id = value.data - 1;
    else if (value.op === 'enclose' && value.data.lateUntil >= 0) {
      for (const later of value.operands) watchers.set(later, [...(watchers.get(later) ?? []), value.parent!]);
    } else if (value.op === 'assign' || value.op === 'cell') {
      for (const closure of watchers.get(value) ?? []) {
        const own = result.allocations[closure.id]!;
        for (const object of fact.objects) hold(own, object);
        if (own.fact && own.fact.frozenFrom >= 0) state.escape(own.fact);
      }
    }
  }
  if (values.length > 0) {
    settle([...result.allocations, ...state.placeholders]);
    summarise(state);
  } else result.signature = K.signature({ type: 'void' });
  return result;
}

/** Infers a component or hook. If it changes a prop, state or ref in place, it is inferred again with that as live. */
export function infer(unit: Unit, situation: Omit<Situation, 'isRoot' | 'tainted' | 'params'>): Inference {
  const run = (tainted: Situation['tainted']): Inference =>
    inferUnit(unit, { ...situation, isRoot: true, tainted, params: [] });
  const first = run(new Set());
  const origins: (Value | string)[] = [...first.mutations.values()]
    .flat()
    .flatMap(({ origin, taints }) => (!taints ? [] : origin.op === 'member' ? origin.data.name : origin));
  if (forcesUpdates(first)) for (const [call, { name }] of first.reactHooks) if (name === 'useRef') origins.push(call);
  return origins.length === 0 ? first : { ...run(new Set(origins)), mutations: first.mutations };
}

/** State that is never read, as in `const [, force] = useState()`, is there to show what has changed in a ref. */
function forcesUpdates({ unit, reactHooks }: Inference): boolean {
  return [...reactHooks].some(([{ id }, { name }]) => {
    const next = unit.values[id + 1];
    return (name === 'useState' || name === 'useReducer') && next?.op === 'item' && next.data === 1;
  });
}

const LABELS = { hook: K.HOOK, volatile: K.VOLATILE, impure: K.IMPURE, costly: K.COSTLY };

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
      last >= 0 && `mutable from %${Math.max(first, 0)} to ${last === Infinity ? 'after the render' : `%${last}`}`,
    ]
      .filter(Boolean)
      .join(', ');
  };
  return printUnit(inference.unit, describe, (closure) => printInference(inference.inner.get(closure)!));
}
