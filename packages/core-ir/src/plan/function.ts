import type { Node } from '../ast.ts';
import { factOf } from '../infer/facts.ts';
import type { Loop, Site, Value } from '../lower/ir.ts';
import { statementOf } from '../regions/pools.ts';
import { isReading, type Key, type List, type Region, type Regions, type RowKey, type Run } from '../regions/types.ts';
import type { Host } from '../report/types.ts';
import { siteOf } from './audit.ts';
import {
  array,
  assign,
  at,
  call,
  declare,
  isUndefined,
  literal,
  member,
  original,
  pathExpression,
  run,
  typedVariable,
  UNDEFINED,
  variable,
} from './build.ts';
import type { Edit, Expression, Statement } from './edits.ts';
import { conditionsOfPurity, markCalled, markLive, markProvided, markPure, peek, type Sites } from './evidence.ts';
import type { Names } from './names.ts';
import { Layout } from './layout.ts';
import { isInConstant, mergeLiterals, type Note, Notes, takesParameterTypes } from './notes.ts';
import { defaultsInPlace, eagerRegions, type Readers, regionsFor } from './readers.ts';
import { Cache, heldKeysOf } from './slots.ts';

/** What a function shares with the callbacks of its lists. */
export interface Shared {
  readers: Readers;
  textOf(node: Node): string;
  names: Names;
  edits: Edit[];
  /** The cache of the component or hook itself. */
  root: Cache;
  counts: { temporaries: number; lists: number; handlers: number };
  /** Set in audit mode, whose messages name the place. */
  auditIn: Host | undefined;
}

/** Plans a component or hook. `openCache` gives the hook call for a cache of this many slots. */
export function planOwner(
  regions: Regions,
  shared: Shared,
  opensEmpty: boolean,
  openCache: (size: number) => Expression,
): void {
  const cache = shared.root;
  const planner = new Planner(regions, shared, cache);
  planner.plan(() => {
    if (cache.size === 1 && opensEmpty && shared.readers.types) planner.mention(cache.name);
    return cache.size > 1 || opensEmpty ? declare('const', cache.name, openCache(cache.size)) : undefined;
  });
}

/** After how many passes a list whose rows may keep older rows alive makes all of them again. */
const CHAIN_LIFETIME = 100;

const RECORDERS = { snapshot: 'data', deep: 'inside', fields: 'fields', date: 'dated' } as const;

const followsPlace = ({ regions }: Regions): boolean => regions.some((region) => region.followsPlace);

class Planner {
  private readonly layout: Layout;
  /** What stands for each expression that is wrapped, and the temporary of each that has moved. */
  private readonly wrapped = new Map<Value, () => Expression>();
  private readonly temporaries = new Map<Value, Expression>();
  /** The pass that has to be told of each list of items. */
  private readonly passes = new Map<Value, Expression>();
  private readonly locals: Expression[] = [];
  private readonly caches = new Map<Loop | undefined, Cache>();
  private readonly regions: Regions;
  /** For types: the operands that stay in their place, and the regions that wait for them. */
  private readonly notes: Notes;
  private readonly noted = new Map<Value, Note>();
  private passing: Note | undefined;
  private readonly givenToComponents = new Set<Value>();
  private eager: ReadonlySet<Region> = new Set();
  private readonly prologue: Statement[] = [];

  constructor(
    regions: Regions,
    private readonly shared: Shared,
    cache: Cache,
  ) {
    this.regions = regionsFor(shared.readers, regions);
    this.notes = new Notes(shared.names);
    this.layout = new Layout(shared.edits);
    this.caches.set(undefined, cache);
  }

