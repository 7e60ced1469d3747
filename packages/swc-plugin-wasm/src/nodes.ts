// Writes the nodes of a plan as SWC's. The numbers in `tags` are the cases of its enums, which decode/ lists in order.
import { type Expression, type Import, isPropertyName, type Node, type Plan, type Statement } from '@automemo/core-ir';
import { ASSIGNMENT, BINARY } from './decode/expressions.ts';
import { KEYWORDS } from './decode/statements.ts';
import type { Decoded } from './decode/tree.ts';
import { ARRAY, BYTE_STRING, FALSE, TRUE } from './reader.ts';
import {
  fixed,
  floatOf,
  identifierOf,
  integer,
  NO_SPAN,
  NONE,
  SOME,
  struct,
  tags,
  textOf,
  type Writer,
} from './writer.ts';

const operator = (names: string[], name: string): number[] => integer(names.indexOf(name) + 1);
const stringOf = (value: string): number[] => struct(3).concat(textOf(value, BYTE_STRING), NONE);
const numberOf = (value: number): number[] => tags(16, 4).concat(struct(3), floatOf(value), NONE);

const EMPTY = fixed(NONE);
const PRESENT = fixed(SOME);
const IDENTIFIER = fixed(tags(15));
const BINDING = fixed(tags(1), ARRAY + 2);
const UNDEFINED = fixed(tags(5), struct(3), 6, numberOf(0));
const NOT = fixed(tags(5), struct(3), 3);
const MEMBER = fixed(tags(9), struct(3));
const MEMBER_TARGET = fixed(tags(1, 2), struct(3));
const FIRST_CASE = fixed(tags(1));
const COMPUTED = fixed(tags(3), struct(2));
const CALL = fixed(tags(12), struct(5), 0, tags(3));
const ARGUMENT = fixed(ARRAY + 2, NONE);
const ARRAY_LITERAL = fixed(tags(2), struct(2));
const ASSIGN = {
  '=': fixed(tags(8), struct(4), operator(ASSIGNMENT, '=')),
  '??=': fixed(tags(8), struct(4), operator(ASSIGNMENT, '??=')),
  '&&=': fixed(tags(8), struct(4), operator(ASSIGNMENT, '&&=')),
};
const SLOTS = Array.from({ length: 64 }, (_, slot) => fixed(numberOf(slot)));
const DECLARATOR = fixed(struct(4));
const NOT_DEFINITE = fixed(FALSE);
const DECLARE = Object.fromEntries(
  KEYWORDS.map((keyword) => [keyword, fixed(tags(18, 3), struct(5), 0, operator(KEYWORDS, keyword), FALSE)]),
);
const EXPRESSION_STATEMENT = fixed(tags(19), struct(2));
const RETURN = fixed(tags(5), struct(2), SOME);
const IF = fixed(tags(9), struct(4));
export const BLOCK = fixed(tags(1), struct(3), 0);

const isChain = (planned: Expression): boolean =>
  planned.kind === 'member' && (planned.optional || isChain(planned.object));

export interface Surroundings {
  /** Writes the author's expression or statement. */
  hole(node: Node, isStatement: boolean): void;
  /** The syntax context of a name that the plan declares. */
  contextOf(name: string): number;
}

export class Encoder {
  private readonly identifiers = new Map<string | Node, Uint8Array>();
  private readonly properties = new Map<string, Uint8Array>();

  constructor(
    readonly out: Writer,
    private readonly around: Surroundings,
  ) {}

  private identifier(planned: Expression): void {
    if (planned.kind !== 'name' && planned.kind !== 'variable') throw new Error(`A ${planned.kind} is no variable.`);
    const key = planned.kind === 'name' ? planned.name : planned.node;
    let encoded = this.identifiers.get(key);
    if (!encoded) {
      const context =
        typeof key === 'string' ? this.around.contextOf(key) : ((key as unknown as Decoded).context as number);
      encoded = new Uint8Array(identifierOf(typeof key === 'string' ? key : key.name, context));
      this.identifiers.set(key, encoded);
    }
    this.out.add(encoded);
  }

  pattern(target: Expression): void {
    const { out } = this;
    if (target.kind !== 'array') {
      out.add(BINDING);
      this.identifier(target);
      return out.add(EMPTY);
    }
    out.add(tags(2).concat(struct(4)));
    out.count(target.elements.length);
    for (const element of target.elements) {
      out.add(PRESENT);
      this.pattern(element);
    }
    out.add([FALSE, NONE]);
  }

  rest(name: string): void {
    this.out.add(tags(3).concat(struct(4), NO_SPAN));
    this.pattern({ kind: 'name', name });
    this.out.add(EMPTY);
  }

  private memberFields({ object, property, origin }: Extract<Expression, { kind: 'member' }>): void {
    this.expression(object);
    if (origin?.type === 'Identifier' || origin?.type === 'JSXIdentifier') {
      // The author's own name, with its span.
      this.out.add(FIRST_CASE);
      return this.around.hole(origin, false);
    }
    let name = this.properties.get(property as string);
    if (!name && isPropertyName(property))
      this.properties.set(property, (name = fixed(tags(1), struct(2), textOf(property))));
    this.out.add(name ?? COMPUTED);
    if (!name) this.expression({ kind: 'literal', value: property });
  }

