// Does a function only ever run as an event, and does an element only ever go to the page? Then nothing can hold on to an
// old one. That may rest on what other components do with their props, so the answer is a list of those.
import { calleeName, isCall, isPair } from '../../ast.ts';
import { makesPortal } from '../../guesses/functions.ts';
import type { Fates, Handoff, Role } from '../../link/summary.ts';
import { type Block, sourceOf, TAG, type Unit, type Value, type ValueOf } from '../../lower/ir.ts';
import { type OperandUse, usesIn } from '../../lower/users.ts';

/** `props` follows the object that holds the prop in question. */
type Task = [value: Value, as: Role | 'props'];

const COPIES = new Set<Value['op']>(['assign', 'load', 'enclose', 'capture', 'join']);
const MAPPINGS = new Set(['map', 'flatMap', 'from']);
/** A component that reads more props than this is not looked into. */
const MOST_PROPS = 64;

/** It only asks whether the value is there. */
function isTest({ user, index }: OperandUse): boolean {
  const { op, data, operands, node } = user;
  if (op === 'join') return index === 0 && node.type === 'LogicalExpression' && node.operator === '&&';
  if (op === 'call') return operands[0].op === 'global' && operands[0].data.name === 'Boolean';
  if (op !== 'operator') return op === 'branch';
  return (
    ['!', 'typeof', 'in'].includes(data) || (/^[!=]=/.test(data) && operands.some((each) => each.op === 'constant'))
  );
}

const bodyOf = (block: Block): Block => (block.parent ? bodyOf(block.parent) : block);

/** Whether a call is over before its function has waited for anything. */
function isPrompt({ id, block }: Value, { info, values }: Unit): boolean {
  if (!info.node.async) return !info.node.generator;
  const waits = (value: Value): boolean =>
    value.node.type === 'AwaitExpression' ||
    (value.op === 'opaque' && value.data === 'write') ||
    value.block.kind === 'loop';
  return !block.loop && !values.slice(0, id).some(waits);
}

/** The ways of the values of one component. */
export class Flows {
  readonly uses: ReadonlyMap<Value, OperandUse[]>;
  private readonly closures = new Map<Block, ValueOf<'closure'>>();

  constructor(readonly unit: Unit) {
    this.uses = usesIn(unit, (closure) => {
      const [first] = closure.data.values;
      if (first) this.closures.set(bodyOf(first.block), closure);
    });
  }

  /** There is none for a value of the component itself. */
  closureAround({ block }: Value): ValueOf<'closure'> | undefined {
    return this.closures.get(bodyOf(block));
  }

  /** What has to hold for this attribute to run only as an event. */
  ofAttribute(element: ValueOf<'element'>, index: number): Handoff<Value>[] | undefined {
    const trace = new Trace(this, 'event');
    trace.handTo(element, element.data.names[index], 'event');
    return trace.finish();
  }

  /** `resolve` says where a tag leads, and gives nothing for one that is unknown. */
  fillFates(fates: Fates, roles: readonly Role[], resolve: (handoff: Handoff<Value>) => Handoff | undefined): void {
    const names = new Set<string>();
    const fateOf = (name: string | undefined, role: Role): Handoff[] | undefined => {
      if (!roles.includes(role)) return undefined;
      const found = new Trace(this, role, name, names).from(this.unit.params[0])?.map(resolve);
      return found?.every((handoff) => !!handoff) ? found : undefined;
    };
    const others = { event: fateOf(undefined, 'event'), content: fateOf(undefined, 'content') };
    if (names.size > MOST_PROPS) return;
    fates.others = others;
    for (const name of names) fates.named.set(name, { event: fateOf(name, 'event'), content: fateOf(name, 'content') });
  }
}

class Trace {
  private readonly handoffs: Handoff<Value>[] = [];
  private readonly tasks: Task[] = [];
  private readonly met = { event: new Set<Value>(), content: new Set<Value>(), props: new Set<Value>() };
  private escapes = false;

  constructor(
    private readonly flows: Flows,
    private readonly role: Role,
    /** Without one, it is any prop that the component does not name. */
    private readonly prop?: string,
    /** Collects the props that it does name. */
    private readonly names?: Set<string>,
  ) {}

  from(props: Value | undefined): Handoff<Value>[] | undefined {
    if (props) this.follow(props, 'props');
    return this.finish();
  }

