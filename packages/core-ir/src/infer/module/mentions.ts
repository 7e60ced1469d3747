// A function mentions a variable that is not its own.
import type { Binding } from '../../discover/scopes.ts';
import { isHookName } from '../../guesses/names.ts';
import type { Value, ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Trait } from '../../tables/traits.ts';
import { type Fact, LIVE, UNKNOWN, variantOf } from '../facts.ts';
import type { State } from '../state.ts';
import type { ModuleFacts } from './index.ts';

export function inferGlobal(state: State, global: ValueOf<'global'>): Fact {
  const { name, binding } = global.data;
  const { module } = state.situation;
  const isTag = state.value.node.type === 'JSXIdentifier';
  if (isTag && !binding?.imported && !binding?.assigned) return UNKNOWN;
  let value = binding ? module.factOf(binding) : module.factOfGlobal(name);
  // Under a tracking wrapper, anything that the module holds may be observable.
  const isWatched = state.situation.tracked && !isTag && !isHookName(name);
  if (isWatched && binding && mayBeObservable(module, binding, value)) value = LIVE;
  if (value.traits & Trait.LIVE || binding?.assigned)
    state.act(binding || !value.known ? Act.VOLATILE | Act.READS_LIVE : Act.VOLATILE);
  const asWhole = value.known?.traitsAsWhole;
  return asWhole && !isAskedByName(global) ? variantOf(value, value.traits | asWhole) : value;
}

function isAskedByName(value: Value): boolean {
  const { parent } = value;
  return parent?.op === 'member' || (parent?.op === 'call' && parent.operands[0] === value && !!parent.data.method);
}

function mayBeObservable(module: ModuleFacts, binding: Binding, { known, type }: Fact): boolean {
  return binding.imported ? !module.rowOf(binding) : !known && type === 'unknown';
}