  private indexFields({ object, index }: Extract<Expression, { kind: 'index' }>): void {
    this.expression(object);
    this.out.add(COMPUTED);
    this.expression(index);
  }

  /** The arguments of a call, and its lack of type arguments. */
  arguments(args: readonly Expression[]): void {
    this.out.count(args.length);
    for (const argument of args) this.argument(argument);
    this.out.add(EMPTY);
  }

  private argument(argument: Expression): void {
    this.out.add(ARGUMENT);
    this.expression(argument);
  }

  expression(planned: Expression): void {
    const { out } = this;
    switch (planned.kind) {
      case 'name':
      case 'variable':
        out.add(IDENTIFIER);
        return this.identifier(planned);
      case 'member':
        out.add(
          isChain(planned) ? tags(37).concat(struct(3), planned.optional ? TRUE : FALSE, tags(1), struct(3)) : MEMBER,
        );
        return this.memberFields(planned);
      case 'literal': {
        const { value } = planned;
        return out.add(
          typeof value === 'number' ? (SLOTS[value] ?? numberOf(value)) : tags(16, 1).concat(stringOf(value)),
        );
      }
      case 'original':
        return this.around.hole(planned.node, false);
      case 'call':
        out.add(CALL);
        this.expression(planned.callee);
        return this.arguments(planned.args);
      case 'assign':
        out.add(ASSIGN[planned.operator]);
        out.add(planned.target.kind === 'index' ? MEMBER_TARGET : FIRST_CASE);
        if (planned.target.kind === 'index') this.indexFields(planned.target);
        else this.pattern(planned.target);
        return this.expression(planned.value);
      case 'array':
        out.add(ARRAY_LITERAL);
        out.count(planned.elements.length);
        for (const element of planned.elements) {
          out.add(PRESENT);
          this.argument(element);
        }
        return;
      case 'undefined':
        return out.add(UNDEFINED);
      case 'empty':
      case 'constant':
      case 'untyped':
        throw new Error('The plugin writes no types.');
      case 'not':
        out.add(NOT);
        return this.expression(planned.argument);
      case 'binary':
        out.add(tags(7).concat(struct(4), operator(BINARY, planned.operator)));
        this.expression(planned.left);
        return this.expression(planned.right);
      case 'thunk':
        out.add(tags(19).concat(struct(8), 0, ARRAY, tags(2)));
        this.expression(planned.value);
        return out.add([FALSE, FALSE, NONE, NONE]);
      case 'object':
        out.add(tags(3).concat(struct(2), SOME, tags(2, 2), ARRAY + 2, tags(1), struct(2), textOf(planned.name)));
        return this.expression(planned.value);
      case 'index':
        out.add(MEMBER);
        return this.indexFields(planned);
    }
  }

  statements(list: readonly Statement[]): void {
    this.out.count(list.length);
    for (const statement of list) this.statement(statement);
  }

  statement(planned: Statement): void {
    const { out } = this;
    switch (planned.kind) {
      case 'original':
        return this.around.hole(planned.node, true);
      case 'declare':
        out.add(DECLARE[planned.keyword]);
        out.count(planned.declarators.length);
        for (const { target, init } of planned.declarators) {
          out.add(DECLARATOR);
          this.pattern(target);
          out.add(init ? PRESENT : EMPTY);
          if (init) this.expression(init);
          out.add(NOT_DEFINITE);
        }
        return;
      case 'expression':
        out.add(EXPRESSION_STATEMENT);
        return this.expression(planned.expression);
      case 'return':
        out.add(RETURN);
        return this.expression(planned.value);
      case 'if':
        out.add(IF);
        this.expression(planned.test);
        this.statement({ kind: 'block', body: planned.body });
        return out.add(EMPTY);
      case 'block':
        out.add(BLOCK);
        return this.statements(planned.body);
    }
  }

  /** With `module` an item of a module, and otherwise a statement. */
  import({ source, names }: Import, format: Plan['format']): void {
    const { out } = this;
    const isModule = format === 'module';
    out.add(isModule ? tags(1, 1).concat(struct(6)) : fixed([...DECLARE.const], SOME, struct(4), tags(4), struct(4)));
    out.count(names.length);
    for (const { imported, local } of names) {
      const name: Expression = { kind: 'name', name: local };
      if (isModule) {
        out.add(tags(1).concat(struct(4)));
        this.identifier(name);
        out.add(imported === local ? [NONE, FALSE] : [SOME].concat(tags(1), identifierOf(imported, 0), FALSE));
      } else {
        out.add(tags(1).concat(ARRAY + 2, tags(1), struct(2), textOf(imported)));
        this.pattern(name);
      }
    }
    if (isModule) return out.add(stringOf(source).concat(FALSE, NONE, 1));
    out.add([FALSE, NONE, SOME]);
    this.expression({
      kind: 'call',
      callee: { kind: 'name', name: 'require' },
      args: [{ kind: 'literal', value: source }],
    });
    out.add(NOT_DEFINITE);
  }
}
