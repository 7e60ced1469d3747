// What may other files know of this one? Its imports stay unknown here, and `link.ts` follows them.
import { isMember, memberName, type Node, type Program, propertyName, unwrap } from '../ast.ts';
import { namesIn } from '../discover/changes.ts';
import { discover, isOptedOut } from '../discover/index.ts';
import { type Binding, lookUp, newBinding, type Scope } from '../discover/scopes.ts';
import { isContext } from '../infer/elements.ts';
import { ModuleFacts } from '../infer/module.ts';
import { importedOf } from '../infer/surroundings.ts';
import type { Settings } from '../options.ts';
import * as K from '../tables/knowledge.ts';
import type { ModuleSummary, OwnExport, Reexport } from './types.ts';

/** Each export's variable, or where it comes from. An expression that is exported gets a variable here. */
function exportsOf({ body }: Program, scope: Scope): Map<string, Binding | Reexport> {
  const found = new Map<string, Binding | Reexport>();
  const add = (name: string, value: Binding | Reexport | undefined): void => void (value && found.set(name, value));
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration') {
      const value = unwrap(node.declaration);
      const name = value.type === 'Identifier' ? value : 'id' in value && value.id?.type === 'Identifier' && value.id;
      const named = name && lookUp(scope, name.name);
      add('default', named || newBinding({ type: 'Identifier', name: 'default' }, 'const', scope, Infinity, value));
    } else if (node.type === 'ExportAllDeclaration' && 'exported' in node && node.exported) {
      add(propertyName(node.exported as Node, false)!, { source: node.source.value, path: [] });
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of declaredBy(node.declaration)) add(name, lookUp(scope, name));
      for (const specifier of node.specifiers ?? []) {
        const local = specifier.type === 'ExportSpecifier' ? propertyName(specifier.local, false) : undefined;
        const value = node.source
          ? { source: node.source.value, path: local ? [local] : [] }
          : lookUp(scope, local ?? '');
        add(propertyName(specifier.exported, false)!, value);
      }
    }
  }
  return found;
}

function declaredBy(node: Node | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => namesIn(id));
  return node && 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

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

function summariseExport(module: ModuleFacts, named: Binding, depth = 0): OwnExport | Reexport {
  const binding = aliased(module, named);
  const [source, path] = importBehind(binding) ?? [];
  if (source) return { ...importedOf(source, path), variable: module.changeOf(source) && source.name };
  const { type, traits, known } = module.factOf(binding);
  const { variables, causes, ...rest } = module.surroundings.of(binding);
  const change = module.changeOf(binding);
  const props = module.components.propsOf(binding);
  const call = known?.call && !(known.call.acts & K.HOOK) ? known.call : undefined;
  const members = [...(depth < 3 ? module.members.of(binding) : [])].map(
    ([name, member]) => [name, summariseExport(module, member, depth + 1)] as const,
  );
  const isVolatile = !!call && !!(call.acts & K.VOLATILE) && variables.length === 0;
  return {
    type,
    traits: change === 'assigned' ? 0 : traits,
    call,
    change,
    members: members.length > 0 ? new Map(members) : undefined,
    makesState: !!known?.construct || !!((call?.traits ?? 0) & K.HOLDS_LIVE),
    maker: module.makerOf(binding),
    variable: change && binding.name,
    isCompiled: module.isCompiled(binding),
    isUncompiled: module.isUncompiled(binding),
    isContext: isContext(binding),
    ambient: {
      ...rest,
      causes: { needsParent: spanOf(causes.needsParent), isVolatile: spanOf(causes.isVolatile) },
      isVolatile: rest.isVolatile || isVolatile,
      variables: variables.map(({ name }) => name),
    },
    fields: props?.fields,
    fates: props?.fates,
  };
}

/** The variables that an export is, or reads. */
function sharedBy(exports: ModuleSummary['exports'], module: ModuleFacts): string[] {
  const withMembers = (each: OwnExport | Reexport): (OwnExport | Reexport)[] => [
    each,
    ...('members' in each ? [...(each.members?.values() ?? [])].flatMap(withMembers) : []),
  ];
  const names = [...exports.values()]
    .flatMap(withMembers)
    .flatMap((each) => [each.variable ?? [], 'ambient' in each ? each.ambient.variables : []].flat());
  return [...new Set(names)].filter(
    (name) => name !== 'default' && module.isInSight(lookUp(module.file.module, name)!),
  );
}

export function summariseModule(
  program: Program,
  settings: Settings,
  filename: string,
  discovery = discover(program, settings),
): ModuleSummary {
  const module = new ModuleFacts(discovery, settings, { filename }, true);
  const exports: ModuleSummary['exports'] = new Map();
  for (const [name, value] of exportsOf(program, module.file.module)) {
    try {
      exports.set(name, 'source' in value ? value : summariseExport(module, value));
    } catch {
      // What the compiler fails on is unknown code.
    }
  }
  const stars = program.body.flatMap((node) =>
    node.type === 'ExportAllDeclaration' && !('exported' in node && node.exported) ? node.source.value : [],
  );
  return { exports, stars, shared: isOptedOut(program) || !module.mayShare() ? [] : sharedBy(exports, module) };
}
