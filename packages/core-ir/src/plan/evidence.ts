// The calls by which compiled code tells the runtime what it knows of its values.
import type { Node } from '../ast.ts';
import { isHandlerName } from '../guesses/names.ts';
import { isProvider } from '../infer/elements.ts';
import { type CalledPath, factOf, type Inference } from '../infer/facts.ts';
import { calledIn, canBeTold } from '../infer/trust/called.ts';
import { Way } from '../infer/ways.ts';
import {
  bindingOf,
  isChangedGlobal,
  isInSight,
  isLiteral,
  type Path,
  sourceOf,
  type Statement as Source,
  TAG,
  type Value,
  type ValueOf,
} from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { PROPS } from '../tables/react.ts';
import { isPrimitive } from '../tables/signatures.ts';
import { Trait } from '../tables/traits.ts';
import { call, literal, member, pathExpression, run, variable } from './build.ts';
import type { Draft } from './draft.ts';
import type { Expression } from './edits.ts';
import type { Names } from './names.ts';

export const canWrap = ({ place, statement }: Value): boolean => !!place && statement.kind !== 'params';

/** Reads a path that the source may guard, so a getter in it may throw. Props have none. */
export function peek(inference: Inference, path: Path, names: Names): Expression {
  const known = factOf(inference, path.definition).known === PROPS ? 1 : 0;
  const root = pathExpression({ ...path, steps: path.steps.slice(0, known) }, true);
  const steps = path.steps.slice(known).map(({ name }) => literal(name));
  return steps.length > 0 ? call(names.runtime('peek'), root, ...steps) : root;
}

/** Marks live objects where they leave this function's sight. */
export function markLive(draft: Draft): void {
  const { inference, names, layout } = draft;
  if (!inference.facts.some(({ traits }) => traits & Trait.LIVE)) return;
  const mark = (value: Value, members: string[] = []): void => {
    const { traits, type } = factOf(inference, value);
    // A list that this file changes in place is as live in a child as a library's object is.
    const isList = type === 'array' || type === 'collection' || isChangedGlobal(value);
    if (!(traits & Trait.LIVE) || !(isList || traits & Trait.MARKED)) return;
    if (canWrap(value)) draft.wrap(value, (inner) => call(names.runtime('live'), inner, ...members.map(literal)));
    else if (value.op === 'load' && value.statement.list && value.operands[0].id < value.statement.first)
      layout.before(value.statement, run(call(names.runtime('live'), variable(value.data))));
  };
  for (const value of inference.unit.values) {
    const { traits, known } = factOf(inference, value);
    if (value.op === 'call' && inference.acts[value.id] & Act.HOOK) {
      if (traits & Trait.MARKED) mark(value, Object.keys(known?.members ?? {}));
    } else if (value.op === 'element' && !value.data.host) {
      for (const [index, operand] of value.operands.entries()) if (isProp(value.data.names[index])) mark(operand);
    } else if (
      inference.ways[value.id] & (Way.SHOWN | Way.RETURNED) &&
      (value.op === 'object' || value.op === 'array')
    ) {
      for (const operand of value.operands) mark(operand);
    } else if (value.op === 'return' && value.operands[0]?.op === 'load') mark(value.operands[0]);
  }
}

const isProp = (name: string): boolean => !['children', 'key', TAG].includes(name) && !isHandlerName(name);

export const distinct = (paths: readonly CalledPath[]): CalledPath[] => [
  ...new Map(paths.map((path) => [path.steps.map(({ name }) => name).join(), path])).values(),
];

/** Tells of what the render calls, right after each variable gets its value. */
export function markCalled(draft: Draft): void {
  const { inference, names, layout, prologue } = draft;
  const keepsTypes = draft.shared.readers.types;
  const tell = (inner: Expression): Expression => call(names.runtime('called'), inner);
  const byStatement = new Map<Source, Expression[]>();
  for (const [value, paths] of [...calledIn(inference)].reverse()) {
    // TypeScript would lose what a condition has shown of the callee.
    const inPlace =
      value.op === 'assign' && canBeTold(value) && !keepsTypes ? paths.filter(({ site }) => site && canWrap(site)) : [];
    for (const { site } of inPlace) draft.wrap(site!, tell);
    const untold = paths.filter((path) => !path.isTold && !inPlace.includes(path));
    if (untold.length === 0) continue;
    if (value.op === 'assign' && canBeTold(value)) {
      const told = distinct(untold).map(({ steps }) =>
        peek(inference, { binding: value.data, definition: value, steps }, names),
      );
      byStatement.set(value.statement, [...(byStatement.get(value.statement) ?? []), ...told]);
    } else if (value.op === 'call' && inference.acts[value.id] & Act.HOOK && canWrap(value)) {
      draft.wrap(value, tell);
    }
  }

  for (const [statement, told] of byStatement) {
    const telling = run(call(names.runtime('called'), ...told));
    if (statement.kind === 'params') prologue.push(telling);
    else layout.after(statement, telling);
  }
}

/** Tells of the value of each provider, unless it is made here, and so is new when something in it has changed. */
export function markProvided(draft: Draft): void {
  const { inference, names } = draft;
  const cache = inference.isRoot ? draft.shared.root : undefined;
  for (const element of inference.unit.values) {
    if (element.op !== 'element' || !isProvider(inference, element)) continue;
    const value = element.operands[element.data.names.indexOf('value')];
    if (!value || !canWrap(value)) continue;
    const tag = contextOf(element);
    const isMade = isLiteral(sourceOf(value));
    if (!tag || isMade || isPrimitive(factOf(inference, value).type)) continue;
    const slot = cache ? [cache.name, literal(cache.take(1))] : [];
    draft.wrap(value, (inner) => call(names.runtime('provide'), tag, inner, ...slot));
  }
}

/** What may be the context of `<Theme.Provider>` or `<ThemeContext>`. The runtime sees whether it is one. */
function contextOf({ operands: [tag], statement }: ValueOf<'element'>): Expression | undefined {
  const named = tag.op === 'member' && tag.data.name === 'Provider' ? tag.operands[0] : tag;
  const binding = bindingOf(named.op === 'member' ? named.operands[0] : named);
  if (!binding || !isInSight(binding, statement)) return undefined;
  return named.op === 'member' ? member(variable(binding), named.data.name) : variable(binding);
}

/** Tells of the items of incomplete dependency lists that another function may have cached. */
export function markRelied(draft: Draft, items: ReadonlyMap<Node, boolean>): void {
  const { root, names } = draft.shared;
  for (const value of items.size > 0 ? draft.inference.unit.values : []) {
    if (!items.has(value.node) || !canWrap(value)) continue;
    const slot = literal(root.take(2));
    const mayBeOwn = items.get(value.node) ? [literal(1)] : [];
    draft.wrap(value, (inner) => call(names.runtime('relied'), root.name, slot, inner, ...mayBeOwn));
  }
}
