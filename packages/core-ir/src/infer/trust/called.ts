// What does a render call that it has not made itself? `editor.isActive('bold')` may read state that no key shows, so
// the runtime is told of `editor`, and decides by what it is.
import { isAmbiguousMethod } from '../../guesses/methods.ts';
import { isCell, sourceOf, type Step, type Value, type ValueOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import { memberOf } from '../../tables/known.ts';
import { isTextMethod, METHODS } from '../../tables/methods.ts';
import { PROPS } from '../../tables/react.ts';
import { isPrimitive, type Signature } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { type CalledPath, factOf, type Inference } from '../facts.ts';
import { settledAt } from '../heap.ts';
import { Use } from '../uses.ts';
import { Way } from '../ways.ts';

const WHOLE: CalledPath = { steps: [], isTold: false };
/** Of a longer path only the start is kept, and of more paths than this only their root. */
const MOST = 8;

/** It is taken to run during a render: that of the component which is given it. */
export function isRenderProp({ uses, ways, inner }: Inference, closure: Value): boolean {
  const { signature, unit } = inner.get(closure)!;
  const makesElements = signature.type === 'element' || unit.info.hasJsx;
  return !!(ways[closure.id] & Way.SHOWN) && (makesElements || !!(uses[closure.id] & Use.RENDER_PROP));
}

export function runsInRender(inference: Inference, closure: Value): boolean {
  const { observable, unit } = inference.inner.get(closure)!;
  if (unit.info.node.async) return false;
  if (!(inference.ways[closure.id] & Way.CALLED)) return observable && isRenderProp(inference, closure);
  // `debounce(() => { api.save(); })` only wraps its function.
  const call = closure.parent;
  const isWrapped = call?.op === 'call' && call.operands[0] !== closure && !callbackOf(inference, call);
  return observable || !isWrapped;
}

function callbackOf(inference: Inference, { operands, data }: ValueOf<'call'>): Signature['callback'] {
  if (data.method === undefined) return undefined;
  return (memberOf(factOf(inference, operands[0]).known, data.method)?.call ?? METHODS.get(data.method))?.callback;
}

/** Whether a statement that tells the runtime of a variable can follow this assignment of it. */
export function canBeTold({ op, statement, block, operands }: Value): boolean {
  if (op !== 'assign' || ['object', 'array', 'closure', 'element'].includes(sourceOf(operands[0]).op)) return false;
  if (statement.kind === 'params') return true;
  const { type } = statement.node;
  return (
    !!statement.list && block === statement.block && (type === 'VariableDeclaration' || type === 'ExpressionStatement')
  );
}

/** For each value, the parts of it that are called. */
export const calledIn = (inference: Inference): Map<Value, CalledPath[]> =>
  (inference.called ??= new Finder(inference).find());

class Finder {
  private readonly found = new Map<Value, CalledPath[]>();

  constructor(private readonly inference: Inference) {}

  find(): Map<Value, CalledPath[]> {
    const { inference, found } = this;
    const { values } = inference.unit;
    for (const { operands, data } of inference.uncompiled)
      for (const [index, operand] of operands.entries())
        if (index > 0 && data.names[index] !== 'children' && inference.ways[operand.id] & Way.SHOWN)
          this.add(operand, WHOLE);
    if (!(inference.signature.acts & Act.OPAQUE) && inference.inner.size + found.size === 0) return found;
    for (let id = values.length - 1; id >= 0; id--) {
      const value = values[id];
      if (value.op === 'call') this.noteCall(value);
      else if (value.op === 'closure' && runsInRender(inference, value)) this.noteCaptures(value);
      for (const path of (found.size > 0 && found.get(value)) || []) this.passOn(value, path);
    }
    return found;
  }

  private add(value: Value | undefined, path: CalledPath): void {
    if (!value || value.op === 'global') return;
    const { type, traits, known } = factOf(this.inference, value);
    const isKnown = !!(known?.isPure || known?.call) && path.steps.length === 0;
    if (isPrimitive(type) || isKnown || traits & (Trait.STABLE | Trait.LIVE)) return;
    const paths = this.found.get(value) ?? [];
    const isSame = ({ steps, isTold, site }: CalledPath): boolean =>
      isTold === path.isTold && site === path.site && textOf(steps) === textOf(path.steps);
    if (!paths.some(isSame)) this.found.set(value, paths.length < MOST ? [...paths, path] : [WHOLE]);
  }

  private noteCall(call: ValueOf<'call'>): void {
    const { inference } = this;
    const { acts, uses, ways } = inference;
    const { operands, data, id } = call;
    const makesHandler = uses[id] === Use.HANDLER && !(ways[id] & Way.LISTED);
    // `setPrevious(value);` reads nothing, and no cache skips it.
    const isForEffect =
      inference.isRoot && data.method === undefined && uses[id] === 0 && !call.block.loop && !inference.writes[id];
    if (acts[id] & Act.HOOK || data.construct || makesHandler || isForEffect) return;
    const callback = callbackOf(inference, call);
    if (callback) return this.noteCallback(operands[callback.at], operands[callback.at + 1]);
    const { method } = data;
    const own = factOf(inference, operands[0]).known;
    const known = method === undefined ? own : memberOf(own, method);
    const signature = known?.call ?? known?.summary;
    for (const [index, argument] of signature ? operands.slice(1).entries() : [])
      if ((signature!.params[index] ?? signature!.rest) & Effect.CALL) this.add(argument, WHOLE);
    if (signature || known?.isPure || !(acts[id] & Act.OPAQUE) || this.isMadeWith(call)) return;
    const whole =
      call.block.kind === 'branch' && operands[0].place ? { steps: [], isTold: false, site: operands[0] } : WHOLE;
    if (method === undefined) this.add(operands[0], whole);
    else if (own === PROPS && method)
      this.add(operands[0], { steps: [{ name: method, optional: false }], isTold: false });
    else if (method !== 'bind' && !isBuiltIn(method)) this.add(operands[0], whole);
  }

  /** In `const box = new Box(); box.grow();` both calls are cached together, or not at all. */
  private isMadeWith({ id, operands: [receiver] }: ValueOf<'call'>): boolean {
    return sourceOf(receiver).op === 'call' && settledAt(factOf(this.inference, receiver)) >= id;
  }

  private noteCallback(list: Value, callback: Value | undefined): void {
    const inner = callback && this.inference.inner.get(sourceOf(callback));
    if (!inner) this.add(callback, WHOLE);
    else if (inner.unit.params.some((param) => calledIn(inner).has(param))) this.add(list, WHOLE);
  }

  private noteCaptures(closure: ValueOf<'closure'>): void {
    const called = calledIn(this.inference.inner.get(closure)!);
    for (const [index, capture] of called.size > 0 ? closure.data.captures.entries() : [])
      for (const { steps } of called.get(capture) ?? []) this.add(closure.operands[index], { steps, isTold: false });
  }

  private passOn(value: Value, { steps, isTold, site }: CalledPath): void {
    const [first] = value.operands;
    switch (value.op) {
      case 'member':
        return this.add(first, { steps: [value.data, ...steps].slice(0, MOST), isTold, site });
      case 'load':
        return isCell(value.data) ? undefined : this.add(first, { steps, isTold, site });
      case 'assign':
        return this.add(first, { steps, isTold: isTold || canBeTold(value) });
      case 'enclose':
      case 'rest':
      case 'join':
        for (const operand of value.operands) if (operand.id < value.id) this.add(operand, { steps, isTold });
        return;
      case 'item':
        // The runtime looks at the items of a list that a parent hands down, but not at those of a hook's pair.
        return this.add(first, value.data < 0 ? WHOLE : { steps: [], isTold });
      case 'index':
      case 'spread':
        return this.add(first, WHOLE);
      case 'array':
        for (const operand of value.operands) this.add(operand, WHOLE);
        return;
      case 'object':
        for (const [index, operand] of value.operands.entries()) {
          const isNamed = steps[0]?.name === value.data.names[index];
          if (isNamed || steps.length === 0) this.add(operand, { steps: steps.slice(1), isTold: false });
        }
        return;
      case 'call':
        if (METHODS.has(value.data.method ?? '')) this.add(first, WHOLE);
    }
  }
}

const isBuiltIn = (method: string): boolean =>
  isTextMethod(method) || (METHODS.has(method) && !isAmbiguousMethod(method));

const textOf = (steps: readonly Step[]): string => steps.map(({ name }) => name).join();

/** Whether a closure may give something else for the same arguments, with no change that its keys would show. */
export function mayReadState(inference: Inference, closure: Value): boolean {
  const { signature, unit } = inference.inner.get(closure)!;
  const usesThis = unit.values.some(({ op }) => op === 'opaque');
  return usesThis || !!(signature.acts & (Act.VOLATILE | Act.IMPURE | Act.HOOK | Act.READS_AGAIN));
}

/**
 * Such a closure is a key of the element that it is given to. The component finds out whether it reads state, by
 * calling it during a render.
 */
export function isLeftToItsReader(inference: Inference, value: Value): boolean {
  if (value.op !== 'closure' || !(inference.ways[value.id] & Way.SHOWN)) return false;
  const inner = inference.inner.get(value)!;
  if (!inner.observable || runsInRender(inference, value)) return false;
  return mayReadState(inference, value) || value.data.captures.some((capture) => calledIn(inner).has(capture));
}
