// Notes, during the walk over a file, each place that may change an object or give it another name.
import { type Call, isMember, type Member, memberName, type Node, stringValue, unwrap } from '../ast.ts';
import { GLOBALS } from '../tables/globals.ts';
import { memberOf, MUTATE } from '../tables/knowledge.ts';
import { INSTANCE_MUTATORS, METHODS, MUTATING_METHODS } from '../tables/methods.ts';
import { type Change, rootOf } from './changes.ts';
import type { FileScopes, Scope } from './scopes.ts';

export class ChangeLog {
  readonly found: Change[] = [];
  /** The last expression that was seen to give a promise. */
  awaited: Node | undefined;
  /** The functions that run at once while the module loads. */
  private readonly loading = new Set<Node>();

  constructor(private readonly walk: { file: FileScopes; scope: Scope; self: Node | undefined }) {}

  alias(name: string, source: Node): void {
    const { scope, self } = this.walk;
    this.found.push({ kind: 'alias', name, scope, self, source });
  }

  mutate(object: Node, isRequest = false): void {
    const root = rootOf(object);
    const { file, scope, self } = this.walk;
    if (root.type === 'ThisExpression' && self) {
      if (self.type === 'Identifier') this.mutate(self);
      else file.stateful.add(self);
    } else if (root.type === 'Identifier' && !this.isLoading())
      this.found.push({ kind: isRequest ? 'request' : 'mutation', name: root.name, scope });
  }

  /** Comes before the walk over the call's parts. */
  call(call: Call, callee: Node): void {
    if (isMember(callee)) this.method(call, callee);
    else if (this.isLoading()) this.loading.add(callee);
    else if (callee.type === 'Identifier')
      this.found.push({ kind: 'call', name: callee.name, scope: this.walk.scope, call });
  }

  private method(call: Call, callee: Member): void {
    const name = memberName(callee) ?? '';
    const { object } = callee;
    const [first] = call.arguments;
    if (name === 'then' || name === 'catch') this.awaited = unwrap(object);
    else if (MUTATING_METHODS.has(name) || INSTANCE_MUTATORS.test(name))
      this.mutate(object, name === 'delete' && (this.awaited === call || takesUrl(call)));
    if (!first) return;
    if (writesItsArgument(callee)) this.mutate(first);
    const { scope, self } = this.walk;
    if (this.isLoading() && (name === 'forEach' || name === 'reduce')) this.loading.add(first);
    if (METHODS.get(name)?.callback) this.found.push({ kind: 'each', name, scope, self, call, list: object });
  }

  /** What the module does while it loads is over before anything renders. */
  private isLoading(): boolean {
    const node = this.walk.scope.owner?.node;
    return !node || (this.loading.has(node) && !node.async && !node.generator);
  }
}

/** `Object.assign` and its like. */
function writesItsArgument(callee: Member): boolean {
  const { object } = callee;
  const known = object.type === 'Identifier' && Object.hasOwn(GLOBALS, object.name) ? GLOBALS[object.name] : undefined;
  return !!((memberOf(known, memberName(callee) ?? '')?.call?.params[0] ?? 0) & MUTATE);
}

/** Whether the first argument is text with a slash in it. */
function takesUrl({ arguments: [first] }: Call): boolean {
  const hasSlash = (node: Node): boolean =>
    node.type === 'BinaryExpression'
      ? hasSlash(node.right) || hasSlash(node.left)
      : node.type === 'TemplateLiteral'
        ? node.quasis.some(({ value }) => value.raw.includes('/'))
        : !!stringValue(node)?.includes('/');
  return !!first && hasSlash(first);
}
