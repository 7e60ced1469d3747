// Collects what goes before, after and around the author's statements, and makes one edit of it for each block.
import { directiveOf, type Node } from '../ast.ts';
import type { Statement as Source, StatementList } from '../lower/ir.ts';
import type { Edit, Expression, Statement } from './edits.ts';

interface Wrapper {
  from: number;
  to: number;
  around(body: Statement[]): Statement[];
}

interface Changes {
  prologue: Statement[];
  /** By the index of a statement. What is `first` stands outside any wrapper that starts there. */
  first: (Statement[] | undefined)[];
  before: (Statement[] | undefined)[];
  after: (Statement[] | undefined)[];
  /** Outer ones first. */
  wrappers: Wrapper[];
}

function append(list: Statement[], more: Statement[] | undefined): void {
  if (more) for (const statement of more) list.push(statement);
}

export class Layout {
  private readonly lists = new Map<StatementList, Changes>();
  private readonly unconsted = new Set<Node>();

  constructor(private readonly edits: Edit[]) {}

  private changesOf(list: StatementList): Changes {
    if (!this.lists.has(list)) this.lists.set(list, { prologue: [], first: [], before: [], after: [], wrappers: [] });
    return this.lists.get(list)!;
  }

  prologue(list: StatementList, statements: Statement[]): void {
    if (statements.length > 0) this.changesOf(list).prologue = statements;
  }

  first({ list, index }: Source, statement: Statement): void {
    (this.changesOf(list!).first[index] ??= []).push(statement);
  }

  /** Goes before all that is `first`. */
  foremost({ list, index }: Source, statement: Statement): void {
    (this.changesOf(list!).first[index] ??= []).unshift(statement);
  }

  before({ list, index }: Source, statement: Statement): void {
    (this.changesOf(list!).before[index] ??= []).push(statement);
  }

  after({ list, index }: Source, statement: Statement): void {
    (this.changesOf(list!).after[index] ??= []).push(statement);
  }

  surround(statements: readonly Source[], around: Wrapper['around']): void {
    this.changesOf(statements[0].list!).wrappers.push({
      from: statements[0].index,
      to: statements.at(-1)!.index,
      around,
    });
  }

  unconst(node: Node): void {
    if (!this.unconsted.has(node)) this.edits.push({ kind: 'unconst', node });
    this.unconsted.add(node);
  }

  /** `result` gives the expression that an arrow function's body becomes. */
  finish(result: (body: Node) => Expression): void {
    for (const [{ node, statements }, changes] of this.lists) {
      const wrappers = changes.wrappers.toReversed();
      const build = (from: number, to: number, isInside: boolean): Statement[] => {
        const built: Statement[] = [];
        for (let index = from; index <= to; index++) {
          if (!isInside || index > from) append(built, changes.first[index]);
          if (wrappers.at(-1)?.from === index) {
            const wrapper = wrappers.pop()!;
            append(built, wrapper.around(build(index, wrapper.to, true)));
            index = wrapper.to;
            continue;
          }
          const { kind, node: own } = statements[index];
          append(built, changes.before[index]);
          if (kind === 'source') built.push({ kind: 'original', node: own });
          else if (kind === 'result') built.push({ kind: 'return', value: result(own), origin: own });
          append(built, changes.after[index]);
        }
        return built;
      };
      const directives = statements.filter((statement) => directiveOf(statement.node) !== undefined).length;
      const by = [
        ...build(0, directives - 1, false),
        ...changes.prologue,
        ...build(directives, statements.length - 1, false),
      ];
      this.edits.push({
        kind: node.type === 'BlockStatement' || node.type === 'SwitchCase' ? 'statements' : 'block',
        node,
        by,
      });
    }
  }
}
