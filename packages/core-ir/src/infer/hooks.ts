import type { ValueOf } from '../lower/ir.ts';
import {
  CALL_HOOK,
  CALL_IMPURE,
  CALL_VOLATILE,
  HOLDS_LIVE,
  HOOK,
  type Known,
  LIKELY,
  LIVE,
  MARKED,
  MAY_BE_REF,
  PASS_VOLATILE,
  REF,
  STABLE,
  SURELY,
} from '../tables/knowledge.ts';
import { type Fact, fact, factOfKnown, UNKNOWN, VOID } from './facts.ts';
import { traitsOf } from './heap.ts';
import type { State } from './state.ts';

const SETTER: Known = { type: 'setter', traits: STABLE };

/** What a value has from the refs in it, and from functions that read one. A ref alone leaves its neighbours cached. */
const traitsOfReaders = (traits: number): number =>
  traits & (MAY_BE_REF | (traits & CALL_VOLATILE ? CALL_VOLATILE | PASS_VOLATILE : 0));

/** The traits of a value once a hook keeps it: it is no longer new when something live in it changes. */
const traitsWhenKept = (traits: number, isFunction: boolean): number =>
  (traits & (CALL_HOOK | MARKED | (isFunction ? PASS_VOLATILE | CALL_IMPURE : 0))) |
  traitsOfReaders(traits) |
  (traits & (LIVE | HOLDS_LIVE) ? LIVE : 0);

/** A hook freezes its arguments, and gives a frozen result. */
export function inferHook(state: State, call: ValueOf<'call'>, callee: Fact, args: readonly Fact[]): Fact {
  state.act(HOOK);
  for (const argument of args) state.freeze(argument);
  // Unknown code that may be given a prop leaves its default alone too. That is only relied on where no region could
  // hold the default together with that code.
  while (state.defaulted.length > 0) state.freeze(state.defaulted.pop()!);
  const { tracked, tainted } = state.situation;
  const taint = tracked || tainted.has(call) ? LIVE : 0;
  const { hook, returns, call: summary } = callee.known ?? {};
  if (!hook) {
    if (returns) return returns.type === 'ref' ? factOfKnown(returns) : factOfKnown(returns, call);
    const own = summary ? traitsWhenKept(summary.traits, summary.type === 'function') : callee.traits & (LIVE | MARKED);
    return fact(summary?.type === 'ref' ? 'ref' : 'unknown', own | taint, [], call);
  }

  state.result.reactHooks.set(call, hook);
  const [first = UNKNOWN] = args;
  const made = first.known?.call;
  switch (hook.result) {
    case 'void':
      return VOID;
    case 'ref':
      return fact('ref', STABLE | REF | (tainted.has(call) ? LIVE : 0), [], call);
    case 'callback': {
      const known = made && !made.captures.some(Boolean) ? first.known : undefined;
      // An effect event is new on each render, but all of them call the latest callback.
      const stable = hook.name === 'useEffectEvent' ? STABLE : 0;
      return fact('function', traitsWhenKept(traitsOf(first), true) | stable, [], call, known);
    }
    case 'memo':
      return fact(
        made && (isList(made) || made.type === 'ref') ? made.type : 'unknown',
        traitsWhenKept(made?.traits ?? 0, made?.type === 'function') | taint,
        [],
        call,
      );
    case 'pair': {
      // `setBoard(empty)` starts afresh only if `empty` is not the very object that has been changed in place.
      if (tainted.has(call)) state.changeLater(first);
      if (hook.name === 'useReducer') noteUpdater(state, fact('unknown', 0, [], call), first);
      // The type of the initial state is the best guess for which methods change it.
      const initial = hook.name !== 'useState' ? UNKNOWN : (made ?? first);
      const value: Known = {
        type: isList(initial) ? initial.type : 'unknown',
        traits:
          (initial.traits & MARKED && initial.traits & LIVE ? LIVE | MARKED : 0) |
          traitsOfReaders(initial === first ? traitsOf(first) : initial.traits) |
          (tainted.has(call) ? MARKED : 0) |
          taint,
      };
      return fact('array', 0, [], call, { members: { 0: value, 1: SETTER } });
    }
    case 'frozen':
      return fact(
        'unknown',
        taint | (hook.name === 'useDeferredValue' ? traitsWhenKept(first.traits, false) : 0),
        [],
        call,
      );
  }
}

/** An updater or a reducer may change the state that it is given in place. `owner` comes from the same hook call. */
export function noteUpdater(state: State, owner: Fact, updater: Fact | undefined): void {
  const { origin } = owner;
  const effects = updater?.known?.call?.params[0] ?? 0;
  if (!origin || !(effects & (SURELY | LIKELY))) return;
  state.noteChange(owner, {
    node: state.value.node,
    origin,
    kind: 'method',
    duringRender: false,
    sure: true,
    taints: true,
  });
}

const isList = ({ type }: Pick<Fact, 'type'>): boolean => type === 'array' || type === 'collection';
