// A call may read more than it is given: the clock, the state of a module, or the inside of what changes in place.
import { calleeName, isCall } from '../../ast.ts';
import { isFactory, mayTellState } from '../../guesses/functions.ts';
import { mayReadClock } from '../../guesses/methods.ts';
import type { ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Trait } from '../../tables/traits.ts';
import type { Fact } from '../facts.ts';
import { mayHideState } from '../module/changes.ts';
import type { State } from '../state.ts';
import { Way } from '../ways.ts';

export function noteHiddenReads(state: State, call: ValueOf<'call'>, { known, traits }: Fact, count: number): void {
  const readsClock =
    known?.clockBelow === undefined ? mayReadClock(call.data.method ?? '', count) : count < known.clockBelow;
  if (readsClock) state.act(Act.VOLATILE | Act.READS_CLOCK);
  if (state.result.ways[call.id] & Way.INSPECTED) state.act(Act.REREAD);
  if (known?.call) state.act(actsOfCalling(traits));
  else if (!known?.isPure && asksItsModule(state, call, count)) state.act(Act.REREAD);
}

function asksItsModule(
  { result, situation }: State,
  { id, data, node, operands }: ValueOf<'call'>,
  count: number,
): boolean {
  if (!mayTellState(data.method ?? '', count) || data.construct || !result.uses[id]) return false;
  if (isCall(node) && isFactory(calleeName(node.callee) ?? '')) return false;
  let [root] = operands;
  while (root.op === 'member') [root] = root.operands;
  return root.op === 'global' && mayHideState(situation.module, root.data.binding);
}

export const actsOfCalling = (traits: Trait): Act =>
  (traits & Trait.CALL_REREAD ? Act.REREAD : 0) | (traits & Trait.CALL_SHARED ? Act.READS_SHARED : 0);
