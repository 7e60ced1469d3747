// Which handlers keep one identity, although they close over what changes? Those that provably only run as events:
//   <Field value={form.name} onChange={(name) => setForm({ ...form, name })} />
import { showsItsCall } from '../ast.ts';
import { hasState } from '../infer/calls/hooks.ts';
import { Flows } from '../infer/components/fates.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import { closureBehind, type Frame, originOf, type Site } from '../infer/frames.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import { capturedReads, covers, readsOf } from '../infer/paths.ts';
import { type Path, type Value, type ValueOf, variableOf } from '../lower/ir.ts';
import { isDomEvent } from '../tables/dom.ts';
import { Trait } from '../tables/traits.ts';
import { hasSeveralCalls, poolKindOf } from './rows/pools.ts';
import { canHaveRows, listSiteOf, runsInPlace } from './rows/sites.ts';
import type { Subject } from './study.ts';

export interface Handlers {
  /** The attributes' values, in the component and in its rows. */
  stable: ReadonlySet<Value>;
  /** The closures that hold one of them. */
  makers: ReadonlySet<Value>;
  /** The elements of components that would be new whenever one of them is. They may have shown a change in place by that. */
  spared: ReadonlySet<Value>;
  /** The component may be called where it sees no commit, and then its handlers need their keys after all. */
  needKeys: boolean;
}

export const NO_HANDLERS: Handlers = { stable: new Set(), makers: new Set(), spared: new Set(), needKeys: false };

export function findHandlers(subject: Subject, inference: Inference): Handlers {
  const { candidate, module, settings, host } = subject;
  const { kind, takesProps, tracked, isOnlyRendered, isForwarded, info } = candidate;
  // They need an effect, and Fast Refresh cannot keep the state of a component that gains one.
  const isSwitchedOff = host.refreshes || settings.audit || settings.gating;
  if (isSwitchedOff || kind === 'hook' || !takesProps || tracked) return NO_HANDLERS;
  const canHoldEffect = isOnlyRendered || hasState(inference);
  if (!canHoldEffect && (isForwarded || !showsItsCall(info.node))) return NO_HANDLERS;
  return new HandlerFinder(inference, module, settings.rows, !canHoldEffect);
}

class HandlerFinder implements Handlers {
  readonly stable = new Set<Value>();
  readonly makers = new Set<Value>();
  readonly spared = new Set<Value>();
  private flows: Flows | undefined;

  constructor(
    private readonly root: Inference,
    private readonly module: ModuleFacts,
    private readonly hasRows: boolean,
    readonly needKeys: boolean,
  ) {
    this.search({ inference: root });
  }

  private search(frame: Frame): void {
    const { inference } = frame;
    for (const value of inference.unit.values) {
      if (value.op === 'element' && this.canKeepHandlers(value)) this.searchAttributes(frame, value);
      if (value.op !== 'closure' || !this.hasRows || !hasOneCacheForEachCall(inference, value)) continue;
      const before = this.stable.size;
      this.search({ inference: inference.inner.get(value)!, outer: { frame, closure: value } });
      if (this.stable.size > before) this.makers.add(value);
    }
  }

  private canKeepHandlers({ block, statement }: Value): boolean {
    return statement.kind !== 'params' && (!block.loop || (this.hasRows && canHaveRows(block.loop)));
  }

  private searchAttributes(frame: Frame, element: ValueOf<'element'>): void {
    const { operands, data } = element;
    let shown: Path[] | undefined;
    for (const [index, value] of operands.entries()) {
      const name = data.names[index];
      if (!value.place || (data.host ? !isDomEvent(name) : name === 'children') || variableOf(value)?.assigned)
        continue;
      const reads = changingReadsOf({ frame, value });
      if (reads.length === 0) continue;
      // An element that shows all that its handler reads is made again with it anyway.
      shown ??= shownBy(frame, element);
      const isWorthIt = reads.some((read) => !shown!.some((other) => covers(other, read)));
      if (isWorthIt) this.tryToKeep(element, index);
    }
  }

  private tryToKeep(element: ValueOf<'element'>, index: number): void {
    const { components, surroundings } = this.module;
    const handoffs = (this.flows ??= new Flows(this.root.unit)).ofAttribute(element, index);
    if (!handoffs?.every((handoff) => components.ends(handoff))) return;
    const tags = handoffs.flatMap(({ to }) => to ?? []);
    // A component that asks for state may owe its renders to the handler's change.
    if (tags.some((tag) => surroundings.may('mayAsk', tag))) return;
    this.stable.add(element.operands[index]);
    for (const tag of tags) this.spared.add(tag.parent!);
  }
}

/** Otherwise a call that is skipped could lose its handlers to another. */
function hasOneCacheForEachCall(inference: Inference, closure: ValueOf<'closure'>): boolean {
  if (!closure.data.info.hasJsx) return false;
  if (listSiteOf(inference, closure)) return !runsInPlace(inference, closure);
  return poolKindOf(inference, closure) === 'local' && !hasSeveralCalls(inference, closure);
}

/** The functions of this render that a value may be, or come from: `open ? close : undefined`, `setField('name')`. */
function functionsOf({ frame, value }: Site): Frame[] {
  if (value.op === 'join') return value.operands.flatMap((each) => closureBehind({ frame, value: each }) ?? []);
  const isMade = value.op === 'call' && factOf(frame.inference, value).type === 'function';
  const found = closureBehind({ frame, value }) ?? (isMade && closureBehind({ frame, value: value.operands[0] }));
  return found ? [found] : [];
}

/** What a handler reads, through the functions that it calls, and that may change while its row stays. */
function changingReadsOf(site: Site): Path[] {
  const frames = functionsOf(site);
  const reads: Path[] = [];
  for (const frame of frames) {
    for (const read of capturedReads(frame.inference)) {
      const held = { frame, value: read.definition };
      const inner = closureBehind(held);
      if (!inner && !isSteady(originOf(held))) reads.push(read);
      if (inner && frames.every(({ inference }) => inference !== inner.inference)) frames.push(inner);
    }
  }
  return reads;
}

function isSteady({ frame, value }: Site): boolean {
  const isOfRow = !!frame.outer || !!value.block.loop || value.block.kind === 'loop';
  return (
    isOfRow ||
    value.op === 'constant' ||
    value.op === 'global' ||
    !!(factOf(frame.inference, value).traits & Trait.STABLE)
  );
}

function shownBy(frame: Frame, element: Value): Path[] {
  const { inference } = frame;
  const parts = inference.unit.values.slice(element.first, element.id + 1);
  const reads = readsOf(inference, parts, element.first);
  return reads.filter(({ user }) => user?.op === 'element' || user?.op === 'spread');
}
