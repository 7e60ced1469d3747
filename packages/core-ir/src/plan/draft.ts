// The edits of one function, while they are collected. Several steps may wrap the same expression.
import type { Node } from '../ast.ts';
import type { Inference } from '../infer/facts.ts';
import type { Loop, Site, Value } from '../lower/ir.ts';
import type { Region, Regions } from '../regions/types.ts';
import type { Text } from '../text.ts';
import { call, member, original } from './build.ts';
import type { Edit, Expression, Statement } from './edits.ts';
import { Layout } from './layout.ts';
import type { Names } from './names.ts';
import { isInConstant, type Note, Notes, takesParameterTypes } from './notes.ts';
import type { Readers } from './readers.ts';
import type { Cache } from './slots.ts';

/** What a function shares with the callbacks of its lists. */
export interface Shared {
  readers: Readers;
  text: Text;
  names: Names;
  edits: Edit[];
  /** The cache of the component or hook itself. */
  root: Cache;
  counts: { temporaries: number; lists: number; handlers: number };
  /** Set in audit mode, whose messages name the place. */
  auditIn: Text | undefined;
}

export class Draft {
  readonly inference: Inference;
  readonly names: Names;
  readonly layout: Layout;
  readonly prologue: Statement[] = [];
  /** Those of the loops with rows. */
  readonly caches = new Map<Loop, Cache>();
  /** What stands for each expression that is wrapped, and the temporary of each that has moved. */
  readonly wrapped = new Map<Value, () => Expression>();
  readonly temporaries = new Map<Value, Expression>();
  /** The pass that has to be told of each list of items. */
  readonly passes = new Map<Value, Expression>();
  /** The stable handlers that go to a component. */
  readonly givenToComponents = new Set<Value>();
  /** Expressions whose edit is a part of another's. */
  readonly consumed = new Set<Value>();
  /** For types: the operands that stay in their place, the regions that wait for them, and the note of `through`. */
  readonly notes: Notes;
  readonly noted = new Map<Value, Note>();
  eager: ReadonlySet<Region> = new Set();
  passing: Note | undefined;
  private readonly locals: Expression[] = [];

  constructor(
    readonly regions: Regions,
    readonly shared: Shared,
    private readonly cache: Cache,
  ) {
    this.inference = regions.inference;
    this.names = shared.names;
    this.notes = new Notes(shared.names);
    this.layout = new Layout(shared.edits);
  }

  cacheOf(loop: Loop | undefined): Cache {
    return loop ? this.caches.get(loop)! : this.cache;
  }

  /** Adds the edits to those of the component. `opening` is a statement for the function to start with. */
  finish(opening: Statement | undefined): void {
    const { layout, locals, consumed } = this;
    const { body, values } = this.inference.unit;
    const head = [...(opening ? [opening] : []), ...this.notes.declaration()];
    if (locals.length > 0)
      head.push({ kind: 'declare', keyword: 'let', declarators: locals.map((target) => ({ target })) });
    layout.prologue(body, head.concat(this.prologue));
    layout.finish((node) => this.placed(values.at(-1)!.operands[0], node));
    for (const edited of [this.wrapped, this.temporaries, this.passes, this.noted]) {
      for (const value of edited.keys()) {
        if (consumed.has(value)) continue;
        consumed.add(value);
        const { node, place } = this.siteOf(value);
        this.shared.edits.push({ kind: 'replace', node, place, by: this.standIn(value) });
      }
    }
  }

  /** An arrow's body, which moves into a block, takes its own edit along. */
  private placed(value: Value, node: Node): Expression {
    if (this.siteOf(value).node !== node) return original(node);
    this.consumed.add(value);
    return this.standIn(value);
  }

  temporary(): Expression {
    return { kind: 'name', name: this.shared.names.free(`t${++this.shared.counts.temporaries}`) };
  }

  listName(): Expression {
    return { kind: 'name', name: this.shared.names.free(`$${++this.shared.counts.lists}`) };
  }

  local(name: Expression): Expression {
    this.locals.push(name);
    return name;
  }

  /** For types, a literal takes its assertion along, since `as const` can only follow the literal itself. */
  siteOf(value: Value): Site {
    const asserted = this.shared.readers.types ? this.inference.unit.assertions.get(value) : undefined;
    return asserted ?? { node: value.node, place: value.place! };
  }

  private bare(value: Value): Expression {
    const hole = original(this.siteOf(value).node);
    const { readers, text } = this.shared;
    const isConstant = readers.types && this.wrapped.has(value) && isInConstant(this.inference.unit, value, text);
    return isConstant ? { kind: 'constant', value: hole } : hole;
  }

  wrap(value: Value, around: (inner: Expression) => Expression): void {
    const inner = this.wrapped.get(value) ?? (() => this.bare(value));
    this.wrapped.set(value, () => around(inner()));
  }

  /** The expression, wherever it is evaluated. */
  evaluated(value: Value): Expression {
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

  /** What `around` makes of an expression, with that expression's type. */
  through(inner: Expression, around: (inner: Expression) => Expression): Expression {
    if (!this.passing) return around(inner);
    return this.passing.through(inner, around(this.passing.read));
  }
}
