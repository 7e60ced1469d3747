// For `keepTypes`: the author's expression stays an argument of a call, where TypeScript knows what is expected of it,
// and the cache takes it from a note.
import type { Unit, Value } from '../lower/ir.ts';
import type { Text } from '../text.ts';
import { array, at, call, declare, literal, UNDEFINED } from './build.ts';
import type { Draft } from './draft.ts';
import type { Expression, Statement } from './edits.ts';
import type { Names } from './names.ts';

export interface Note {
  write(value: Expression): Expression;
  read: Expression;
  /** Writes `value`, with `isDue` only if that holds. Then gives `result`, with the type of `value`. */
  through(value: Expression, result: Expression, isDue?: Expression): Expression;
}

/** The notes of one function. */
export class Notes {
  private count = 0;
  private readonly name: Expression;

  constructor(private readonly names: Names) {
    this.name = { kind: 'name', name: names.free('$0') };
  }

  take(): Note {
    const { names, name } = this;
    const index = literal(this.count++);
    const write = (value: Expression): Expression => call(names.runtime('note'), name, index, value);
    const model = (right: Expression, isDue: Expression | undefined): Expression =>
      isDue ? { kind: 'binary', operator: '??', left: call(names.runtime('unless'), isDue), right } : right;
    return {
      read: at(name, index),
      write,
      through: (value, result, isDue) => call(names.runtime('typed'), model(write(value), isDue), result),
    };
  }

  declaration(): Statement[] {
    return this.count > 0 ? [declare('const', this.name, array([]))] : [];
  }
}

/** TypeScript merges the type of a literal with that of its alternative, as in `options ?? {}`, but not that of a call. */
export function mergeLiterals(draft: Draft): void {
  const { names } = draft;
  const { values, assertions } = draft.inference.unit;
  const alternatives = new Set(values.flatMap(({ op, operands }) => (op === 'join' ? operands : [])));
  for (const value of Array.from(draft.wrapped.keys())) {
    if (value.op !== 'object' || !alternatives.has(value) || assertions.has(value)) continue;
    draft.wrap(value, (inner) =>
      value.operands.length > 0
        ? call(names.runtime('expected'), inner)
        : {
            kind: 'binary',
            operator: '??',
            left: call(names.runtime('typed'), UNDEFINED, inner),
            right: { kind: 'empty' },
          },
    );
  }
}

/** A function whose parameters may get their types from where it stands, or a choice that has one. */
export const takesParameterTypes = (value: Value): boolean =>
  value.op === 'closure'
    ? value.data.params.length > 0
    : value.op === 'join' && !value.data.binding && value.operands.some(takesParameterTypes);

const isObjectOrArray = (value: Value | undefined): value is Value => value?.op === 'object' || value?.op === 'array';

/** Whether it is a literal inside one that is `as const`. The tree may lack the types, so the text tells. */
export function isInConstant({ assertions }: Unit, value: Value, source: Text): boolean {
  if (!isObjectOrArray(value) || assertions.has(value)) return false;
  let outer = value.parent;
  while (isObjectOrArray(outer) && !assertions.has(outer)) outer = outer.parent;
  const asserted = outer && assertions.get(outer);
  return (
    !!asserted && /^[\s)]*as\s+const\b/.test(source.text(asserted.node).slice(outer!.node.end! - asserted.node.start!))
  );
}
