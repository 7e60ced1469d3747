import type { Node } from '../ast.ts';
import { factOf } from '../infer/facts.ts';
import type { Path, Loop, Value } from '../lower/ir.ts';
import type { Key, Region, Regions, RowKey, Run } from '../regions/types.ts';
import type { Host } from '../report/types.ts';
import { HOOK, LIVE, MARKED } from '../tables/knowledge.ts';
import { isHandlerName } from '../discover/names.ts';
import { array, assign, call, declare, literal, member, original, run, spread, UNDEFINED, variable } from './build.ts';
import type { Edit, Expression, Statement } from './edits.ts';
import type { Names } from './names.ts';
import { Layout } from './layout.ts';

/** What a function shares with the callbacks of its lists. */
export interface Shared {
  names: Names;
  edits: Edit[];
  counts: { temporaries: number; lists: number };
  /** Set in audit mode, whose messages name the place. */
  auditIn: Host | undefined;
}

/** Plans a component or hook, which starts with `openCache`, or the callback of a list, which has a `rowKey`. */
export function planUnit(
  regions: Regions,
  shared: Shared,
  cache: Expression,
  rowKey: RowKey | undefined,
  openCache?: () => Statement,
): void {
  new Planner(regions, shared, cache).plan(rowKey, openCache);
}

interface Cache {
  name: Expression;
  slots: number;
  /** The slot of each snapshot that a row takes, by what it is taken of. */
  snapshots?: Map<string | Value, number>;
}

function snapshotSlot(cache: Cache, { path, value }: Key): number {
  const subject = path ? `${path.definition.id} ${path.steps.map(({ name }) => name).join()}` : value;
  const snapshots = (cache.snapshots ??= new Map());
  if (!snapshots.has(subject)) snapshots.set(subject, cache.slots++);
  return snapshots.get(subject);
}

class Planner {
  private readonly layout: Layout;
  /** What stands for each expression that is wrapped, and the temporary of each that has moved. */
  private readonly wrapped = new Map<Value, () => Expression>();
  private readonly temporaries = new Map<Value, Expression>();
  private readonly locals: Expression[] = [];
  private readonly caches = new Map<Loop | undefined, Cache>();

  constructor(
    private readonly regions: Regions,
    private readonly shared: Shared,
    cache: Expression,
  ) {
    this.layout = new Layout(shared.edits);
    this.caches.set(undefined, { name: cache, slots: 0 });
  }

  plan(rowKey: RowKey | undefined, openCache: (() => Statement) | undefined): void {
    const { regions, layout, shared } = this;
    const { unit } = regions.inference;
    const own = regions.regions.filter(({ sharedWith }) => !sharedWith);
    const prologue: Statement[] = [];

    if (rowKey) this.chooseRow(rowKey, this.caches.get(undefined)!.name);
    for (const loop of regions.loops.keys())
      this.caches.set(loop, { name: this.local(`$${++shared.counts.lists}`), slots: 0 });
    for (const [loop, key] of regions.loops) {
      const { name } = this.caches.get(loop)!;
      layout.before(loop.statement, run(assign(name, this.openRows(loop.outer))));
      layout.after(loop.statement, run(call(shared.names.runtime('endRows'), name)));
      this.chooseRow(key, name);
    }
    for (const list of regions.lists) {
      const name = this.local(`$${++shared.counts.lists}`);
      const opened = assign(name, this.openRows(list.site.block.loop));
      this.wrap(list.site, (inner) => call(shared.names.runtime('endRows'), opened, inner));
      planUnit(list.regions, shared, name, list.key);
    }
    for (const { extent, hoisted } of own) {
      for (const value of hoisted) this.temporaries.set(value, this.local(`t${++shared.counts.temporaries}`));
      if (extent.kind === 'statements')
        for (const tail of extent.tails) this.temporaries.set(tail, this.name(`t${++shared.counts.temporaries}`));
    }

    const slots = new Map(own.map((region) => [region, this.caches.get(region.loop)!.slots++]));
    const entryOf = (region: Region): Expression => this.entry(region, slots.get(region)!);
    const later: (() => void)[] = [];
    for (const region of own) {
      const { extent } = region;
      if (extent.kind === 'statements') later.push(() => this.planRun(region, extent, entryOf(region)));
      else if (!unit.rebindings.has(extent.root))
        this.wrap(extent.root, (inner) => this.cachedExpression(region, extent.root, entryOf(region), inner));
      else later.push(() => this.rebind(region, extent.root, slots.get(region)!, prologue));
    }
    this.markLive();
    for (const plan of later) plan();
    this.moveDefaults(prologue);

    const cache = this.caches.get(undefined)!;
    if (this.locals.length > 0)
      prologue.unshift({ kind: 'declare', keyword: 'let', declarators: this.locals.map((target) => ({ target })) });
    if (openCache && cache.slots > 0) prologue.unshift(openCache());
    layout.prologue(unit.body, prologue);
    layout.finish((node) => this.placed(unit.values.at(-1)!.operands[0], node));
    for (const value of new Set([...this.wrapped.keys(), ...this.temporaries.keys()])) {
      if (!this.consumed.has(value))
        shared.edits.push({ kind: 'replace', node: value.node, place: value.place!, by: this.standIn(value) });
    }
  }

