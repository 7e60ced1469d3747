// What does a module export?
import { type Node, type Program, propertyName, unwrap } from '../ast.ts';
import { namesIn } from '../discover/changes.ts';
import { type Binding, lookUp, newBinding, type Scope } from '../discover/scopes.ts';
import type { Reexport } from '../link/summary.ts';

/** Each export's variable, or where it comes from. An expression that is exported gets a variable here. */
export function exportsOf({ body }: Program, scope: Scope): Map<string, Binding | Reexport> {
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