  /** `open` is called once the slots are counted, and may give a statement for the function to start with. */
  plan(open: () => Statement | undefined): void {
    const { regions, layout, shared, prologue } = this;
    const { unit } = regions.inference;
    // Of two regions on one expression, the first is the inner.
    const own = regions.rechecks.concat(regions.regions.filter(({ sharedWith }) => !sharedWith));
    const inPlace = defaultsInPlace(shared.readers, regions);
    if (shared.readers.types) this.eager = eagerRegions(own, !!shared.auditIn);

    for (const loop of regions.loops.keys()) this.caches.set(loop, new Cache(this.listName()));
    const passes = new Map<Loop, Expression>();
    for (const [loop, key] of regions.loops) {
      const pass = this.local(this.listName());
      passes.set(loop, pass);
      layout.before(loop.statement, run(assign(pass, this.openRows(loop.outer, key))));
      layout.after(loop.statement, run(call(shared.names.runtime('endRows'), pass)));
    }
    const sites: Sites = { names: shared.names, layout, wrap: (value, around) => this.wrap(value, around) };
    markPure(regions.inference, (value) => isShared(regions, value), sites);
    for (const list of regions.lists) if (list.key) this.planList(list, list.key);
    for (const region of own) {
      const { extent, hoisted } = region;
      for (const value of hoisted) {
        if (this.eager.has(region)) this.noted.set(value, this.notes.take());
        else this.temporaries.set(value, this.local(this.temporary()));
      }
      if (extent.kind === 'statements') for (const tail of extent.tails) this.temporaries.set(tail, this.temporary());
    }

    // Small regions go first, so that functions use the same few numbers, which compress well.
    const slots = new Map<Region, number>();
    for (const region of own.toSorted((a, b) => a.keys.length - b.keys.length))
      slots.set(region, this.caches.get(region.loop)!.takeFor(region));
    shared.root.isLarge ||= own.some(({ followsEra }) => followsEra);
    const later: (() => void)[] = [];
    for (const region of own) {
      const { extent } = region;
      const slot = slots.get(region)!;
      if (extent.kind === 'statements') later.push(() => this.planRun(region, extent, slot));
      else if (inPlace.has(extent.root)) later.push(() => this.swapDefault(region, extent.root, slot));
      else if (!unit.rebindings.has(extent.root)) this.wrap(extent.root, this.cacher(region, extent.root, slot));
      else later.push(() => this.rebind(region, extent.root, slot, prologue));
    }
    for (const handler of regions.handlers) this.planHandler(handler);
    for (const [loop, key] of regions.loops)
      layout.first(key.before, this.openRow(key, passes.get(loop)!, this.caches.get(loop)!));
    for (const [{ statement }, binding] of unit.copies) {
      if (binding.kind === 'const') layout.unconst(unit.postponed.get(binding)!);
      layout.before(statement, run(assign(variable(binding), call(shared.names.runtime('copy'), variable(binding)))));
    }
    markLive(regions.inference, sites);
    markProvided(regions.inference, sites, regions.inference.isRoot ? this.caches.get(undefined) : undefined);
    for (const plan of later) plan();
    if (shared.readers.types) mergeLiterals(unit, [...this.wrapped.keys()], sites);
    this.moveDefaults(prologue, inPlace);
    prologue.push(...markCalled(regions.inference, sites, shared.readers.types));

    if (this.locals.length > 0)
      prologue.unshift({ kind: 'declare', keyword: 'let', declarators: this.locals.map((target) => ({ target })) });
    prologue.unshift(...this.notes.declaration());
    const opening = open();
    if (opening) prologue.unshift(opening);
    layout.prologue(unit.body, prologue);
    layout.finish((node) => this.placed(unit.values.at(-1)!.operands[0], node));
    const edited = [this.wrapped, this.temporaries, this.passes, this.noted].flatMap((each) => [...each.keys()]);
    for (const value of new Set(edited)) {
      if (!this.consumed.has(value))
        shared.edits.push({ kind: 'replace', ...this.siteOf(value), by: this.standIn(value) });
    }
  }

  /** `noUnusedLocals` forbids a variable that nothing reads. */
  mention(name: Expression): void {
    this.prologue.push(run(name));
  }

  /** Expressions whose edit is a part of another's. */
  private readonly consumed = new Set<Value>();

  /** An arrow's body, which moves into a block, takes its own edit along. */
  private placed(value: Value, node: Node): Expression {
    if (this.siteOf(value).node !== node) return original(node);
    this.consumed.add(value);
    return this.standIn(value);
  }

