// The forms for a region that is one expression.
import { factOf, type Inference } from '../infer/facts.ts';
import type { Value } from '../lower/ir.ts';
import { isReading, type Region } from '../regions/types.ts';
import { array, assign, at, call, isUndefined, literal, member, run, variable } from './build.ts';
import { check, described, fill, keep } from './checks.ts';
import type { Draft } from './draft.ts';
import type { Expression } from './edits.ts';

/** Gives what wraps the expression of a region. */
export function cacher(draft: Draft, region: Region, root: Value, slot: number): (inner: Expression) => Expression {
  const name = draft.inference.unit.names.get(root);
  const checked = (): Expression => check(draft, region, slot);
  if (!draft.shared.readers.types) {
    const named = (value: Expression): Expression =>
      name === undefined ? value : member({ kind: 'object', name, value }, name);
    return (inner) => cachedExpression(draft, region, root, slot, checked(), named(inner));
  }
  const note = draft.notes.take();
  const made = named(draft, root, note.read);
  if (draft.eager.has(region))
    return (inner) => note.through(inner, cachedExpression(draft, region, root, slot, checked(), made));
  const cache = draft.cacheOf(region.loop).name;
  return (inner) =>
    isReading(region)
      ? note.through(inner, keep(draft, region, slot, undefined, made, root.node), checked())
      : note.through(
          inner,
          cachedExpression(draft, region, root, slot, literal(slot), made),
          isUndefined(at(cache, checked())),
        );
}

/** Names a function that has not stood where it would have got its name. */
export function named(draft: Draft, root: Value, made: Expression): Expression {
  const name = draft.inference.unit.names.get(root);
  return name === undefined ? made : call(draft.names.runtime('named'), made, literal(name));
}

export function cachedExpression(
  draft: Draft,
  region: Region,
  root: Value,
  slot: number,
  checked: Expression,
  made: Expression,
): Expression {
  const { inference } = draft;
  const value = described(draft, root, made);
  if (isReading(region)) return keep(draft, region, slot, checked, value, root.node);
  // `??=` would compute a nullish result again, so one that may be nullish goes in a box.
  return mayBeNullish(inference, root)
    ? member(fill(draft, region, checked, array([value]), root.node), 0)
    : fill(draft, region, checked, value, root.node);
}

/** `f = $[$.key(1, a)] ??= f` follows the declaration of `f`, which keeps its name that way. */
export function rebind(draft: Draft, region: Region, root: Value, slot: number): void {
  const { binding, constant } = draft.inference.unit.rebindings.get(root)!;
  const name = variable(binding);
  const cache = draft.cacheOf(region.loop).name;
  const { names, auditIn } = draft.shared;
  let cached = region.byFields
    ? call(member(cache, 'same'), literal(slot), name)
    : fill(draft, region, check(draft, region, slot), described(draft, root, name), root.node);
  if (region.byFields && auditIn) cached = call(names.runtime('auditFields'), cached, name);
  if (constant) draft.layout.unconst(constant);
  if (root.statement.kind === 'params') draft.prologue.push(run(assign(name, cached)));
  else draft.layout.after(root.statement, run(assign(name, cached)));
}

function mayBeNullish(inference: Inference, root: Value): boolean {
  const { type } = factOf(inference, root);
  if (type === 'unknown' || type === 'void') return true;
  if (root.op !== 'call') return false;
  const mayBeSkipped = root.node.type !== 'CallExpression' && root.node.type !== 'NewExpression';
  return type === 'primitive' ? root.data.method !== 'join' : mayBeSkipped;
}
