// The one walk over a whole file: it finds the scopes, the functions and every mention of a variable.
import type * as t from '@babel/types';
import {
  type Call,
  calleeName,
  childrenOf,
  enumInitialisers,
  type FunctionNode,
  isHostTag,
  isMadeOnDemand,
  isMember,
  isPair,
  type Node,
  paramsOf,
  type Program,
  propertyName,
  stringValue,
  unwrap,
} from '../ast.ts';
import { ChangeLog } from './change-log.ts';
import { holderOfItems, settleChanges } from './changes.ts';
import {
  type Binding,
  type BindingKind,
  type Context,
  type FileScopes,
  type FunctionInfo,
  newBinding,
  newFunctionInfo,
  type Scope,
} from './scopes.ts';

const newScope = (parent: Scope | undefined, owner: FunctionInfo | undefined): Scope => ({
  parent,
  owner,
  bindings: undefined,
});

function selfOf(owner: Node, member: Node): Node | undefined {
  if ('kind' in member && member.kind === 'constructor') return undefined;
  return ('static' in member && member.static && 'id' in owner && owner.id) || owner;
}

export function scan(program: Program): FileScopes {
  const scanner = new Scanner();
  scanner.statements(program.body);
  for (const resume of scanner.postponed) resume();
  settleChanges(scanner.file, scanner.changes.afterLoading());
  return scanner.file;
}

class Scanner {
  scope = newScope(undefined, undefined);
  /** Where a `var` goes. */
  hoistTo = this.scope;
  /** The class or object literal that `this` is an instance of, or in a static member the class's name. */
  self: Node | undefined;
  changes = new ChangeLog(this);
  /** The walks that go on below each `TooDeep`, and the one that is under way. */
  postponed: (() => void)[] = [];
  cut: Node | undefined;
  file: FileScopes = {
    module: this.scope,
    scopes: new Map(),
    functions: new Map(),
    references: [],
    spans: new Map(),
    names: new Set(),
    handed: [],
    stateful: new Set(),
  };

  statements(nodes: readonly Node[]): void {
    const hoists = this.scope.owner && nodes.some(isMadeOnDemand);
    for (const node of nodes) {
      const from = this.file.references.length;
      this.visit(node);
      if (node.type === 'ExpressionStatement') this.changes.statement(node);
      if (hoists) this.file.spans.set(node, { from, to: this.file.references.length });
    }
  }

  all(nodes: readonly (Node | null | undefined)[] | null | undefined): void {
    if (nodes) for (const node of nodes) this.visit(node);
  }

  enter(node: Node): Scope {
    const outer = this.scope;
    this.scope = newScope(outer, outer.owner);
    this.file.scopes.set(node, this.scope);
    return outer;
  }

  mention(name: string, writes: boolean, call?: Call): void {
    const reference = { name, scope: this.scope, writes, call };
    this.file.references.push(reference);
    this.file.names.add(name);
    if (call) this.scope.owner?.calls.push(reference);
  }

  declare(node: t.Identifier, kind: BindingKind, init?: Node): Binding {
    const scope = kind === 'var' ? this.hoistTo : this.scope;
    const { name } = node;
    const param = kind === 'var' && scope.owner ? scope.parent?.bindings?.get(name) : undefined;
    const earlier = scope.bindings?.get(name) ?? param;
    // A type that is imported may share its name with a value.
    if (earlier && earlier.kind !== 'import') {
      earlier.assigned = true;
      return earlier;
    }
    const binding = newBinding(node, kind, scope, this.file.references.length, init);
    (scope.bindings ??= new Map()).set(name, binding);
    this.file.names.add(name);
    return binding;
  }

  /** Without a kind, the pattern is assigned. `source` is the expression that its parts are taken from. */
  pattern(target: Node | null | undefined, kind: BindingKind | undefined, source?: Node | null): void {
    if (!target) return;
    const node = unwrap(target);
    switch (node.type) {
      case 'Identifier':
        if (kind) this.declare(node, kind);
        // A function's `var` starts as undefined, so its initialiser is an assignment.
        if (!kind || (kind === 'var' && this.scope.owner)) this.mention(node.name, true);
        if (source) this.changes.alias(node.name, source);
        return;
      case 'ObjectPattern':
        for (const property of node.properties) {
          if (!isPair(property)) this.pattern(property, kind);
          else {
            if (property.computed) this.visit(property.key);
            this.pattern(property.value, kind, source);
          }
        }
        return;
      case 'ArrayPattern':
        for (const element of node.elements) this.pattern(element, kind, source);
        return;
      case 'AssignmentPattern':
        this.visit(node.right);
        return this.pattern(node.left, kind, source);
      case 'RestElement':
        return this.pattern(node.argument, kind);
      case 'TSParameterProperty':
        return this.pattern(node.parameter, kind);
      case 'ChainExpression':
        return this.pattern(node.expression, kind);
      case 'TooDeep':
        return this.postpone(node, () => this.pattern(node.below, kind, source));
      default:
        if (isMember(node)) this.changes.mutate(node.object);
        this.visit(node);
    }
  }

