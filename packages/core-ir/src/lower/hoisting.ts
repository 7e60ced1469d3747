// A function declaration exists from the start of its block, but nothing can tell before it is first mentioned.
// It is made as late as it must be for the variables that it reads to have their values, which are its keys.
import type * as t from '@babel/types';
import type { Node } from '../ast.ts';
import { type Binding, lookUp } from '../discover/scopes.ts';
import type { Builder } from './builder.ts';
import { lowerClosure } from './closures.ts';
import type { Range, StatementList } from './ir.ts';
import { noteRebinding } from './patterns.ts';
import { lowerStatement } from './statements.ts';

export function lowerFunctionDeclaration(builder: Builder, node: t.FunctionDeclaration): void {
  const closure = lowerClosure(builder, node);
  noteRebinding(builder, node.id!.name, closure);
  builder.write(node.id!.name, node.id!, closure, true);
}

export function lowerWithFunctions(builder: Builder, list: StatementList, nodes: readonly Node[]): void {
  const { file, scope } = builder;
  const pending = new Map<Binding | undefined, t.FunctionDeclaration>();
  // Ties the text of each declaration to the point where it is made.
  const ties = new Map<Node, Range>();
  for (const node of nodes) {
    if (node.type !== 'FunctionDeclaration') continue;
    pending.set(lookUp(scope, node.id!.name), node);
    ties.set(node, { first: Infinity, last: -1 });
  }

  const mentionsOf = (node: Node): (Binding | undefined)[] => {
    const { from, to } = file.spans.get(node)!;
    return file.references.slice(from, to).map((reference) => lookUp(reference.scope, reference.name));
  };
  const tie = (node: Node): void => {
    const range = ties.get(node)!;
    range.last = builder.emit('mark', node, [], range).id;
    range.first = Math.min(range.first, range.last);
  };
  const create = (binding: Binding | undefined): void => {
    const node = pending.get(binding);
    if (!node) return;
    pending.delete(binding);
    mentionsOf(node).forEach(create);
    builder.inStatement(node, 'creation', list, () => {
      tie(node);
      lowerFunctionDeclaration(builder, node);
    });
  };

  for (const node of nodes) {
    if (node.type !== 'FunctionDeclaration') {
      if (pending.size > 0) mentionsOf(node).forEach(create);
      lowerStatement(builder, node, list);
      continue;
    }
    builder.inStatement(node, 'source', list, () => tie(node));
    const own = lookUp(scope, node.id!.name);
    const isReady = (binding: Binding | undefined): boolean =>
      !binding || binding === own || !builder.owns(binding) || (!binding.assigned && !!builder.definitionOf(binding));
    if (mentionsOf(node).every(isReady)) create(own);
  }
}
