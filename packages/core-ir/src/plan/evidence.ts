// The calls by which compiled code tells the runtime what it knows of its values.
import { isHandlerName } from '../discover/names.ts';
import { calledIn, canBeTold, mayReadState } from '../infer/called.ts';
import { isProvider } from '../infer/elements.ts';
import { type CalledPath, factOf, type Inference } from '../infer/facts.ts';
import { AS_HANDLER } from '../infer/uses.ts';
import { KEPT, RETURNED, SHOWN } from '../infer/ways.ts';
import {
  bindingOf,
  isChangedGlobal,
  isCell,
  type Path,
  type Statement as Source,
  sourceOf,
  TAG,
  type Value,
  type ValueOf,
} from '../lower/ir.ts';
import { globalReadsOf } from '../regions/globals.ts';
import { isInSight } from '../regions/keys.ts';
import * as K from '../tables/knowledge.ts';
import { PROPS } from '../tables/react.ts';
import { call, literal, member, pathExpression, run, variable } from './build.ts';
import type { Expression, Statement } from './edits.ts';
import type { Layout } from './layout.ts';
import type { Names } from './names.ts';
import type { Cache } from './slots.ts';

/** Where the calls go. */
export interface Sites {
  names: Names;
  layout: Layout;
  wrap(value: Value, around: (inner: Expression) => Expression): void;
}

const canWrap = ({ place, statement }: Value): boolean => !!place && statement.kind !== 'params';

/** Reads a path that the source may guard, so a getter in it may throw. Props have none. */
export function peek(inference: Inference, path: Path, names: Names): Expression {
  const known = factOf(inference, path.definition).known === PROPS ? 1 : 0;
  const root = pathExpression({ ...path, steps: path.steps.slice(0, known) }, true);
  const steps = path.steps.slice(known).map(({ name }) => literal(name));
  return steps.length > 0 ? call(names.runtime('peek'), root, ...steps) : root;
}

/** Marks live objects where they leave this function's sight. */
export function markLive(inference: Inference, { names, layout, wrap }: Sites): void {
  if (!inference.facts.some(({ traits }) => traits & K.LIVE)) return;
  const mark = (value: Value, members: string[] = []): void => {
    const { traits, type } = factOf(inference, value);
    // A list that this file changes in place is as live in a child as a library's object is.
    const isList = type === 'array' || type === 'collection' || isChangedGlobal(value);
    if (!(traits & K.LIVE) || !(isList || traits & K.MARKED)) return;
    if (canWrap(value)) wrap(value, (inner) => call(names.runtime('live'), inner, ...members.map(literal)));
    else if (value.op === 'load' && value.statement.list && value.operands[0].id < value.statement.first)
      layout.before(value.statement, run(call(names.runtime('live'), variable(value.data))));
  };
  for (const value of inference.unit.values) {
    const { traits, known } = factOf(inference, value);
    if (value.op === 'call' && inference.acts[value.id] & K.HOOK) {
      if (traits & K.MARKED) mark(value, Object.keys(known?.members ?? {}));
    } else if (value.op === 'element' && !value.data.host) {
      for (const [index, operand] of value.operands.entries()) if (isProp(value.data.names[index])) mark(operand);
    } else if (inference.ways[value.id] & (SHOWN | RETURNED) && (value.op === 'object' || value.op === 'array')) {
      for (const operand of value.operands) mark(operand);
    } else if (value.op === 'return' && value.operands[0]?.op === 'load') mark(value.operands[0]);
  }
}

const isProp = (name: string): boolean => !['children', 'key', TAG].includes(name) && !isHandlerName(name);

const distinct = (paths: readonly CalledPath[]): CalledPath[] => [
  ...new Map(paths.map((path) => [path.steps.map(({ name }) => name).join(), path])).values(),
];

/** Tells of what the render calls, right after each variable gets its value. Gives what follows the parameters. */
export function markCalled(inference: Inference, { names, layout, wrap }: Sites, keepsTypes: boolean): Statement[] {
  const tell = (inner: Expression): Expression => call(names.runtime('called'), inner);
  const byStatement = new Map<Source, Expression[]>();
  for (const [value, paths] of [...calledIn(inference)].reverse()) {
    // TypeScript would lose what a condition has shown of the callee.
    const inPlace =
      value.op === 'assign' && canBeTold(value) && !keepsTypes ? paths.filter(({ site }) => site && canWrap(site)) : [];
    for (const { site } of inPlace) wrap(site!, tell);
    const untold = paths.filter((path) => !path.isTold && !inPlace.includes(path));
    if (untold.length === 0) continue;
    if (value.op === 'assign' && canBeTold(value)) {
      const told = distinct(untold).map(({ steps }) =>
        peek(inference, { binding: value.data, definition: value, steps }, names),
      );
      byStatement.set(value.statement, [...(byStatement.get(value.statement) ?? []), ...told]);
    } else if (value.op === 'call' && inference.acts[value.id] & K.HOOK && canWrap(value)) {
      wrap(value, tell);
    }
  }
  const prologue: Statement[] = [];
  for (const [statement, told] of byStatement) {
    const telling = run(call(names.runtime('called'), ...told));
    if (statement.kind === 'params') prologue.push(telling);
    else layout.after(statement, telling);
  }
  return prologue;
}

