// Applies a plan to the text. The output is a sequence of new text and pieces of the source.
import {
  type Edit,
  EditQueue,
  type Node,
  type Output,
  type Plan,
  printExpression,
  printStatements,
  type Program,
} from '@automemo/core-ir';
import { placeOfRest } from './parameters.ts';
import { NOWHERE, type Piece } from './pieces.ts';

export interface Layout {
  /** No line is added: each new statement joins a line of the source. */
  keepsLines?: boolean | undefined;
  /** A new statement maps to nothing, and what replaces a node maps to that node. */
  measuresCoverage?: boolean | undefined;
}

export function applyPlan(source: string, program: Program, plan: Plan, header: string[], layout: Layout): Piece[] {
  const edits: Edit[] = [];
  for (const own of plan.functions) for (const edit of own.edits) edits.push(edit);
  const writer = new Writer(source, edits, layout);
  // The header shares a line with what follows it, or takes lines of its own above the first statement's.
  const at = program.body.find((statement) => !('directive' in statement && typeof statement.directive === 'string'))!;
  const start = startOf(at);
  writer.copy(0, start);
  writer.credit(NOWHERE);
  for (const line of header) writer.text(line + writer.newline);
  printStatements(plan.preamble, { text: (text) => writer.text(text), hole() {}, line() {} });
  if (plan.preamble.length > 0) writer.text(writer.newline);
  writer.copy(start, source.length);
  return writer.pending === ''
    ? writer.pieces
    : [...writer.pieces, { intro: writer.pending, start: source.length, end: source.length }];
}

/** A decorator may stand before the `export` of its class. */
function startOf(statement: Node): number {
  const declaration = 'declaration' in statement ? statement.declaration : statement;
  const decorator = declaration && 'decorators' in declaration ? declaration.decorators?.[0] : undefined;
  return Math.min(statement.start!, decorator?.start ?? Infinity);
}

class Writer implements Output {
  readonly pieces: Piece[] = [];
  pending = '';
  /** What stands between two statements where the source has nothing. */
  readonly newline: string;
  private readonly edits: EditQueue;
  /** In the statement list that is being written: how far the source is copied, and how its lines are indented. */
  private list = { copied: 0, end: 0, indent: '', isAfterHole: false };

  constructor(
    private readonly source: string,
    edits: Edit[],
    private readonly layout: Layout,
  ) {
    this.newline = layout.keepsLines ? ' ' : (/\r\n|\n|\r/.exec(source)?.[0] ?? '\n');
    this.edits = new EditQueue(edits);
  }

  text(text: string): void {
    this.pending += text;
  }

  mark({ start }: Node): void {
    this.markAt(start!);
  }

  private markAt(offset: number): void {
    this.pieces.push({ intro: this.pending, start: offset, end: offset });
    this.pending = '';
  }

  resume({ start }: Node): void {
    this.credit(start!);
  }

  /** Tells coverage which place the next text stands for. */
  credit(offset: number): void {
    if (this.layout.measuresCoverage) this.markAt(offset);
  }

  private piece(start: number, end: number): void {
    if (start >= end) return;
    const last = this.pieces.at(-1);
    if (last?.end === start && this.pending === '') last.end = end;
    else this.pieces.push({ intro: this.pending, start, end });
    this.pending = '';
  }

  /** Copies a range of the source, with the edits that lie in it. Those of `bare` itself are left out. */
  copy(start: number, end: number, bare?: Node): void {
    for (let edit; (edit = this.edits.take(start, end, bare)); start = edit.node.end!) {
      this.piece(start, edit.node.start!);
      this.apply(edit);
    }
    this.piece(start, end);
  }

  hole(node: Node, isStatement: boolean): void {
    if (!isStatement) return this.copy(node.start!, node.end!, node);
    const { list } = this;
    const gap = this.source.slice(list.copied, node.start!);
    // After new text, a statement on the same line gets a line of its own.
    if (this.pending !== '' && !/[\r\n]/.test(gap)) this.text(this.lineStart(list.indent.slice(gap.length)));
    this.copy(list.copied, node.end!);
    list.copied = node.end!;
    list.isAfterHole = true;
  }

  line(depth: number): void {
    const { list, source } = this;
    if (this.layout.keepsLines) {
      // The line break that would have ended the author's statement now comes too late.
      if (list.isAfterHole && !/[;{]/.test(source[list.copied - 1])) this.text(';');
      list.isAfterHole = false;
      this.text(' ');
      return this.credit(NOWHERE);
    }
    // A comment at the end of a line stays on it.
    TRAILING_COMMENT.lastIndex = list.copied;
    if (list.isAfterHole && TRAILING_COMMENT.test(source) && TRAILING_COMMENT.lastIndex <= list.end)
      this.piece(list.copied, (list.copied = TRAILING_COMMENT.lastIndex));
    list.isAfterHole = false;
    this.text(this.newline + list.indent + '  '.repeat(depth));
  }

  private lineStart(indent: string): string {
    return this.layout.keepsLines ? ' ' : this.newline + indent;
  }

  private indentAt(offset: number): string {
    let start = offset;
    while (start > 0 && offset - start < 200 && this.source[start - 1] !== '\n' && this.source[start - 1] !== '\r')
      start--;
    return /^[ \t]*/.exec(this.source.slice(start, offset))![0];
  }

  private apply(edit: Edit): void {
    const { node } = edit;
    const start = node.start!;
    const end = node.end!;
    const outer = this.list;
    switch (edit.kind) {
      case 'replace':
        // `return<b/>` needs a space before what takes the element's place.
        if (edit.place === 'jsx') this.text('{');
        else if (this.pending === '' && /[\w$]/.test(this.source[start - 1])) this.text(' ');
        this.credit(start);
        printExpression(edit.by, this, edit.place === 'operand');
        if (edit.place === 'jsx') this.text('}');
        else if (/[\w$]/.test(this.source[end] ?? '')) this.text(' ');
        break;
      case 'unconst':
        this.text('let');
        this.copy(start + 'const'.length, end);
        break;
      case 'rest': {
        const { at, opening, before, closing } = placeOfRest(this.source, edit.node);
        this.text(opening);
        this.copy(start, at);
        this.text(`${before}...${edit.name}${edit.isTyped ? ': []' : ''}${closing}`);
        this.copy(at, end);
        break;
      }
      case 'block': {
        const indent = this.indentAt(start);
        this.list = { copied: start, end, indent: `${indent}  `, isAfterHole: false };
        this.credit(start);
        this.text('{');
        printStatements(edit.by, this);
        this.text(this.lineStart(indent));
        this.credit(end - 1);
        this.text('}');
        break;
      }
      case 'statements': {
        const isBlock = node.type === 'BlockStatement';
        const [first] = isBlock ? node.body : node.type === 'SwitchCase' ? node.consequent : [];
        const opened = (isBlock ? node.directives?.at(-1)?.end : undefined) ?? (isBlock ? start + 1 : first.start!);
        const isOneLine = !/[\r\n]/.test(this.source.slice(start, first?.start ?? end));
        this.list = {
          copied: opened,
          end,
          indent: this.indentAt(first?.start ?? start) + (isOneLine ? '  ' : ''),
          isAfterHole: isBlock || !this.layout.keepsLines,
        };
        this.copy(start, opened);
        printStatements(edit.by, this);
        this.copy(this.list.copied, end);
      }
    }
    this.list = outer;
  }
}

const TRAILING_COMMENT = /[ \t]*\/\/[^\r\n\u2028\u2029]*/y;