  private temporary(): Expression {
    return { kind: 'name', name: this.shared.names.free(`t${++this.shared.counts.temporaries}`) };
  }

  private listName(): Expression {
    return { kind: 'name', name: this.shared.names.free(`$${++this.shared.counts.lists}`) };
  }

  private local(name: Expression): Expression {
    this.locals.push(name);
    return name;
  }

  /** For types, a literal takes its assertion along, since `as const` can only follow the literal itself. */
  private siteOf(value: Value): Site {
    const asserted = this.shared.readers.types ? this.regions.inference.unit.assertions.get(value) : undefined;
    return asserted ?? { node: value.node, place: value.place! };
  }

  private bare(value: Value): Expression {
    const hole = original(this.siteOf(value).node);
    const { readers, textOf } = this.shared;
    const isConstant =
      readers.types && this.wrapped.has(value) && isInConstant(this.regions.inference.unit, value, textOf);
    return isConstant ? { kind: 'constant', value: hole } : hole;
  }

  private wrap(value: Value, around: (inner: Expression) => Expression): void {
    const inner = this.wrapped.get(value) ?? (() => this.bare(value));
    this.wrapped.set(value, () => around(inner()));
  }

  /** The expression, wherever it is evaluated. */
  private evaluated(value: Value): Expression {
    return this.wrapped.get(value)?.() ?? this.bare(value);
  }

  /** What takes the expression's place in the source. */
  private standIn(value: Value): Expression {
    const { names, readers } = this.shared;
    const pass = this.passes.get(value);
    let own = this.temporaries.get(value) ?? this.evaluated(value);
    own = this.noted.get(value)?.write(own) ?? own;
    if (this.givenToComponents.has(value))
      own = this.through(own, (handler) => call(member(this.shared.root.name, 'anew'), handler));
    if (readers.types && own.kind === 'call' && takesParameterTypes(value)) own = call(names.runtime('later'), own);
    return pass ? call(names.runtime('over'), pass, own) : own;
  }

  private planHandler(handler: Value): void {
    const { root, counts, readers } = this.shared;
    if (readers.types) this.passing ??= this.notes.take();
    const cache = this.caches.get(handler.block.loop)!;
    const slot = literal(cache.take(1));
    const stable = (closure: Expression): Expression =>
      call(member(root.name, 'on'), slot, closure, ...(cache === root ? [] : [cache.name]));
    this.wrap(handler, (inner) => this.through(inner, stable));
    if (handler.parent?.op === 'element' && !handler.parent.data.host) this.givenToComponents.add(handler);
    counts.handlers++;
  }

  /** What `around` makes of an expression, with that expression's type. */
  private through(inner: Expression, around: (inner: Expression) => Expression): Expression {
    if (!this.passing) return around(inner);
    return this.passing.through(inner, around(this.passing.read));
  }

  private planList({ callback, site, regions, pool }: List, key: RowKey): void {
    const pass = this.local(this.listName());
    const opened = assign(pass, this.openRows(site.block.loop, key, pool ? 'pool' : 'rows'));
    if (pool) this.layout.first(statementOf(site)!, run(opened));
    else this.wrap(site, (inner) => call(this.shared.names.runtime('endRows'), opened, inner));
    const items = pool ? undefined : callback.parent!.operands.at(-2);
    if (items?.place && followsPlace(regions)) this.passes.set(items, pass);
    const cache = new Cache(this.listName());
    const planner = new Planner(regions, this.shared, cache);
    planner.plan(() => {
      const opening = this.openRow(key, pass, cache, pool === 'lent' ? 'lent' : pool ? 'local' : 'row');
      // The defaults of the parameters may need the cache, and they precede the first statement.
      return key.before.index === 0 ? opening : void planner.layout.foremost(key.before, opening);
    });
  }

  private openRows(loop: Loop | undefined, { mayChain }: RowKey, opener: 'rows' | 'pool' = 'rows'): Expression {
    const cache = this.caches.get(loop)!;
    const lifetime = mayChain ? [literal(CHAIN_LIFETIME)] : [];
    return call(this.shared.names.runtime(opener), cache.name, literal(cache.take(1)), ...lifetime);
  }

