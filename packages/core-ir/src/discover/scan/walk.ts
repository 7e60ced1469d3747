// Where the walk over a file stands, and what it has found.
import type { Call, Node } from '../../ast.ts';
import type { FileScopes, FunctionInfo, Scope } from '../scopes.ts';
import { ChangeLog } from './change-log.ts';

export const newScope = (parent: Scope | undefined, owner: FunctionInfo | undefined): Scope => ({
  parent,
  owner,
  bindings: undefined,
});

export class Walk {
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

  postpone(cut: Node, walk: () => void): void {
    const { scope, hoistTo, self } = this;
    if (scope.owner) scope.owner.dynamic ??= cut;
    this.postponed.push(() => {
      Object.assign(this, { scope, hoistTo, self, cut });
      walk();
    });
  }
}
