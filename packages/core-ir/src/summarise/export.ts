// What may other files know of one export?
import { isMember, memberName, type Node, unwrap } from '../ast.ts';
import { type Binding, lookUp } from '../discover/scopes.ts';
import { isContext } from '../infer/elements.ts';
import { changeOf, makerOf } from '../infer/module/changes.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import { importedOf } from '../infer/trust/surroundings.ts';
import type { OwnExport, Reexport } from '../link/summary.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';

/** `export const Form = FormProvider` only hands an import on. */
function importBehind(binding: Binding, path: string[] = [], depth = 0): [Binding, string[]] | undefined {
  if (binding.imported) return [binding, path];
  if (!binding.init || binding.assigned || binding.mutated || depth > 8) return undefined;
  let node = unwrap(binding.init);
  for (; isMember(node); node = unwrap(node.object)) path = [memberName(node) ?? '', ...path];
  const other = node.type === 'Identifier' ? lookUp(binding.scope, node.name) : undefined;
  return other && importBehind(other, path, depth + 1);
}

/** `Menu` for the `Item: Menu` of an object. */
function aliased(module: ModuleFacts, binding: Binding): Binding {
  const init =
    binding.init && !binding.assigned && module.members.of(binding).size === 0 ? unwrap(binding.init) : undefined;
  const other = init?.type === 'Identifier' ? lookUp(binding.scope, init.name) : undefined;
  return other && !other.assigned ? other : binding;
}

const spanOf = (node: Node | undefined): [number, number] | undefined => node && [node.start ?? 0, node.end ?? 0];

export function summariseExport(module: ModuleFacts, named: Binding, depth = 0): OwnExport | Reexport {
  const binding = aliased(module, named);
  const [source, path] = importBehind(binding) ?? [];
  if (source) return { variable: changeOf(module, source) && source.name, ...importedOf(source, path) };
  const { type, traits, known } = module.factOf(binding);
  const { needsParent, isVolatile, mayMeasure, mayAsk, imports, variables, causes } = module.surroundings.of(binding);
  const change = changeOf(module, binding);
  const props = module.components.propsOf(binding);
  const call = known?.call && !(known.call.acts & Act.HOOK) ? known.call : undefined;
  const members = [...(depth < 3 ? module.members.of(binding) : [])].map(
    ([name, member]) => [name, summariseExport(module, member, depth + 1)] as const,
  );
  const isVolatileCall = !!call && !!(call.acts & Act.VOLATILE) && variables.length === 0;
  return {
    type,
    traits: change === 'assigned' ? 0 : traits,
    call,
    change,
    members: members.length > 0 ? new Map(members) : undefined,
    makesState: !!known?.construct || !!((call?.traits ?? 0) & Trait.HOLDS_LIVE),
    maker: makerOf(binding),
    variable: change && binding.name,
    isCompiled: module.isCompiled(binding),
    isUncompiled: module.isUncompiled(binding),
    isContext: isContext(binding),
    ambient: {
      needsParent,
      mayMeasure,
      mayAsk,
      imports,
      causes: { needsParent: spanOf(causes.needsParent), isVolatile: spanOf(causes.isVolatile) },
      isVolatile: isVolatile || isVolatileCall,
      variables: variables.map(({ name }) => name),
    },
    fields: props?.fields,
    fates: props?.fates,
    needsNew: module.renewals.needsOf(binding),
  };
}