  private openRow(
    { paths }: RowKey,
    pass: Expression,
    { name, size }: Cache,
    finder: 'row' | 'local' | 'lent' = 'row',
  ): Statement {
    // The key only finds the cache, so it must not throw where the row would not read it.
    const key = paths.map((path) =>
      finder === 'lent' ? peek(this.regions.inference, path, this.shared.names) : pathExpression(path, true),
    );
    return declare('const', name, call(this.shared.names.runtime(finder), pass, literal(size), ...key));
  }

  /** Compares the keys, and gives the number of the slot, or for a reading whether it is due. */
  private check(region: Region, slot: number): Expression {
    const { keys, hoisted, loop, treatment, followsEra, followsPlace, followsDiscards } = region;
    if (keys.length === 0 && treatment === 'key' && !followsEra && !followsPlace && !followsDiscards)
      return literal(slot);
    const { names, root } = this.shared;
    const read = ({ path, value, site }: Key): Expression => {
      if (path) return pathExpression(path, false, site);
      if (this.noted.has(value)) return this.noted.get(value)!.read;
      const temporary = this.temporaries.get(value)!;
      return hoisted.includes(value) ? assign(temporary, this.evaluated(value)) : temporary;
    };
    const cache = this.caches.get(loop)!;
    const compared = (key: Key): Expression => {
      const { compare, path, site } = key;
      if (compare === 'identity') return read(key);
      if (compare === 'guard') return call(names.runtime('guard'), read(key));
      const record = [cache.name, literal(cache.recordOf(key))];
      if (compare !== 'part' && compare !== 'field')
        return call(names.runtime(RECORDERS[compare]), ...record, read(key));
      const object = pathExpression({ ...path!, steps: path!.steps.slice(0, -1) }, false, site);
      if (compare === 'field') return call(names.runtime('data'), ...record, read(key), object);
      return call(names.runtime('part'), ...record, object, literal(path!.steps.at(-1)!.name));
    };
    const place = followsPlace ? [member(cache.name, 'place')] : [];
    const era = followsEra ? [member(root.name, 'era')] : [];
    const discards = followsDiscards ? [member(root.name, 'discards')] : [];
    const held = heldKeysOf(region);
    const shown = keys.filter((key) => !held.includes(key)).map(compared);
    const last = held.length > 0 ? [cache.name, ...held.map(compared)] : [];
    return call(member(cache.name, treatment), literal(slot), ...shown, ...era, ...place, ...discards, ...last);
  }

  /** Gives the value of a reading. Where it `isDue`, that is `fresh`, or an earlier one that is like it. */
  private keep(
    { loop, holdsReadings, extent }: Region,
    slot: number,
    isDue: Expression | undefined,
    fresh: Expression,
    node: Node,
  ): Expression {
    const { auditIn, names } = this.shared;
    const cache = this.caches.get(loop)!.name;
    const flag = holdsReadings ? [literal(1)] : [];
    if (auditIn)
      return call(
        names.runtime('auditReading'),
        cache,
        literal(slot),
        isDue!,
        fresh,
        literal(holdsReadings ? 1 : 0),
        ...siteOf(this.regions.inference, extent, node, auditIn),
      );
    const value: Expression = isDue ? { kind: 'binary', operator: '&&', left: isDue, right: fresh } : fresh;
    return call(member(cache, 'keep'), literal(slot), value, ...flag);
  }

  /** A function that leaves its render says if it is pure. */
  private described(root: Value, made: Expression): Expression {
    const conditions = root.op === 'closure' && conditionsOfPurity(this.regions.inference, root, this.shared.names);
    return conditions ? call(this.shared.names.runtime('pure'), made, ...conditions) : made;
  }

  private fill({ once, loop, extent }: Region, slot: Expression, value: Expression, node: Node): Expression {
    const { auditIn, names } = this.shared;
    const cache = this.caches.get(loop)!.name;
    if (!auditIn || once) return assign(at(cache, slot), value, '??=');
    return call(names.runtime('audit'), cache, slot, value, ...siteOf(this.regions.inference, extent, node, auditIn));
  }

