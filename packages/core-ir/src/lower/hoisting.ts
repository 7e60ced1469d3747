// A function declaration exists from the start of its block, but nothing can tell before it is first mentioned.
// It is made as late as it must be for the variables that it reads to have their values, which are its keys.
// So is an empty array or object whose first mention follows a hook call, which its region could not span.
import type * as t from '@babel/types';
import { emptyDeclarator, type Node, unwrap } from '../ast.ts';
import { type Binding, lookUp } from '../discover/scopes.ts';
import { isHookName } from '../guesses/names.ts';
import type { Builder } from './builder.ts';
import { lowerClosure } from './closures.ts';
import { adopt, lowerExpression } from './expressions.ts';
import { NEVER, type Range, type StatementList } from './ir.ts';
import { noteRebinding } from './patterns.ts';
import { lowerStatement } from './statements.ts';

export function lowerFunctionDeclaration(builder: Builder, node: t.FunctionDeclaration): void {
  const closure = lowerClosure(builder, node);
  // A worklet's declaration becomes a `const`, which cannot be assigned.
  if (!closure.data.sealed) noteRebinding(builder, node.id!.name, closure);
  builder.write(node.id!.name, node.id!, closure, true);
}

/** As if `list = list.slice();` stood before the statement. */
export function lowerCopy(builder: Builder, binding: Binding, before: Node, list: StatementList): void {
  const { unit } = builder;
  const { name, node } = binding;
  unit.postponed.set(binding, builder.definitionOf(binding)!.statement.node);
  builder.inStatement(before, 'creation', list, () => {
    const first = builder.values.length;
    const copy = builder.emit('call', node, [builder.read(name, node)], {
      method: 'slice',
      optional: false,
      construct: false,
    });
    unit.copies.set(builder.write(name, before, adopt(builder, copy, first, node, undefined), false), binding);
  });
}

export function lowerOnDemand(builder: Builder, list: StatementList, nodes: readonly Node[]): void {
  const { file, scope } = builder;
  const pending = new Map<Binding | undefined, t.FunctionDeclaration>();
  // Ties the text of each declaration to the point where it is made.
  const ties = new Map<Node, Range>();
  for (const node of nodes) {
    if (node.type !== 'FunctionDeclaration') continue;
    pending.set(lookUp(scope, node.id!.name), node);
    ties.set(node, { first: NEVER, last: -1 });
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
  const postponed = new Map<Binding | undefined, Node>();
  const postpone = (node: Node, index: number): boolean => {
    const declarator = emptyDeclarator(node);
    const binding = declarator && lookUp(scope, declarator.id.name);
    if (!binding || binding.assigned || builder.sealed || builder.holders.has(binding)) return false;
    let passesHook = false;
    for (const later of nodes.slice(index + 1)) {
      const { from, to } = file.spans.get(later)!;
      const references = file.references.slice(from, to);
      if (references.some(({ name }) => name === binding.name)) break;
      passesHook ||= references.some(({ name, call }) => call && isHookName(name));
    }
    if (!passesHook) return false;
    builder.inStatement(node, 'source', list, () =>
      builder.write(binding.name, binding.node, builder.emit('constant', node, [], 'undefined'), true),
    );
    postponed.set(binding, node);
    builder.unit.postponed.set(binding, node);
    return true;
  };
  const create = (binding: Binding | undefined): void => {
    const declaration = postponed.get(binding);
    if (declaration && postponed.delete(binding)) {
      const made = unwrap(emptyDeclarator(declaration)!.init!);
      builder.inStatement(declaration, 'creation', list, () =>
        builder.write(binding!.name, made, lowerExpression(builder, made, undefined), false),
      );
    }
    const node = pending.get(binding);
    if (!node) return;
    pending.delete(binding);
    mentionsOf(node).forEach(create);
    builder.inStatement(node, 'creation', list, () => {
      tie(node);
      lowerFunctionDeclaration(builder, node);
    });
  };

  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'FunctionDeclaration') {
      if (pending.size + postponed.size > 0) mentionsOf(node).forEach(create);
      if (!postpone(node, index)) lowerStatement(builder, node, list);
      continue;
    }
    builder.inStatement(node, 'source', list, () => tie(node));
    const own = lookUp(scope, node.id!.name);
    const isReady = (binding: Binding | undefined): boolean =>
      !binding || binding === own || !builder.owns(binding) || (!binding.assigned && !!builder.definitionOf(binding));
    if (mentionsOf(node).every(isReady)) create(own);
  }
}
