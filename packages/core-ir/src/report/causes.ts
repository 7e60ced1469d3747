// An obstacle names the expression that stands in a cache's way. The cause may lie in a function that it runs, or in a
// component that it renders, and in another file.
import type { Node } from '../ast.ts';
import type { Binding } from '../discover/scopes.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import { closureBehind, type Frame, originOf, type Site } from '../infer/frames.ts';
import { groupOf } from '../infer/heap.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import { importedOf } from '../infer/trust/surroundings.ts';
import { type Excerpt, type ImportUse, useOfImport } from '../link/summary.ts';
import { bindingOf, isLiteral, NEVER, type Value } from '../lower/ir.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';

const DEEPEST = 12;

/** The function of this file that a value is. */
function bodyOf(site: Site, module: ModuleFacts): Frame | undefined {
  const { value } = originOf(site);
  if (value.op !== 'global') return closureBehind(site);
  const info = module.functionOf(value.data.binding);
  return info && !info.dynamic ? { inference: module.inferenceOf(info) } : undefined;
}

/** The innermost value that does one of `acts`, of all that this one runs. */
export function innermost(site: Site, acts: Act, module: ModuleFacts, depth = 0): Site {
  const { frame, value } = site;
  const runs = value.op === 'closure' ? [value] : value.op === 'call' ? value.operands : [];
  for (const operand of depth < DEEPEST ? runs : []) {
    const body = bodyOf({ frame, value: operand }, module);
    const inner = body?.inference.unit.values.find(({ id }) => body.inference.acts[id] & acts);
    if (body && inner) return innermost({ frame: body, value: inner }, acts, module, depth + 1);
  }
  return site;
}

export function readBehind(site: Site, module: ModuleFacts): Site {
  const isLive = site.frame.inference.acts[site.value.id] & Act.READS_LIVE;
  return innermost(site, isLive ? Act.READS_LIVE : Act.VOLATILE | Act.REREAD, module);
}

function importAt(value: Value, how: ImportUse['how'], path: string[] = []): ImportUse | undefined {
  if (value.op === 'member') return importAt(value.operands[0], how, [value.data.name, ...path]);
  const binding = value.op === 'global' ? value.data.binding : undefined;
  return binding?.imported && useOfImport(importedOf(binding, path), how);
}

/** What a call of an import reads there. */
export function readElsewhere({ op, data, operands }: Value, module: ModuleFacts): Excerpt | undefined {
  const use = op === 'call' ? importAt(operands[0], operands.length - 1, data.method ? [data.method] : []) : undefined;
  return use && (module.imports.causeOf(use, 'needsParent') ?? module.imports.causeOf(use, 'isVolatile'));
}

/** What a component, or one in it, reads without subscribing. */
export function readOfComponent(tag: Value, module: ModuleFacts): Node | Excerpt | undefined {
  const use = importAt(tag, 'render');
  if (use) return module.imports.causeOf(use, 'needsParent');
  const binding = tag.op === 'global' ? bindingOf(tag) : undefined;
  const { causes, imports = [] } = (binding && module.surroundings.of(binding)) ?? {};
  const needy = imports.find((each) => module.imports.needsParent(each));
  return causes?.needsParent ?? (needy && module.imports.causeOf(needy, 'needsParent'));
}

/** Whether the element's own component needs its parent's render, wherever it stands. */
export function isNeedy(inference: Inference, { operands }: Value, module: ModuleFacts): boolean {
  const [tag] = operands;
  const isRenderedWith = (operand: Value): boolean =>
    operand.op === 'global' && !!(factOf(inference, operand).traits & Trait.CALL_VOLATILE);
  if (factOf(inference, tag).known?.needsParent || operands.some(isRenderedWith)) return true;
  const use = importAt(tag, 'render');
  if (use) return module.imports.needsParent(use);
  const binding = tag.op === 'global' ? bindingOf(tag) : undefined;
  if (!binding) return tag.op === 'member';
  const { needsParent, imports } = module.surroundings.of(binding);
  return needsParent || imports.some((each) => module.imports.needsParent(each));
}

/** What a call is given that is live, or a ref, or a function that reads one. */
export function unsteadyOperand(inference: Inference, { operands }: Value): Value | undefined {
  for (const operand of operands) {
    const { type, traits } = factOf(inference, operand);
    const isUnsteady =
      type === 'ref' || traits & (Trait.LIVE | Trait.HOLDS_LIVE | Trait.MAY_BE_REF | Trait.CALL_VOLATILE);
    const part = isLiteral(operand) ? unsteadyOperand(inference, operand) : undefined;
    if (part || (isUnsteady && operand.op !== 'global')) return part ?? operand;
  }
  return undefined;
}

/** `document.body.clientWidth` for its `document`. */
export function wholeRead(value: Value): Value {
  while (value.op !== 'call' && value.parent?.op === 'member') value = value.parent;
  return value;
}

/** A variable that a function in `value` names, and that is only assigned after the hook call. */
export function namedAfter({ unit }: Inference, hook: Value, value: Value): Binding | undefined {
  const isLate = (part: Value): boolean => part.op === 'enclose' && part.id < hook.id && part.data.lateUntil > hook.id;
  const holder = unit.values.slice(value.first, value.id + 1).find(isLate);
  return holder?.op === 'enclose' ? holder.data.binding : undefined;
}

/** The last value that may write an object which is made before the hook call, and is tied to `value`. */
export function writerAfter({ unit, allocations, writes }: Inference, hook: Value, value: Value): Value | undefined {
  const parts = unit.values.slice(value.first, value.id + 1);
  const groups = parts.flatMap(({ id }) => [allocations[id] ?? [], writes[id] ?? []].flat()).map(groupOf);
  const spanning = groups.find(({ first, last }) => first < hook.id && hook.id < last && last !== NEVER);
  const writer = spanning && unit.values[spanning.last];
  return writer && writes[writer.id] ? writer : undefined;
}

/** The first value from `value` on that may write an object of the function around this one. */
export const writerOfOuter = (inference: Inference, value: Value): Value | undefined => {
  const writers = inference.unit.values.filter(({ id }) =>
    inference.writes[id]?.some((object) => groupOf(object).first < 0),
  );
  return writers.find(({ id }) => id >= value.id) ?? writers.at(-1);
};

export const readsRef = ({ frame, value }: Site): boolean =>
  value.operands.some((operand) => factOf(frame.inference, operand).type === 'ref');
