// An operand that moves into the keys of its element takes its lines along, and the element starts too late:
//   $[$.key(1, t1 = a > 1)] ??= <A on={t1} />
// In development, where JSX is told its line, the operand stays. The element is then made on every render, and dropped
// if the cache has one:
//   $[(t1_ = <A on={t1 = a > 1} />) && $.key(1, t1)] ??= t1_
import type { Edit, Expression, Node, Plan, Statement } from '@automemo/core-ir';

type Part = Edit | Statement | Expression;
type Of<Kind extends Part['kind']> = Extract<Part, { kind: Kind }>;

/** Each part of an edit, outer ones first. It does not enter the author's nodes. */
function partsOf(value: unknown, parts: Part[] = []): Part[] {
  if (typeof value !== 'object' || value === null || 'type' in value) return parts;
  if ('kind' in value) parts.push(value as Part);
  for (const inner of Object.values(value)) partsOf(inner, parts);
  return parts;
}

const MAY_WORK = /^((Optional)?Call|New|TaggedTemplate|Assignment|Update|Await|Yield|Import)Expression$/;

/** Whether to evaluate it costs no more than its literals do. What has an edit of its own is moved or cached. */
function isCheap(value: unknown, edited: ReadonlySet<unknown>): boolean {
  if (typeof value !== 'object' || value === null || edited.has(value)) return true;
  const type = 'type' in value ? String(value.type) : '';
  if (type.endsWith('FunctionExpression')) return true;
  return !MAY_WORK.test(type) && Object.values(value).every((inner) => isCheap(inner, edited));
}

/** A cached value: `key` is always evaluated, and `node` only on a miss. */
interface Guard {
  part: Of<'assign' | 'binary'>;
  key: Expression;
  node: Node;
}

function guardOf(part: Part): Guard[] {
  const isFill = part.kind === 'assign' && part.operator === '??=';
  if (!isFill && !(part.kind === 'binary' && part.operator === '&&')) return [];
  const [key, value] = part.kind === 'assign' ? [part.target, part.value] : [part.left, part.right];
  const hole = partsOf(value).findLast((inner) => inner.kind === 'original');
  return hole ? [{ part, key, node: hole.node }] : [];
}

/** The arguments of the calls that compare a guard's keys. */
function keysIn(key: Expression): Expression[][] {
  if (key.kind === 'index') return keysIn(key.index);
  return key.kind === 'call' ? [key.args, ...key.args.flatMap(keysIn)] : [];
}

function replaceKey({ key }: Guard, old: Expression, fresh: Expression): void {
  const keys = keysIn(key).find((list) => list.includes(old))!;
  keys[keys.indexOf(old)] = fresh;
}

const holds = (outer: Node, inner: Node): boolean =>
  outer !== inner && outer.start! <= inner.start! && inner.end! <= outer.end!;

class Orderer {
  private readonly parts: Part[];
  private readonly edited: Set<Node>;
  /** Outer ones first. */
  private readonly guards: Guard[];
  /** The edits that put a temporary in the place of an operand. */
  private readonly standIns = new Map<Expression, Of<'replace'>>();
  /** The temporaries that have begun their way back. */
  private readonly returned = new Set<Expression>();
  private readonly declared = new Set<string>();

  constructor(
    edits: readonly Edit[],
    private readonly source: string,
  ) {
    this.parts = partsOf(edits);
    this.edited = new Set(edits.flatMap(({ kind, node }) => (kind === 'replace' ? node : [])));
    this.guards = this.parts
      .flatMap(guardOf)
      .toSorted((a, b) => a.node.start! - b.node.start! || b.node.end! - a.node.end!);
    for (const edit of edits) if (edit.kind === 'replace' && edit.by.kind === 'name') this.standIns.set(edit.by, edit);
  }

  run(): void {
    for (const guard of this.guards) this.reorder(guard);
  }

  private reorder(guard: Guard): void {
    const { part, key, node } = guard;
    if (
      part.kind !== 'assign' ||
      key.kind !== 'index' ||
      part.value.kind !== 'original' ||
      !node.type.startsWith('JSX')
    )
      return;
    const moves = keysIn(key)
      .flat()
      .filter((each): each is Of<'assign'> => each.kind === 'assign' && this.standIns.has(each.target));
    const shiftsLines = moves.some(({ target }) =>
      /[\r\n]/.test(this.source.slice(node.start!, this.standIns.get(target)!.node.end!)),
    );
    if (
      !shiftsLines ||
      !moves.every(({ target }) => this.canReturn(target, node)) ||
      !isCheap(Object.values(node), this.edited)
    )
      return;

    for (const move of moves) {
      this.returned.add(move.target);
      replaceKey(guard, move, move.target);
      // A cached value between the element and the operand evaluates it now, and may hand it further down.
      const [inner] = this.guardsAround(move.target, node);
      if (inner) replaceKey(inner, move.target, move);
      else this.standIns.get(move.target)!.by = move;
    }
    const element = this.declareBeside(moves[0].target);
    const made: Expression = { kind: 'assign', operator: '=', target: element, value: part.value };
    key.index = { kind: 'binary', operator: '&&', left: made, right: key.index };
    part.value = element;
  }

  private guardsAround(temporary: Expression, within?: Node): Guard[] {
    const { node } = this.standIns.get(temporary)!;
    return this.guards.filter((guard) => holds(guard.node, node) && (!within || holds(within, guard.node)));
  }

  /** Whether the temporary would still be assigned on every render, and before anything reads it. */
  private canReturn(temporary: Expression, element: Node): boolean {
    const mentionsIn = (parts: readonly Part[]): number => parts.filter((part) => part === temporary).length;
    const inKeys = (guards: Guard[]): number[] =>
      guards.map(({ key }) =>
        mentionsIn(
          keysIn(key)
            .flat()
            .map((each) => (each.kind === 'assign' ? each.target : each)),
        ),
      );
    // The other two are its declaration and its stand-in.
    const others = mentionsIn(this.parts) - 2;
    return (
      !inKeys(this.guardsAround(temporary, element)).includes(0) &&
      (this.returned.has(temporary) || inKeys(this.guardsAround(temporary)).reduce((a, b) => a + b) === others)
    );
  }

  private declareBeside(other: Expression): Expression {
    let name = `${(other as Of<'name'>).name}_`;
    while (this.source.includes(name) || this.declared.has(name)) name += '_';
    this.declared.add(name);
    const target: Expression = { kind: 'name', name };
    for (const part of this.parts)
      if (part.kind === 'declare' && part.declarators.some((each) => each.target === other))
        part.declarators.push({ target });
    return target;
  }
}

/** Changes the plan, so that the parts of each element that spans lines keep the order of the source. */
export function keepInOrder(plan: Plan, source: string): void {
  for (const { edits } of plan.functions) new Orderer(edits, source).run();
}
