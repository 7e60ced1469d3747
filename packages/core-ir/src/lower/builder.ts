import type { Node } from '../ast.ts';
import { type Binding, type FileScopes, type FunctionInfo, lookUp, type Scope } from '../discover/scopes.ts';
import {
  type Block,
  isCell,
  NEVER,
  type Range,
  type Statement,
  type StatementList,
  type Unit,
  type Value,
  type ValueOf,
} from './ir.ts';

export interface JumpTarget extends Range {
  labels: string[];
  kind: 'loop' | 'switch' | 'label';
}

/** Emits the values of one function, and keeps track of which value each variable has. */
export class Builder {
  readonly unit: Unit;
  readonly values: Value[] = [];
  block: Block = { kind: 'body', first: 0, last: NEVER, parent: undefined, choice: undefined, loop: undefined };
  statement: Statement;
  /** No path reaches the next value. */
  unreachable = false;
  underFinally = false;
  readonly targets: JumpTarget[] = [];
  /** The variables that the enclosing loops carry from one iteration to the next, and the holds on them. */
  readonly carried: { bindings: Set<Binding>; holders: ValueOf<'enclose'>[] }[] = [];
  /** The holds that closures have on each variable that may still be assigned. */
  readonly holders = new Map<Binding, ValueOf<'enclose'>[]>();
  private readonly definitions = new Map<Binding, Value>();
  private readonly trail: [Binding, Value | undefined][] = [];

  constructor(
    readonly file: FileScopes,
    /** The outermost function that is being lowered. */
    readonly root: FunctionInfo,
    readonly info: FunctionInfo,
    public scope: Scope,
    /** Nothing that is emitted now may be replaced. */
    public sealed: boolean,
  ) {
    this.statement = {
      node: info.node,
      kind: 'params',
      first: 0,
      last: -1,
      list: undefined,
      index: 0,
      parent: undefined,
      block: this.block,
      scope,
    };
    const body = { node: info.node.body, statements: [] };
    this.unit = {
      info,
      values: this.values,
      params: [],
      captures: [],
      body,
      names: new Map(),
      rebindings: new Map(),
      defaults: new Map(),
      assertions: new Map(),
      postponed: new Map(),
      copies: new Map(),
      lastMention: new Map(),
      borrowsThis: false,
      sealed,
    };
  }

  private make<Op extends Value['op']>(
    id: number,
    op: Op,
    node: Node,
    operands: Value[],
    data: ValueOf<Op>['data'],
  ): ValueOf<Op> {
    const { block, statement } = this;
    return {
      id,
      op,
      data,
      operands,
      node,
      block,
      statement,
      first: id,
      parent: undefined,
      place: undefined,
    } as ValueOf<Op>;
  }

  emit<Op extends Value['op']>(op: Op, node: Node, operands: Value[], data: ValueOf<Op>['data']): ValueOf<Op> {
    const value = this.make(this.values.length, op, node, operands, data);
    this.values.push(value);
    return value;
  }

  get lastId(): number {
    return this.values.length - 1;
  }

  inBlock(kind: Block['kind'], lower: () => void): void {
    const parent = this.block;
    this.block = { kind, first: this.values.length, last: NEVER, parent, choice: undefined, loop: parent.loop };
    lower();
    this.block.last = this.lastId;
    this.block = parent;
  }

  inStatement(node: Node, kind: Statement['kind'], list: StatementList | undefined, lower: () => void): void {
    const outer = this.statement;
    const { block, scope } = this;
    const parent = outer.kind === 'params' ? undefined : outer;
    this.statement = {
      node,
      kind,
      first: this.values.length,
      last: NEVER,
      list,
      index: list?.statements.length ?? 0,
      parent,
      block,
      scope,
    };
    list?.statements.push(this.statement);
    lower();
    this.statement.last = this.lastId;
    this.statement = outer;
  }

  inScope(node: Node, lower: () => void): void {
    const outer = this.scope;
    this.scope = this.file.scopes.get(node) ?? outer;
    lower();
    this.scope = outer;
  }

  sealedIf<T>(sealed: boolean, lower: () => T): T {
    const before = this.sealed;
    this.sealed ||= sealed;
    const result = lower();
    this.sealed = before;
    return result;
  }

  owns(binding: Binding): boolean {
    return binding.scope.owner === this.info;
  }

  /**
   * A variable of a factory around the root can be a key, unless it changes or may not be initialised yet.
   * Then it counts as the module's.
   */
  private isGlobal({ scope: { owner }, assigned, mutated, order }: Binding): boolean {
    if (!owner) return true;
    const { root } = this;
    // An initialiser is no function of the file, and so the parent of none.
    const isInitialiser = root.order < 0;
    for (let inner: FunctionInfo | undefined = owner; inner; inner = inner.parent)
      if (inner === root || (isInitialiser && inner.parent === root.parent)) return false;
    return assigned || mutated || order > root.order;
  }

  definitionOf(binding: Binding): Value | undefined {
    const definition = this.definitions.get(binding);
    if (definition || this.owns(binding)) return definition;
    const { captures } = this.unit;
    const capture = this.make(-1 - captures.length, 'capture', this.info.node, [], binding);
    captures.push(capture);
    this.definitions.set(binding, capture);
    return capture;
  }