  postpone(cut: Node, walk: () => void): void {
    const { scope, hoistTo, self } = this;
    if (scope.owner) scope.owner.dynamic ??= cut;
    this.postponed.push(() => {
      Object.assign(this, { scope, hoistTo, self, cut });
      walk();
    });
  }

  declaration(node: t.VariableDeclaration, source?: Node): void {
    const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const';
    for (const declarator of node.declarations) {
      const { id, init } = declarator;
      this.visit(init, { node: declarator, up: undefined });
      this.pattern(id, kind, init ?? source);
      if (!init) continue;
      const { bindings } = kind === 'var' ? this.hoistTo : this.scope;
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
        else if (!this.scope.owner)
          part.init = { type: 'MemberExpression', object: init, property: key, computed } as Node;
      }
    }
  }

  function(node: FunctionNode, context: Context | undefined): void {
    const { scope, hoistTo } = this;
    const info = newFunctionInfo(node, scope, this.file.references.length, context);
    this.file.functions.set(node, info);
    info.dynamic = this.cut;
    if (node.type === 'FunctionExpression' && node.id) {
      this.scope = newScope(scope, info);
      this.declare(node.id, 'function', node);
    }
    this.scope = newScope(this.scope, info);
    this.file.scopes.set(node, this.scope);
    for (const param of paramsOf(node)) this.pattern(param, 'param');
    if (node.body?.type === 'BlockStatement') {
      this.enter(node.body);
      this.hoistTo = this.scope;
      this.statements(node.body.body);
    } else this.visit(node.body, { node, up: undefined });
    this.scope = scope;
    this.hoistTo = hoistTo;
    if (!info.parent) return;
    info.parent.hasJsx ||= info.hasJsx;
    info.parent.dynamic ??= info.dynamic;
  }

  /** A class or an object literal. */
  members(owner: Node, members: readonly Node[]): void {
    const { self } = this;
    for (const member of members) {
      const value = isPair(member) ? member.value : undefined;
      if (!value && 'decorators' in member) this.all(member.decorators);
      if ('computed' in member && member.computed && 'key' in member) this.visit(member.key);
      if (!value || value.type === 'FunctionExpression') this.self = selfOf(owner, member);
      const context = { node: member, up: undefined };
      if (value) this.visit(value, context);
      else if (member.type === 'ObjectMethod' || member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod')
        this.function(member, context);
      else if ('key' in member) this.visit((member as t.ClassProperty).value, context);
      else this.visit(member);
      this.self = self;
    }
  }

  call(node: Call, context: Context | undefined): void {
    const callee = unwrap(node.callee);
    const inner = { node, up: context };
    const { scope } = this;
    if (callee.type === 'Identifier') {
      this.mention(callee.name, false, node);
      if (callee.name === 'eval' && scope.owner) scope.owner.dynamic ??= callee;
    } else scope.owner?.calls.push({ name: '', scope, writes: false, call: node });
    this.changes.call(node, callee);
    if (callee.type !== 'Identifier') this.visit(callee);
    for (const argument of node.arguments) {
      if (argument.type === 'Identifier') this.file.handed.push({ name: argument.name, scope, to: node });
      this.visit(argument, inner);
    }
  }

  class(node: t.Class): void {
    if (node.type === 'ClassDeclaration' && node.id) this.declare(node.id, 'let', node);
    const outer = this.enter(node);
    if (node.id) this.declare(node.id, 'function', node);
    this.all(node.decorators);
    this.visit(node.superClass);
    this.members(node, node.body.body);
    this.scope = outer;
  }

  import({ specifiers, source }: t.ImportDeclaration): void {
    for (const specifier of specifiers) {
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = specifier.type === 'ImportSpecifier' ? propertyName(specifier.imported, false)! : whole;
      this.declare(specifier.local, 'import').imported = { source: source.value, name };
    }
  }

  element(node: t.JSXElement | t.JSXFragment): void {
    if (this.scope.owner) this.scope.owner.hasJsx = true;
    if (node.type === 'JSXElement') this.tag(node.openingElement);
    this.all(node.children);
  }

  tag(node: t.JSXOpeningElement): void {
    let tag: Node = node.name;
    const isVariable = !isHostTag(tag);
    while (tag.type === 'JSXMemberExpression') tag = tag.object;
    if (isVariable && tag.type === 'JSXIdentifier') this.mention(tag.name, false);
    for (const attribute of node.attributes) {
      if (attribute.type === 'JSXSpreadAttribute') {
        this.visit(attribute.argument);
        continue;
      }
      const { name, value } = attribute;
      if (name.name === 'jsx' && this.scope.owner && tag.name === 'style') this.scope.owner.hasStyledJsx = true;
      if (value?.type === 'JSXExpressionContainer' && value.expression.type === 'Identifier') {
        this.file.handed.push({ name: value.expression.name, scope: this.scope, to: attribute });
      }
      this.visit(value);
    }
  }

  loop(node: t.Loop): void {
    const from = this.file.references.length;
    if ('right' in node) this.visit(node.right);
    const outer = this.enter(node);
    if ('right' in node) {
      if (node.left.type === 'VariableDeclaration') this.declaration(node.left, holderOfItems(node.right));
      else this.pattern(node.left, undefined, holderOfItems(node.right));
    } else {
      if (node.type === 'ForStatement') this.all([node.init, node.update]);
      this.visit(node.test);
    }
    this.visit(node.body);
    this.file.spans.set(node, { from, to: this.file.references.length });
    this.scope = outer;
  }

  /** The kinds of node that every file has. An engine optimises this anew for each kind that it has not seen here. */
  visit(node: Node | null | undefined, context?: Context): void {
    if (!node) return;
    switch (node.type) {
      case 'Identifier':
        return this.mention(node.name, false);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        this.visit(node.object);
        return node.computed ? this.visit(node.property) : undefined;
      case 'Literal':
      case 'JSXText':
        return;
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return this.call(node, context);
      case 'JSXExpressionContainer':
      case 'ExpressionStatement':
        return this.visit(node.expression);
      case 'VariableDeclaration':
        return this.declaration(node);
      case 'ImportDeclaration':
        return this.import(node);
      case 'JSXElement':
      case 'JSXFragment':
        return this.element(node);
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.function(node, context);
      case 'ObjectExpression':
        return this.members(node, node.properties);
      case 'BinaryExpression':
      case 'LogicalExpression':
        this.visit(node.left);
        return this.visit(node.right);
      default:
        return this.visitOther(node, context);
    }
  }

  visitOther(node: Node, context: Context | undefined): void {
    switch (node.type) {
      case 'ReturnStatement':
        return this.visit(node.argument, { node, up: undefined });
      case 'ConditionalExpression':
      case 'IfStatement':
        this.visit(node.test);
        this.visit(node.consequent);
        return this.visit(node.alternate);
      case 'ExportNamedDeclaration':
        return this.visit(node.declaration);
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TypeCastExpression':
        return this.visit(node.expression, context);
      case 'ChainExpression':
        return this.visit(node.expression);
      case 'ArrayExpression':
        return this.all(node.elements);
      case 'TemplateLiteral':
        return this.all(node.expressions);
      case 'UnaryExpression':
        return node.operator === 'delete' ? this.pattern(node.argument, undefined) : this.visit(node.argument);
      case 'AwaitExpression':
        this.changes.awaited = unwrap(node.argument);
        return this.visit(node.argument);
      case 'SpreadElement':
        return this.visit(node.argument);
      case 'BlockStatement':
      case 'StaticBlock':
      case 'TSModuleBlock': {
        const outer = this.enter(node);
        this.statements(node.body);
        this.scope = outer;
        return;
      }
      case 'ThisExpression':
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
      case 'NullLiteral':
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'MetaProperty':
      case 'PrivateName':
      case 'ExportAllDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSDeclareFunction':
      case 'TypeAlias':
      case 'InterfaceDeclaration':
        return;
      case 'UpdateExpression':
        return this.pattern(node.argument, undefined);
      case 'AssignmentExpression':
        this.visit(node.right, { node, up: undefined });
        return this.pattern(node.left, undefined, node.right);
      case 'FunctionDeclaration':
        if (node.id) this.declare(node.id, 'function', node);
        return this.function(node, context);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.class(node);
      case 'SwitchStatement': {
        this.visit(node.discriminant);
        const outer = this.enter(node);
        for (const { test, consequent } of node.cases) this.all([test, ...consequent]);
        this.scope = outer;
        return;
      }
      case 'CatchClause': {
        const outer = this.enter(node);
        this.pattern(node.param, 'let');
        this.visit(node.body);
        this.scope = outer;
        return;
      }
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return this.loop(node);
      case 'LabeledStatement':
        return this.visit(node.body);
      case 'ExportDefaultDeclaration':
        return this.visit(node.declaration, { node, up: undefined });
      case 'TSEnumDeclaration':
      case 'EnumDeclaration':
        this.declare(node.id, 'const');
        return this.all(enumInitialisers(node));
      case 'TooDeep':
        return this.postpone(node, () => this.visit(node.below));
      case 'WithStatement':
        if (this.scope.owner) this.scope.owner.dynamic ??= node.object;
        return this.all(childrenOf(node));
      default:
        return this.all(childrenOf(node));
    }
  }
}
