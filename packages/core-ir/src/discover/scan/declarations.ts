// What declares or assigns a variable.
import type * as t from '@babel/types';
import { calleeName, isMember, isPair, type Node, propertyName, stringValue, unwrap } from '../../ast.ts';
import { type Binding, type BindingKind, newBinding } from '../scopes.ts';
import { visit } from './index.ts';
import type { Walk } from './walk.ts';

export function declareVariable(walk: Walk, node: t.Identifier, kind: BindingKind, init?: Node): Binding {
  const scope = kind === 'var' ? walk.hoistTo : walk.scope;
  const { name } = node;
  const param = kind === 'var' && scope.owner ? scope.parent?.bindings?.get(name) : undefined;
  const earlier = scope.bindings?.get(name) ?? param;
  // A type that is imported may share its name with a value.
  if (earlier && earlier.kind !== 'import') {
    earlier.assigned = true;
    return earlier;
  }
  const binding = newBinding(node, kind, scope, walk.file.references.length, init);
  (scope.bindings ??= new Map()).set(name, binding);
  walk.file.names.add(name);
  return binding;
}

/** Without a kind, the pattern is assigned. `source` is the expression that its parts are taken from. */
export function visitPattern(
  walk: Walk,
  target: Node | null | undefined,
  kind: BindingKind | undefined,
  source?: Node | null,
): void {
  if (!target) return;
  const node = unwrap(target);
  switch (node.type) {
    case 'Identifier':
      if (kind) declareVariable(walk, node, kind);
      // A function's `var` starts as undefined, so its initialiser is an assignment.
      if (!kind || (kind === 'var' && walk.scope.owner)) walk.mention(node.name, true);
      if (source) walk.changes.alias(node.name, source);
      return;
    case 'ObjectPattern':
      for (const property of node.properties) {
        if (!isPair(property)) visitPattern(walk, property, kind);
        else {
          if (property.computed) visit(walk, property.key);
          visitPattern(walk, property.value, kind, source);
        }
      }
      return;
    case 'ArrayPattern':
      for (const element of node.elements) visitPattern(walk, element, kind, source);
      return;
    case 'AssignmentPattern':
      visit(walk, node.right);
      return visitPattern(walk, node.left, kind, source);
    case 'RestElement':
      return visitPattern(walk, node.argument, kind);
    case 'TSParameterProperty':
      return visitPattern(walk, node.parameter, kind);
    case 'ChainExpression':
      return visitPattern(walk, node.expression, kind);
    case 'TooDeep':
      return walk.postpone(node, () => visitPattern(walk, node.below, kind, source));
    default:
      if (isMember(node)) walk.changes.mutate(node.object);
      visit(walk, node);
  }
}

export function visitDeclaration(walk: Walk, node: t.VariableDeclaration, source?: Node): void {
  const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const';
  for (const declarator of node.declarations) {
    const { id, init } = declarator;
    visit(walk, init, { node: declarator, up: undefined });
    visitPattern(walk, id, kind, init ?? source);
    if (init) noteInitialiser(walk, id, init, kind);
  }
}

/** Tells the variables of `id` what they start as, or which module they are required from. */
function noteInitialiser(walk: Walk, id: Node, init: Node, kind: BindingKind): void {
  const { bindings } = kind === 'var' ? walk.hoistTo : walk.scope;
  const binding = id.type === 'Identifier' ? bindings?.get(id.name) : undefined;
  if (binding) binding.init = init;
  const required =
    init.type === 'CallExpression' && calleeName(init.callee) === 'require' && stringValue(init.arguments[0]);
  if (required && binding) binding.imported = { source: required, name: '*' };
  for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
    if (!isPair(property) || property.value.type !== 'Identifier') continue;
    const part = bindings?.get(property.value.name);
    if (!part) continue;
    const { key, computed } = property;
    if (required) part.imported = { source: required, name: propertyName(key, computed) ?? '' };
    else if (!walk.scope.owner) part.init = { type: 'MemberExpression', object: init, property: key, computed } as Node;
  }
}

export function visitImport(walk: Walk, { specifiers, source }: t.ImportDeclaration): void {
  for (const specifier of specifiers) {
    const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const name = specifier.type === 'ImportSpecifier' ? propertyName(specifier.imported, false)! : whole;
    declareVariable(walk, specifier.local, 'import').imported = { source: source.value, name };
  }
}