  finish(): Handoff<Value>[] | undefined {
    for (const [value, as] of this.tasks) {
      for (const use of this.flows.uses.get(value) ?? []) {
        const { user } = use;
        if (isTest(use)) continue;
        if (COPIES.has(user.op)) this.follow(user, as);
        else if (as === 'props') this.useProps(use);
        else if (user.op === 'element') this.handTo(user, user.data.names[use.index], as);
        else if (as === 'event') this.useFunction(use);
        else this.useContent(use);
      }
    }
    return this.escapes ? undefined : this.handoffs;
  }

  private follow(value: Value, as: Task[1]): void {
    if (!this.met[as].has(value)) this.tasks.push([value, as]);
    this.met[as].add(value);
  }

  /** The element must not be kept either: `AnimatePresence` goes on showing an old one, with its old handlers. */
  handTo(element: ValueOf<'element'>, name: string | undefined, role: Role): void {
    const { data, operands, node } = element;
    const tag = node.type === 'JSXElement' ? node.openingElement.name : undefined;
    const isCustom = data.host && !!tag && (tag.type !== 'JSXIdentifier' || tag.name.includes('-'));
    this.escapes ||= isCustom || name === TAG || name === 'key' || name === 'ref';
    this.handoffs.push({ to: data.host ? undefined : operands[0], name, role });
    this.follow(element, 'content');
  }

  private useProps({ user, index }: OperandUse): void {
    const name = user.op === 'member' ? user.data.name : user.op === 'call' && index === 0 && user.data.method;
    if (name) this.names?.add(name);
    if (name && name !== this.prop) return;
    if (name && user.op === 'member') this.follow(user, this.role);
    else if (name && this.role === 'event') this.callIn(user);
    else if (user.op === 'spread' && user.parent?.op === 'element') this.handTo(user.parent, this.prop, this.role);
    else if (user.op === 'spread' && user.parent) this.follow(user.parent, 'props');
    else if (user.op !== 'rest' || user.data !== 'object') this.escapes = true;
    else if (!this.isTakenOut(user)) this.follow(user, 'props');
  }

  /** Whether the pattern of a rest names the prop. */
  private isTakenOut({ operands: [object] }: Value): boolean {
    const takes = ({ user }: OperandUse): boolean =>
      user.op === 'member' && user.data.name === this.prop && isPair(user.node);
    return this.flows.uses.get(object)!.some(takes);
  }

  private useFunction({ user, index }: OperandUse): void {
    if (user.op === 'call' && index === 0 && user.data.method === undefined && !user.data.construct) this.callIn(user);
    else this.escapes = true;
  }

  private callIn(call: Value): void {
    const closure = this.flows.closureAround(call);
    // A function that names itself may hand itself to a timer.
    const isPlain =
      !!closure && !closure.data.values.some(({ op, node }) => op === 'opaque' && node.type === 'Identifier');
    if (isPlain && isPrompt(call, closure.data)) this.follow(closure, 'event');
    else this.escapes = true;
  }

  private useContent({ user, index }: OperandUse): void {
    if (user.op === 'array' || user.op === 'item') this.follow(user, 'content');
    else if (user.op === 'return') this.returnFrom(this.flows.closureAround(user));
    else if (user.op === 'call') this.passContent(user, index);
    else this.escapes ||= !(user.op === 'member' && user.data.name === 'length');
  }

  private passContent(call: ValueOf<'call'>, index: number): void {
    const isPortal = isCall(call.node) && makesPortal(calleeName(call.node.callee) ?? '');
    if (isPortal && index === 1) return this.follow(call, 'content');
    let list = sourceOf(call.operands[0]);
    if (list.op === 'capture') list = sourceOf(this.flows.closureAround(call)?.operands[-1 - list.id] ?? list);
    if (call.data.method === 'push' && list.op === 'array') this.follow(list, 'content');
    else this.escapes = true;
  }

  /** What a function in the component returns goes on wherever that is called. */
  private returnFrom(closure: ValueOf<'closure'> | undefined): void {
    const copies = new Set<Value>(closure && [closure]);
    for (const copy of copies) {
      for (const { user, index } of this.flows.uses.get(copy) ?? []) {
        const isRun = user.op === 'call' && (index === 0 ? !user.data.method : MAPPINGS.has(user.data.method ?? ''));
        if (COPIES.has(user.op)) copies.add(user);
        else if (isRun) this.follow(user, 'content');
        else this.escapes = true;
      }
    }
  }
}