/** `() => ({ name, label: (id) => name + id })`, if the functions only read what the callback is given. */
function givesPureFunctions(callback: Inference | undefined): boolean {
  const { values = [], body } = callback?.unit ?? {};
  const made = values.at(-1)?.operands[0];
  if (!callback || body!.statements.length !== 1 || made?.op !== 'object') return false;
  const isPure = (value: Value): boolean => {
    if (value.op === 'closure' && !callback.inner.get(value)!.observable) return true;
    if (value.op === 'closure')
      return !mayReadState(callback, value) && globalReadsOf(callback, [value], value.block).length === 0;
    if (value.op === 'object') return !value.data.accessors;
    return ['load', 'enclose', 'member', 'constant', 'operator', 'return'].includes(value.op);
  };
  return values.every(isPure) && [...callback.inner.values()].some(({ observable }) => observable);
}

/** What a function that leaves this one has to be trusted with, for a call of it to be cached. There is none if it cannot be. */
export function conditionsOfPurity(inference: Inference, value: Value, names: Names): Expression[] | undefined {
  const hook = inference.reactHooks.get(value)?.name;
  const isKept =
    hook === 'useCallback' || (hook === 'useMemo' && givesPureFunctions(inference.inner.get(value.operands[1])));
  const closure = isKept ? value.operands[1] : value;
  const inner = inference.inner.get(closure);
  const leaves = inference.ways[value.id] & (SHOWN | KEPT) && inference.uses[value.id] !== AS_HANDLER;
  const isForHook = closure.parent?.op === 'call' && !isKept;
  if (!inner?.observable || !leaves || isForHook || mayReadState(inference, closure)) return undefined;
  const conditions: Expression[] = [];
  for (const [index, holder] of closure.operands.entries()) {
    if (holder.op !== 'enclose') return undefined;
    const { binding, early, lateUntil } = holder.data;
    const { type, traits } = factOf(inference, holder);
    if (early || lateUntil >= 0 || isCell(binding) || traits & K.LIVE) return undefined;
    const called = calledIn(inner).get(inner.unit.captures[index]) ?? [];
    // No key follows what the author's own callback reads of an instance.
    const isOpen = isKept && !K.isPrimitive(type) && !(traits & K.STABLE);
    for (const { steps } of isOpen ? [{ steps: [] }] : distinct(called))
      conditions.push(peek(inference, { binding, definition: holder, steps }, names));
  }
  return conditions;
}

/** Tells of the pure functions that have no region of their own: those in another's, the module's, and `useCallback`'s. */
export function markPure(inference: Inference, isShared: (value: Value) => boolean, { names, wrap }: Sites): void {
  for (const value of inference.unit.values) {
    const isCandidate =
      value.op === 'call' ? inference.reactHooks.has(value) : value.op === 'global' || value.op === 'closure';
    if (!isCandidate || !canWrap(value)) continue;
    if (value.op === 'closure' && (!isShared(value) || inference.unit.names.has(value))) continue;
    const conditions =
      value.op === 'global' ? isPureProp(inference, value) && [] : conditionsOfPurity(inference, value, names);
    if (conditions) wrap(value, (inner) => call(names.runtime('pure'), inner, ...conditions));
  }
}

function isPureProp(inference: Inference, global: ValueOf<'global'>): boolean {
  const { type, traits, known } = factOf(inference, global);
  const { parent } = global;
  const isHanded = parent?.op === 'element' && !parent.data.host && inference.ways[global.id] & SHOWN;
  return !!isHanded && type === 'function' && !!known?.call && traits === 0 && /^[a-z]/.test(global.data.name);
}

/** Tells of the value of each provider, unless it is made here, and so is new when something in it has changed. */
export function markProvided(inference: Inference, { names, wrap }: Sites, cache: Cache | undefined): void {
  for (const element of inference.unit.values) {
    if (element.op !== 'element' || !isProvider(inference, element)) continue;
    const value = element.operands[element.data.names.indexOf('value')];
    if (!value || !canWrap(value)) continue;
    const tag = contextOf(element);
    const isMade = ['object', 'array', 'closure', 'element'].includes(sourceOf(value).op);
    if (!tag || isMade || K.isPrimitive(factOf(inference, value).type)) continue;
    const slot = cache ? [cache.name, literal(cache.take(1))] : [];
    wrap(value, (inner) => call(names.runtime('provide'), tag, inner, ...slot));
  }
}

/** What may be the context of `<Theme.Provider>` or `<ThemeContext>`. The runtime sees whether it is one. */
function contextOf({ operands: [tag], statement }: ValueOf<'element'>): Expression | undefined {
  const named = tag.op === 'member' && tag.data.name === 'Provider' ? tag.operands[0] : tag;
  const binding = bindingOf(named.op === 'member' ? named.operands[0] : named);
  if (!binding || !isInSight(binding, statement)) return undefined;
  return named.op === 'member' ? member(variable(binding), named.data.name) : variable(binding);
}
