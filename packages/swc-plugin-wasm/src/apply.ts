// Applies a plan to the CBOR. Like the text front end, it copies whatever has no edit, with its spans and contexts.
import { type Edit, EditQueue, type Node, type Plan, type Statement } from '@automemo/core-ir';
import { writeAsExpression } from './chain.ts';
import type { DecodedProgram } from './decode/modules.ts';
import { KEYWORDS } from './decode/statements.ts';
import { type Decoded, layout } from './decode/tree.ts';
import { syntaxContext } from './host.ts';
import { BLOCK, Encoder, type Surroundings } from './nodes.ts';
import { fixed, struct, tags, Writer } from './writer.ts';

const MODULE = tags(1);
const STATEMENT_ITEM = tags(2);
const CONTAINER = fixed(tags(2), struct(2), tags(2));
const AS_EXPRESSION: Record<string, Uint8Array> = { JSXElement: fixed(tags(28)), JSXFragment: fixed(tags(29)) };
const BODIES = { '1.15': BLOCK, '1.16': fixed(tags(1), struct(2)) };
const EXPRESSION_BODY = tags(2);

/** The offsets that the decoder notes beside `start` and `end`. */
const offsetOf = (node: Node, name: 'listStart' | 'keywordAt' | 'bodyStart' | 'untagged'): number =>
  (node as unknown as Decoded)[name] as number;

export function applyPlan(input: Uint8Array, program: DecodedProgram, plan: Plan, unresolvedMark: number): Writer {
  const out = new Writer(2 * input.length);
  const fileContext = topContextOf(program.body) ?? syntaxContext();
  const shared = new Map(plan.imports.flatMap(({ names }) => names.map(({ local }) => [local, fileContext])));
  for (const name of plan.preamble.flatMap(declaredBy)) shared.set(name, fileContext);
  const unresolved = syntaxContext(unresolvedMark);
  shared.set('require', unresolved).set('arguments', unresolved);

  const { body, offsets, isScript } = program;
  const isModule = !isScript || plan.format === 'module';
  const asItem = (): void => (isModule ? out.add(STATEMENT_ITEM) : undefined);
  const header = new Encoder(out, { hole() {}, contextOf: (name) => shared.get(name) ?? fileContext });
  const firstCode = body.findIndex(({ directive }) => directive === undefined);
  const functions = plan.functions
    .map(({ edits }) => new FunctionWriter(input, out, edits, shared))
    .sort((a, b) => b.start - a.start);

  out.add(isModule ? MODULE : input.subarray(0, 1));
  out.add(input.subarray(1, offsets[0]));
  out.count(body.length + plan.imports.length + plan.preamble.length);
  for (let index = 0; index < body.length; index++) {
    if (index === firstCode) {
      for (const each of plan.imports) {
        if (plan.format === 'commonjs') asItem();
        header.import(each, plan.format);
      }
      for (const statement of plan.preamble) {
        asItem();
        header.statement(statement);
      }
    }
    if (isScript) asItem();
    let copied = offsets[index + 1];
    while (functions.length > 0 && functions[functions.length - 1].start < offsets[index + 2]) {
      const next = functions.pop()!;
      out.add(input.subarray(copied, next.start));
      next.write();
      copied = next.end;
    }
    out.add(input.subarray(copied, offsets[index + 2]));
  }
  out.add(input.subarray(offsets[body.length + 1]));
  return out;
}

/** Fast Refresh resets the state of a component whose hook has another context than the module's own variables. */
function topContextOf(statements: readonly Decoded[]): number | undefined {
  for (const statement of statements) {
    const declaration = (statement.declaration ?? statement) as Decoded;
    const [first = declaration] = (declaration.specifiers ?? declaration.declarations ?? []) as Decoded[];
    const name = (first.local ?? first.id) as Decoded | null | undefined;
    if (name?.type === 'Identifier') return name.context as number;
  }
  return undefined;
}

const declaredBy = (statement: Statement): string[] =>
  statement.kind === 'declare'
    ? statement.declarators.flatMap(({ target }) => (target.kind === 'name' ? target.name : []))
    : [];

/** An arrow's body is replaced together with the tag that says it is an expression. */
const startOf = ({ kind, node }: Edit): number => (kind === 'block' && offsetOf(node, 'bodyStart')) || node.start!;

class FunctionWriter implements Surroundings {
  /** The bytes that its edits cover. */
  readonly start: number;
  readonly end: number;
  private readonly queue: EditQueue;
  private readonly encoder: Encoder;
  /** SWC's later passes take a name and a context for one variable, so each function's `$` has its own. */
  private readonly context = syntaxContext();

  constructor(
    private readonly input: Uint8Array,
    private readonly out: Writer,
    edits: Edit[],
    private readonly shared: ReadonlyMap<string, number>,
  ) {
    this.start = edits.reduce((least, edit) => Math.min(least, startOf(edit)), input.length);
    this.end = edits.reduce((most, { node }) => Math.max(most, node.end!), 0);
    this.queue = new EditQueue(edits);
    this.encoder = new Encoder(out, this);
  }

  write(): void {
    const { length } = this.out;
    try {
      this.copy(this.start, this.end);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // Too deep for the stack: the function stays as it is.
      this.out.length = length;
      this.out.add(this.input.subarray(this.start, this.end));
    }
  }

  contextOf(name: string): number {
    return this.shared.get(name) ?? this.context;
  }

  hole(node: Node, isStatement: boolean): void {
    const tag = AS_EXPRESSION[node.type];
    if (tag) this.out.add(tag);
    this.copy(tag ? offsetOf(node, 'untagged') : node.start!, node.end!, isStatement ? undefined : node);
  }

  private copy(start: number, end: number, bare?: Node): void {
    for (let edit; (edit = this.queue.take(start, end, bare)); start = edit.node.end!) {
      this.out.add(this.input.subarray(start, startOf(edit)));
      this.apply(edit);
    }
    this.out.add(this.input.subarray(start, end));
  }

  private apply(edit: Edit): void {
    const { out, encoder } = this;
    const { node } = edit;
    switch (edit.kind) {
      case 'replace':
        if (edit.place === 'jsx') out.add(CONTAINER);
        return encoder.expression(edit.by);
      case 'statements':
        this.copy(node.start!, offsetOf(node, 'listStart'));
        return encoder.statements(edit.by);
      case 'unconst':
        out.add(this.input.subarray(node.start!, offsetOf(node, 'keywordAt')));
        out.add([KEYWORDS.indexOf('let') + 1]);
        return this.copy(offsetOf(node, 'keywordAt') + 1, node.end!);
      case 'rest': {
        const { params } = edit.node;
        // The count of so few parameters takes one byte.
        const first = offsetOf(node, 'listStart') + 1;
        const end = params.at(-1)?.end ?? first;
        this.copy(node.start!, first - 1);
        out.count(params.length + 1);
        this.copy(first, end);
        encoder.rest(edit.name);
        return this.copy(end, node.end!);
      }
      case 'block': {
        const opening = offsetOf(node, 'bodyStart') ? layout && BODIES[layout] : BLOCK;
        out.add(opening ?? EXPRESSION_BODY);
        return opening ? encoder.statements(edit.by) : writeAsExpression(encoder, edit.by);
      }
    }
  }
}
