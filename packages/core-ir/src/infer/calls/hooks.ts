import type { ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import type { Known } from '../../tables/known.ts';
import { STATELESS_HOOKS } from '../../tables/react.ts';
import { isList } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { changeLater, freeze } from '../escapes.ts';
import { type Fact, fact, factOfKnown, type Inference, UNKNOWN, VOID } from '../facts.ts';
import { traitsOf } from '../heap.ts';
import type { State } from '../state.ts';
import { noteChange } from '../writes.ts';

const SETTER: Known = { type: 'setter', traits: Trait.STABLE };

/** What a value has from the refs in it, and from functions that read one. A ref alone leaves its neighbours cached. */
const traitsOfReaders = (traits: Trait): Trait =>
  traits & (Trait.MAY_BE_REF | (traits & Trait.CALL_VOLATILE ? Trait.CALL_VOLATILE | Trait.PASS_VOLATILE : 0));

/** The traits of a value once a hook keeps it: it is no longer new when something live in it changes. */
const traitsWhenKept = (traits: Trait, isFunction: boolean): Trait =>
  (traits & (Trait.CALL_HOOK | Trait.MARKED | (isFunction ? Trait.PASS_VOLATILE | Trait.CALL_IMPURE : 0))) |
  traitsOfReaders(traits) |
  (traits & (Trait.LIVE | Trait.HOLDS_LIVE) ? Trait.LIVE : 0);

/** A hook freezes its arguments, and gives a frozen result. */
export function inferHook(state: State, call: ValueOf<'call'>, callee: Fact, args: readonly Fact[]): Fact {
  state.act(Act.HOOK);
  for (const argument of args) freeze(state, argument);
  // Unknown code that may be given a prop leaves its default alone too. That is only relied on where no region could
  // hold the default together with that code.
  while (state.defaulted.length > 0) freeze(state, state.defaulted.pop()!);
  const { tracked, tainted } = state.situation;
  const taint = tracked || tainted.has(call) ? Trait.LIVE : 0;
  const { hook, returns, call: summary } = callee.known ?? {};
  if (!hook) {
    if (returns) return returns.type === 'ref' ? factOfKnown(returns) : factOfKnown(returns, call);
    const own = summary
      ? traitsWhenKept(summary.traits, summary.type === 'function')
      : callee.traits & (Trait.LIVE | Trait.MARKED);
    return fact(summary?.type === 'ref' ? 'ref' : 'unknown', own | taint, [], { origin: call });
  }

  state.result.reactHooks.set(call, hook);
  const [first = UNKNOWN] = args;
  const made = first.known?.call;
  switch (hook.result) {
    case 'void':
      return VOID;
    case 'ref':
      return fact('ref', Trait.STABLE | Trait.REF | (tainted.has(call) ? Trait.LIVE : 0), [], { origin: call });
    case 'callback': {
      const known = made && !made.captures.some(Boolean) ? first.known : undefined;
      // An effect event is new on each render, but all of them call the latest callback.
      const stable = hook.name === 'useEffectEvent' ? Trait.STABLE : 0;
      return fact('function', traitsWhenKept(traitsOf(first), true) | stable, [], { origin: call, known });
    }
    case 'memo':
      return fact(
        made && (isList(made) || made.type === 'ref') ? made.type : 'unknown',
        traitsWhenKept(made?.traits ?? 0, made?.type === 'function') | taint,
        [],
        { origin: call },
      );
    case 'pair': {
      // `setBoard(empty)` starts afresh only if `empty` is not the very object that has been changed in place.
      if (tainted.has(call)) changeLater(state, first);
      if (hook.name === 'useReducer') noteUpdater(state, fact('unknown', 0, [], { origin: call }), first);
      // The type of the initial state is the best guess for which methods change it.
      const initial = hook.name !== 'useState' ? UNKNOWN : (made ?? first);
      const value: Known = {
        type: isList(initial) ? initial.type : 'unknown',
        traits:
          (initial.traits & Trait.MARKED && initial.traits & Trait.LIVE ? Trait.LIVE | Trait.MARKED : 0) |
          traitsOfReaders(initial === first ? traitsOf(first) : initial.traits) |
          (tainted.has(call) ? Trait.MARKED : 0) |
          taint,
      };
      return fact('array', 0, [], { origin: call, known: { members: { 0: value, 1: SETTER } } });
    }
    case 'frozen':
      return fact('unknown', taint | (hook.name === 'useDeferredValue' ? traitsWhenKept(first.traits, false) : 0), [], {
        origin: call,
      });
  }
}

/** An updater or a reducer may change the state that it is given in place. `owner` comes from the same hook call. */
export function noteUpdater(state: State, owner: Fact, updater: Fact | undefined): void {
  const { origin } = owner;
  const effects = updater?.known?.call?.params[0] ?? 0;
  if (!origin || !(effects & (Effect.SURELY | Effect.LIKELY))) return;
  noteChange(state, owner, {
    node: state.value.node,
    origin,
    kind: 'method',
    duringRender: false,
    sure: true,
    taints: true,
  });
}

export const hasState = ({ reactHooks }: Inference): boolean =>
  [...reactHooks.values()].some(({ name }) => !STATELESS_HOOKS.has(name));