  read(name: string, node: Node): Value {
    const binding = lookUp(this.scope, name);
    if (!binding && name === 'undefined') return this.emit('constant', node, [], 'undefined');
    if (!binding || this.isGlobal(binding)) return this.emit('global', node, [], { name, binding });
    const definition = this.definitionOf(binding);
    this.unit.lastMention.set(binding, this.values.length);
    // Before its declaration a variable throws, and a key must not do that in its place.
    return definition ? this.emit('load', node, [definition], binding) : this.emit('opaque', node, [], 'read');
  }

  write(name: string, node: Node, value: Value, declares: boolean): Value {
    const binding = lookUp(this.scope, name);
    if (!binding || this.isGlobal(binding)) return this.emit('opaque', node, [value], 'write');
    this.unit.lastMention.set(binding, this.values.length);
    if (!isCell(binding)) return this.define(binding, this.emit('assign', node, [value], binding));
    const isNew = declares && !this.definitions.has(binding);
    const cell = isNew ? this.define(binding, this.emit('cell', node, [], binding)) : this.definitionOf(binding);
    return cell ? this.emit('store', node, [cell, value], undefined) : this.emit('opaque', node, [value], 'write');
  }

  private define(binding: Binding, value: Value): Value {
    this.setDefinition(binding, value);
    if (this.holders.size === 0) return value;
    for (const holder of this.holders.get(binding) ?? []) {
      holder.operands.push(value);
      // A function that calls itself is no later than itself.
      if (!holder.data.early || holder.parent !== value.operands[0]) holder.data.lateUntil = value.id;
    }
    return value;
  }

  private setDefinition(binding: Binding, value: Value): void {
    if (this.block.parent) this.trail.push([binding, this.definitions.get(binding)]);
    this.definitions.set(binding, value);
  }

  enclose(binding: Binding, node: Node): Value {
    const definition = this.definitionOf(binding);
    const holder = this.emit('enclose', node, definition ? [definition] : [], {
      binding,
      early: !definition,
      lateUntil: -1,
    });
    this.unit.lastMention.set(binding, holder.id);
    if (!this.owns(binding) || (definition && (!binding.assigned || isCell(binding)))) return holder;
    if (!this.holders.has(binding)) this.holders.set(binding, []);
    this.holders.get(binding)!.push(holder);
    for (const loop of this.carried) if (loop.bindings.has(binding)) loop.holders.push(holder);
    return holder;
  }

  /** Lowers one path of several, and takes back its assignments. Gives them, unless the path has no end. */
  path(kind: Block['kind'], lower: () => void, choice?: Block[]): ReadonlyMap<Binding, Value> | undefined {
    const { unreachable } = this;
    const start = this.trail.length;
    this.inBlock(kind, () => {
      if (choice?.push(this.block) === 1) this.block.choice = choice;
      lower();
    });
    const changes = this.trail.length > start ? this.takeBack(start) : NO_CHANGES;
    const ends = !this.unreachable;
    this.unreachable = unreachable;
    return ends ? changes : undefined;
  }

  private takeBack(start: number): Map<Binding, Value> {
    const changes = new Map<Binding, Value>();
    while (this.trail.length > start) {
      const [binding, earlier] = this.trail.pop()!;
      if (!changes.has(binding)) changes.set(binding, this.definitions.get(binding)!);
      if (earlier) this.definitions.set(binding, earlier);
      else {
        this.definitions.delete(binding);
        changes.delete(binding);
      }
    }
    return changes;
  }

  /** Lowers two paths of which `test` chooses one, and joins their assignments. */
  either(test: Value, first: () => void, second?: () => void): void {
    this.emit('branch', test.node, [test], undefined);
    const choice = second && [];
    const one = this.path('branch', first, choice);
    const other = second ? this.path('branch', second, choice) : NO_CHANGES;
    this.unreachable ||= !one && !other;
    if (!one?.size && !other?.size) return;
    const paths = [one, other].filter((path) => !!path);
    for (const binding of new Set(paths.flatMap((path) => [...path.keys()]))) {
      this.join(
        binding,
        paths.map((path) => path.get(binding) ?? this.definitions.get(binding)!),
        test,
      );
    }
  }

  join(binding: Binding, operands: Value[], test?: Value): Value {
    const join = this.emit('join', binding.node, operands, { binding, test });
    this.setDefinition(binding, join);
    return join;
  }

  /** The assignments from `first` on, by variable, for the variables that have a value now. */
  assignmentsSince(first: number): Map<Binding, Value[]> {
    const found = new Map<Binding, Value[]>();
    for (let id = first; id < this.values.length; id++) {
      const value = this.values[id];
      if (value.op !== 'assign' || !this.definitions.has(value.data)) continue;
      if (!found.has(value.data)) found.set(value.data, []);
      found.get(value.data)!.push(value);
    }
    return found;
  }

  /** For a point that a jump or a throw may reach: a variable has any value that it had from `first` on. */
  joinSince(first: number): void {
    for (const [binding, assignments] of this.assignmentsSince(first))
      this.join(binding, [this.definitions.get(binding)!, ...assignments]);
  }
}

const NO_CHANGES: ReadonlyMap<Binding, Value> = new Map();