  /** Expressions whose edit is a part of another's. */
  private readonly consumed = new Set<Value>();

  /** An arrow's body, which moves into a block, takes its own edit along. */
  private placed(value: Value, node: Node): Expression {
    if (value.node !== node) return original(node);
    this.consumed.add(value);
    return this.standIn(value);
  }

  private name(wanted: string): Expression {
    return { kind: 'name', name: this.shared.names.free(wanted) };
  }

  private local(wanted: string): Expression {
    const name = this.name(wanted);
    this.locals.push(name);
    return name;
  }

  private wrap(value: Value, around: (inner: Expression) => Expression): void {
    const inner = this.wrapped.get(value) ?? (() => original(value.node));
    this.wrapped.set(value, () => around(inner()));
  }

  /** The expression, wherever it is evaluated. */
  private evaluated(value: Value): Expression {
    return this.wrapped.get(value)?.() ?? original(value.node);
  }

  /** What takes the expression's place in the source. */
  private standIn(value: Value): Expression {
    return this.temporaries.get(value) ?? this.evaluated(value);
  }

  private openRows(loop: Loop | undefined): Expression {
    const cache = this.caches.get(loop)!;
    return call(this.shared.names.runtime('rows'), cache.name, literal(cache.slots++));
  }

  private chooseRow({ before, paths }: RowKey, rows: Expression): void {
    // The key only finds the cache, so it must not throw where the row would not read it.
    const parts = paths.map((path) => pathExpression(path, true));
    const key =
      parts.length < 2
        ? parts
        : [
            parts.reduce((left, right) => ({
              kind: 'binary',
              operator: '+',
              left: { kind: 'binary', operator: '+', left, right: literal(',') },
              right,
            })),
          ];
    this.layout.first(before, run(call(member(rows, 'at'), ...key)));
  }

  private entry({ keys, hoisted, loop }: Region, slot: number): Expression {
    const { names } = this.shared;
    const read = ({ path, value, site }: Key): Expression => {
      if (path) return pathExpression(path, false, site);
      const temporary = this.temporaries.get(value)!;
      return hoisted.includes(value) ? assign(temporary, this.evaluated(value)) : temporary;
    };
    const cache = this.caches.get(loop)!;
    const args = [literal(slot)];
    for (const key of keys) {
      if (key.compare === 'identity') args.push(read(key));
      else if (key.compare === 'guard') args.push(call(names.runtime('guard'), read(key)));
      else if (key.compare === 'fields') args.push(spread(call(names.runtime('fields'), read(key))));
      else args.push(call(member(cache.name, 'data'), literal(snapshotSlot(cache, key)), read(key)));
    }
    return { kind: 'call', callee: cache.name, args };
  }

  private fill({ once }: Region, entry: Expression, value: Expression, node: Node): Expression {
    const { auditIn, names } = this.shared;
    if (!auditIn || once) return assign(member(entry, 'v'), value, '??=');
    const { line, column } = auditIn.locate(node).start;
    const text = auditIn.text(node).replaceAll(/\s+/g, ' ');
    return call(
      names.runtime('audit'),
      entry,
      value,
      literal(`${auditIn.filename}:${line}:${column + 1}`),
      literal(text.length > 80 ? `${text.slice(0, 77)}...` : text),
    );
  }

  private cachedExpression(region: Region, root: Value, entry: Expression, inner: Expression): Expression {
    const { inference } = this.regions;
    const name = inference.unit.names.get(root);
    const value: Expression = name === undefined ? inner : member({ kind: 'object', name, value: inner }, name);
    // `??=` would compute a nullish result again, so one that may be nullish goes in a box.
    const { type } = factOf(inference, root);
    const mayBeNullish =
      type === 'unknown' ||
      type === 'void' ||
      (root.op === 'call' &&
        (type === 'primitive'
          ? root.data.method !== 'join'
          : root.node.type !== 'CallExpression' && root.node.type !== 'NewExpression'));
    return mayBeNullish
      ? member(this.fill(region, entry, array([value]), root.node), 0)
      : this.fill(region, entry, value, root.node);
  }

  /** `f = $(0, a).v ??= f` follows the declaration of `f`, which keeps its name that way. */
  private rebind(region: Region, root: Value, slot: number, prologue: Statement[]): void {
    const { binding, constant } = this.regions.inference.unit.rebindings.get(root)!;
    const name = variable(binding);
    const cache = this.caches.get(region.loop)!.name;
    let cached: Expression;
    if (!region.byFields) cached = this.fill(region, this.entry(region, slot), name, root.node);
    else if (root.data === 'array') cached = assign(member(call(cache, literal(slot), spread(name)), 'v'), name, '??=');
    else cached = call(this.shared.names.runtime('same'), cache, literal(slot), name);
    if (constant) this.layout.unconst(constant);
    if (root.statement.kind === 'params') prologue.push(run(assign(name, cached)));
    else this.layout.after(root.statement, run(assign(name, cached)));
  }