  /** Gives what wraps the expression of a region. */
  private cacher(region: Region, root: Value, slot: number): (inner: Expression) => Expression {
    const name = this.regions.inference.unit.names.get(root);
    const checked = (): Expression => this.check(region, slot);
    if (!this.shared.readers.types) {
      const named = (value: Expression): Expression =>
        name === undefined ? value : member({ kind: 'object', name, value }, name);
      return (inner) => this.cachedExpression(region, root, slot, checked(), named(inner));
    }
    const note = this.notes.take();
    const made = this.named(root, note.read);
    if (this.eager.has(region))
      return (inner) => note.through(inner, this.cachedExpression(region, root, slot, checked(), made));
    const cache = this.caches.get(region.loop)!.name;
    return (inner) =>
      isReading(region)
        ? note.through(inner, this.keep(region, slot, undefined, made, root.node), checked())
        : note.through(
            inner,
            this.cachedExpression(region, root, slot, literal(slot), made),
            isUndefined(at(cache, checked())),
          );
  }

  /** Names a function that has not stood where it would have got its name. */
  private named(root: Value, made: Expression): Expression {
    const name = this.regions.inference.unit.names.get(root);
    return name === undefined ? made : call(this.shared.names.runtime('named'), made, literal(name));
  }

  private cachedExpression(
    region: Region,
    root: Value,
    slot: number,
    checked: Expression,
    made: Expression,
  ): Expression {
    const { inference } = this.regions;
    const value = this.described(root, made);
    if (isReading(region)) return this.keep(region, slot, checked, value, root.node);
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
      ? member(this.fill(region, checked, array([value]), root.node), 0)
      : this.fill(region, checked, value, root.node);
  }

  /** `f = $[$.key(1, a)] ??= f` follows the declaration of `f`, which keeps its name that way. */
  private rebind(region: Region, root: Value, slot: number, prologue: Statement[]): void {
    const { binding, constant } = this.regions.inference.unit.rebindings.get(root)!;
    const name = variable(binding);
    const cache = this.caches.get(region.loop)!.name;
    const { names, auditIn } = this.shared;
    let cached = region.byFields
      ? call(member(cache, 'same'), literal(slot), name)
      : this.fill(region, this.check(region, slot), this.described(root, name), root.node);
    if (region.byFields && auditIn) cached = call(names.runtime('auditFields'), cached, name);
    if (constant) this.layout.unconst(constant);
    if (root.statement.kind === 'params') prologue.push(run(assign(name, cached)));
    else this.layout.after(root.statement, run(assign(name, cached)));
  }

  /** The default is made on every render that needs it, and gives way to the cached one in the body. */
  private swapDefault(region: Region, root: Value, slot: number): void {
    const { names } = this.shared;
    const name = variable(this.regions.inference.unit.defaults.get(root)!);
    const cached = this.cachedExpression(region, root, slot, this.check(region, slot), this.named(root, name));
    this.wrap(root, (inner) => call(names.runtime('fallback'), inner));
    this.prologue.push({
      kind: 'if',
      test: call(names.runtime('isFallback'), name),
      body: [run(assign(name, cached))],
    });
  }

  /** A default that holds a region is applied in the body, where the cache is. */
  private moveDefaults(prologue: Statement[], inPlace: ReadonlySet<Value>): void {
    const { names, readers } = this.shared;
    const moves: Statement[] = [];
    for (const [value, binding] of this.regions.inference.unit.defaults) {
      if (inPlace.has(value) || ![...this.wrapped.keys()].some(({ id }) => id >= value.first && id <= value.id))
        continue;
      const target = typedVariable(binding);
      moves.push({
        kind: 'if',
        test: isUndefined(target),
        body: [run(assign(target, this.evaluated(value)))],
      });
      this.consumed.add(value);
      const by = readers.types ? call(names.runtime('nothing')) : UNDEFINED;
      this.shared.edits.push({ kind: 'replace', node: this.siteOf(value).node, place: 'loose', by });
    }
    prologue.push(...moves);
  }

