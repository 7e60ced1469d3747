// A variable of the module is no key, unless it may be an instance or another module assigns it.
import { factOf, type Inference } from '../../infer/facts.ts';
import { NO_STEPS } from '../../infer/paths.ts';
import { isRenderProp, runsInRender } from '../../infer/trust/called.ts';
import { Use } from '../../infer/uses.ts';
import { attributeOf, bindingOf, type Block, type Path, type Step, TAG, type Value } from '../../lower/ir.ts';
import { Trait } from '../../tables/traits.ts';

/** Whether this mention of a module's variable looks into it, or lets a component do that. */
export function isChangingGlobal(inference: Inference, value: Value): boolean {
  if (value.op !== 'global' || !value.data.binding) return false;
  const { traits } = factOf(inference, value);
  if (traits & Trait.REASSIGNED) return true;
  const { parent } = value;
  if (!(traits & Trait.MAY_BE_INSTANCE) || !parent) return false;
  if (parent.op === 'call') return parent.operands[0] === value && parent.data.method !== undefined;
  if (parent.op !== 'element') return parent.op === 'member' || parent.op === 'index' || parent.op === 'spread';
  const name = attributeOf(parent, value);
  return !parent.data.host && name !== TAG && name !== 'children' && inference.uses[value.id] !== Use.HANDLER;
}

const LEAVING = new Set<Value['op']>(['return', 'throw']);

export interface GlobalRead {
  path: Path;
  value: Value;
}

/** The steps of `count.value` are kept where `block` is sure to read them. A closure has only its variable as a key. */
export function globalReadsOf(inference: Inference, values: readonly Value[], block: Block): GlobalRead[] {
  const reads: GlobalRead[] = [];
  for (const value of values) {
    if (value.op === 'closure') {
      for (const global of globalsIn(inference, value)) reads.push({ path: pathOf(global, NO_STEPS), value });
    } else if (isChangingGlobal(inference, value)) {
      const steps: Step[] = [];
      let end = value;
      const isSure = value.block === block && !values.some(({ op, id }) => id < value.id && LEAVING.has(op));
      for (; isSure && end.parent?.op === 'member' && !inference.acts[end.parent.id]; end = end.parent)
        steps.push(end.parent.data);
      reads.push({ path: pathOf(value, steps), value: end });
    }
  }
  return reads;
}

const pathOf = (definition: Value, steps: readonly Step[]): Path => ({
  binding: bindingOf(definition)!,
  definition,
  steps,
});

function globalsIn(inference: Inference, closure: Value): Value[] {
  if (!runsInRender(inference, closure) && !isRenderProp(inference, closure)) return [];
  const inner = inference.inner.get(closure)!;
  return inner.unit.values.flatMap((value) =>
    value.op === 'closure' ? globalsIn(inner, value) : isChangingGlobal(inner, value) ? value : [],
  );
}
