// Notes, during the walk over a file, each place that may change an object or give it another name.
import type { ExpressionStatement } from '@babel/types';
import { type Call, isMember, type Member, memberName, type Node, unwrap } from '../../ast.ts';
import { isPromiseMethod, mayChangeInstance, takesUrl } from '../../guesses/methods.ts';
import { Effect } from '../../tables/effects.ts';
import { GLOBALS } from '../../tables/globals.ts';
import { memberOf } from '../../tables/known.ts';
import { METHODS, MUTATING_METHODS } from '../../tables/methods.ts';
import { type Change, rootOf } from '../changes.ts';
import { type FileScopes, type FunctionInfo, lookUp, type Scope } from '../scopes.ts';

const COPYING_SYNTAX = /^(Array|Object|New|Call)Expression$/;

export class ChangeLog {
  private readonly found: Change[] = [];
  /** The last expression that was seen to give a promise. */
  awaited: Node | undefined;
  /** The functions that run at once while the module loads. */
  private readonly loading = new Set<Node>();

  constructor(private readonly walk: { file: FileScopes; scope: Scope; self: Node | undefined }) {}

  alias(name: string, source: Node): void {
    const { scope, self } = this.walk;
    this.found.push({ kind: 'alias', name, scope, self, source });
  }

  mutate(object: Node, isDoubtful = false): void {
    const root = rootOf(object);
    const { file, scope, self } = this.walk;
    if (root.type === 'ThisExpression' && self) {
      if (self.type === 'Identifier') this.mutate(self);
      else file.stateful.add(self);
    } else if (root.type === 'Identifier' && scope.owner)
      this.found.push({ kind: isDoubtful ? 'doubtful' : 'mutation', name: root.name, scope });
  }

  /** Comes before the walk over the call's parts. */
  call(call: Call, callee: Node): void {
    if (isMember(callee)) this.method(call, callee);
    else if (!this.walk.scope.owner) this.loading.add(callee);
    else if (callee.type === 'Identifier')
      this.found.push({ kind: 'call', name: callee.name, scope: this.walk.scope, call });
  }

  private method(call: Call, callee: Member): void {
    const name = memberName(callee) ?? '';
    const { object } = callee;
    const [first] = call.arguments;
    if (isPromiseMethod(name)) this.awaited = unwrap(object);
    else if (mayChangeInstance(name)) this.mutate(object, true);
    else if (MUTATING_METHODS.has(name))
      this.mutate(object, name === 'delete' && (this.awaited === call || takesUrl(call)));
    if (!first) return;
    if (writesItsArgument(callee)) this.mutate(first);
    const { scope, self } = this.walk;
    if (!scope.owner && (name === 'forEach' || name === 'reduce')) this.loading.add(first);
    if (METHODS.get(name)?.callback) this.found.push({ kind: 'each', name, scope, self, call, list: object });
  }

  /** Comes after the walk over a statement of a block. */
  statement({ expression }: ExpressionStatement): void {
    if (expression.type !== 'AssignmentExpression' || expression.operator !== '=') return;
    const { left, right } = expression;
    if (left.type === 'Identifier' && COPYING_SYNTAX.test(rootOf(right).type))
      this.found.push({ kind: 'copy', name: left.name, scope: this.walk.scope });
  }

  /**
   * What the module does while it loads is over before anything renders. That holds for a function that it runs at
   * once, unless that may be storing functions or instances, whose state nothing else would follow.
   */
  afterLoading(): Change[] {
    const { functions } = this.walk.file;
    const plain = new Set<FunctionInfo | undefined>();
    for (const node of this.loading) {
      const info = functions.get(node);
      const callsOwn = info?.calls.some(({ name, scope }) => lookUp(scope, name));
      if (info && !callsOwn && !info.node.async && !info.node.generator) plain.add(info);
    }
    if (plain.size === 0) return this.found;
    for (const { parent } of functions.values()) plain.delete(parent);
    return this.found.filter(({ scope }) => !plain.has(scope.owner));
  }
}

/** `Object.assign` and its like. */
function writesItsArgument(callee: Member): boolean {
  const { object } = callee;
  const known = object.type === 'Identifier' && Object.hasOwn(GLOBALS, object.name) ? GLOBALS[object.name] : undefined;
  return !!((memberOf(known, memberName(callee) ?? '')?.call?.params[0] ?? 0) & Effect.MUTATE);
}