  private planRun(region: Region, { statements, tails }: Run, slot: number): void {
    const { declares, assigns } = region;
    const { auditIn, names, readers } = this.shared;
    const { values, postponed } = this.regions.inference.unit;
    for (const binding of assigns)
      if (binding.kind === 'const' && postponed.has(binding)) this.layout.unconst(postponed.get(binding)!);
    const cache = this.caches.get(region.loop)!.name;
    const checked = this.check(region, slot);
    const last = statements.at(-1)!;
    const before = auditIn && checked.kind === 'call' && !isReading(region) ? [run(checked)] : [];
    let [test, result] = [at(cache, checked), at(cache, literal(slot))];
    if (isReading(region)) result = call(member(cache, 'keep'), literal(slot));

    // A `finally` may still replace what is returned, so such a return leaves the slot empty.
    const returns = values
      .slice(statements[0].first, last.last + 1)
      .filter((value) => value.op === 'return' && !value.data.underFinally && value.operands[0]?.place);
    if (returns.length > 0 && !auditIn) {
      // The slot holds a pair: the outputs, and a box with what was returned.
      const pair = this.temporary();
      const box = at(pair, literal(1));
      const nothing = (value: Expression): Expression =>
        call(names.runtime('typed'), call(names.runtime('nothing')), value);
      before.push(declare('const', pair, assign(test, array([]), '??=')), {
        kind: 'if',
        test: box,
        body: [{ kind: 'return', value: readers.types ? nothing(member(box, 0)) : member(box, 0) }],
      });
      test = result = at(pair, literal(0));
      const boxed = (value: Expression): Expression => member(assign(box, array([value])), 0);
      for (const { operands } of returns) {
        const note = readers.types && this.notes.take();
        this.wrap(operands[0], note ? (inner) => note.through(inner, boxed(note.read)) : boxed);
      }
    }
    if (tails.length === 0 && (last.kind === 'result' || last.node.type === 'ReturnStatement')) {
      this.layout.surround(statements, (body) => [...before, ...body]);
      return;
    }

    // The tails come first, since they may still assign the variables.
    const declared = [...tails.map((tail) => this.temporaries.get(tail)!), ...declares.map(variable)];
    // For types, this variable carries those of the outputs out of the block, which TypeScript is told always runs.
    const model = readers.types && declared.length > 0 ? this.local(this.temporary()) : undefined;
    const otherwise = readers.types && !auditIn ? { otherwise: call(names.runtime('nothing')) } : {};
    const after = assigns.map((binding, index) =>
      run(assign(variable(binding), member(result, declared.length + index))),
    );
    if (declared.length > 0)
      after.unshift(
        declare(
          declares.some((binding) => binding.assigned || postponed.has(binding)) ? 'let' : 'const',
          array(declared),
          model ? call(names.runtime('typed'), model, result) : result,
        ),
      );
    this.layout.surround(statements, (body) => {
      const items = [
        ...tails.map((tail) => this.evaluated(tail)),
        ...declares.map(typedVariable),
        ...assigns.map(variable),
      ];
      const outputs = model ? assign(model, call(names.runtime('tuple'), ...items)) : array(items);
      const { node } = statements[0];
      if (isReading(region) && !auditIn)
        return [
          {
            kind: 'if',
            test: checked,
            body: [...body, run(this.keep(region, slot, undefined, outputs, node))],
            ...otherwise,
          },
          ...after,
        ];
      if (isReading(region)) {
        const isDue = this.temporary();
        const kept = run(this.keep(region, slot, isDue, outputs, node));
        return [{ kind: 'block', body: [declare('const', isDue, checked), ...body, kept] }, ...after];
      }
      if (auditIn)
        return [
          ...before,
          { kind: 'block', body: [...body, run(this.fill(region, literal(slot), outputs, node))] },
          ...after,
        ];
      return [
        ...before,
        {
          kind: 'if',
          test: { kind: 'not', argument: test },
          body: [...body, run(assign(result, outputs))],
          ...otherwise,
        },
        ...after,
      ];
    });
  }
}

/** `regionsFor` may have taken its region out. */
function isShared({ cached, regions }: Regions, value: Value): boolean {
  const region = cached.get(value);
  return !!region?.sharedWith && regions.includes(region);
}