  /** A default that holds a region is applied in the body, where the cache is. */
  private moveDefaults(prologue: Statement[]): void {
    const moves: Statement[] = [];
    for (const [value, binding] of this.regions.inference.unit.defaults) {
      if (![...this.wrapped.keys()].some(({ id }) => id >= value.first && id <= value.id)) continue;
      const target = variable(binding);
      moves.push({
        kind: 'if',
        test: { kind: 'binary', operator: '===', left: target, right: UNDEFINED },
        body: [run(assign(target, this.evaluated(value)))],
      });
      this.consumed.add(value);
      this.shared.edits.push({ kind: 'replace', node: value.node, place: 'loose', by: UNDEFINED });
    }
    prologue.push(...moves);
  }

  private planRun(region: Region, { statements, tails }: Run, entry: Expression): void {
    const { declares, assigns } = region;
    const { auditIn, counts } = this.shared;
    const { values, postponed } = this.regions.inference.unit;
    for (const binding of assigns)
      if (binding.kind === 'const' && postponed.has(binding)) this.layout.unconst(postponed.get(binding)!);
    const held = this.name(`t${++counts.temporaries}`);
    const last = statements.at(-1)!;
    const before = [declare('const', held, entry)];

    // A `finally` may still replace what is returned, so such a return leaves the entry empty.
    const returns = values
      .slice(statements[0].first, last.last + 1)
      .filter((value) => value.op === 'return' && !value.data.underFinally && value.operands[0]?.place);
    if (returns.length > 0 && !auditIn) {
      before.push({
        kind: 'if',
        test: member(held, 'r'),
        body: [{ kind: 'return', value: member(member(held, 'r'), 0) }],
      });
      for (const { operands } of returns)
        this.wrap(operands[0], (inner) => member(assign(member(held, 'r'), array([inner])), 0));
    }
    if (tails.length === 0 && (last.kind === 'result' || last.node.type === 'ReturnStatement')) {
      this.layout.surround(statements, (body) => [...before, ...body]);
      return;
    }

    // The tails come first, since they may still assign the variables.
    const declared = [...tails.map((tail) => this.temporaries.get(tail)!), ...declares.map(variable)];
    const result = member(held, 'v');
    const after = assigns.map((binding, index) =>
      run(assign(variable(binding), member(result, declared.length + index))),
    );
    if (declared.length > 0)
      after.unshift(
        declare(
          declares.some((binding) => binding.assigned || postponed.has(binding)) ? 'let' : 'const',
          array(declared),
          result,
        ),
      );
    this.layout.surround(statements, (body) => {
      const outputs = array([
        ...tails.map((tail) => this.evaluated(tail)),
        ...declares.map(variable),
        ...assigns.map(variable),
      ]);
      if (auditIn)
        return [
          ...before,
          { kind: 'block', body: [...body, run(this.fill(region, held, outputs, statements[0].node))] },
          ...after,
        ];
      return [
        ...before,
        { kind: 'if', test: { kind: 'not', argument: result }, body: [...body, run(assign(result, outputs))] },
        ...after,
      ];
    });
  }

  /** Marks live objects where they leave this function's sight. */
  private markLive(): void {
    const { inference } = this.regions;
    const isMarked = (value: Value): boolean => {
      const { traits, type } = factOf(inference, value);
      // A list that this file changes in place is as live in a child as a library's object is.
      const isList =
        type === 'array' || type === 'collection' || (value.op === 'global' && !!value.data.binding?.mutated);
      return !!(traits & LIVE) && (isList || !!(traits & MARKED)) && !!value.place && value.statement.kind !== 'params';
    };
    const mark = (value: Value, members: string[]): void =>
      this.wrap(value, (inner) => call(this.shared.names.runtime('live'), inner, ...members.map(literal)));
    if (!inference.facts.some(({ traits }) => traits & LIVE)) return;
    for (const value of inference.unit.values) {
      if (
        value.op === 'call' &&
        inference.acts[value.id] & HOOK &&
        factOf(inference, value).traits & MARKED &&
        isMarked(value)
      )
        mark(value, Object.keys(factOf(inference, value).known?.members ?? {}));
      if (value.op !== 'element' || value.data.host) continue;
      for (const [index, operand] of value.operands.entries()) {
        const name = value.data.names[index];
        if (name !== 'children' && name !== 'key' && !isHandlerName(name) && isMarked(operand)) mark(operand, []);
      }
    }
  }
}

function pathExpression({ binding, steps }: Path, isOptional: boolean, site?: Value): Expression {
  const origins: (Node | undefined)[] = [];
  for (; site?.op === 'member'; site = site.operands[0])
    origins.push('property' in site.node ? site.node.property : undefined);
  let expression = variable(binding);
  for (const { name, optional } of steps)
    expression = member(
      expression,
      /^(0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name,
      optional || isOptional,
      origins.pop(),
    );
  return expression;
}
