import type * as t from '@babel/types';
import type { Node } from '../ast.ts';
import { type Binding, lookUp } from '../discover/scopes.ts';
import type { Builder } from './builder.ts';
import { lowerExpression } from './expressions.ts';
import { isCell, type Loop, NEVER, type Value, type ValueOf } from './ir.ts';
import { lowerPattern } from './patterns.ts';
import { lowerDeclaration, lowerList } from './statements.ts';

export function lowerLoop(builder: Builder, node: t.Loop): void {
  const source = 'right' in node ? lowerExpression(builder, node.right, 'loose') : undefined;
  builder.inScope(node, () => {
    if (node.type === 'ForStatement' && node.init) {
      if (node.init.type === 'VariableDeclaration') lowerDeclaration(builder, node.init);
      else lowerExpression(builder, node.init, undefined);
    }
    const first = builder.values.length;
    const carried = { bindings: new Set<Binding>(), holders: [] as ValueOf<'enclose'>[] };
    const joins = new Map<Binding, Value>();
    builder.carried.push(carried);
    builder.path('loop', () => {
      for (const binding of assignedIn(builder, node)) {
        joins.set(binding, builder.join(binding, [builder.definitionOf(binding)!]));
        // `for (let i ...)` gives each iteration an `i` of its own.
        if (binding.scope !== builder.scope) carried.bindings.add(binding);
      }
      lowerIteration(builder, node, source);
      builder.emit('repeat', node, [], first);
    });
    builder.carried.pop();

    const assignments = builder.assignmentsSince(first);
    for (const [binding, join] of joins) join.operands.push(...(assignments.get(binding) ?? []));
    // A closure sees the assignments of later iterations, wherever they stand.
    for (const { data } of carried.holders) data.lateUntil = Math.max(data.lateUntil, builder.lastId);
  });
}

function assignedIn(builder: Builder, node: Node): Set<Binding> {
  const { from, to } = builder.file.spans.get(node)!;
  const found = new Set<Binding>();
  for (const { name, scope, writes } of builder.file.references.slice(from, to)) {
    const binding = writes ? lookUp(scope, name) : undefined;
    if (binding && builder.owns(binding) && !isCell(binding) && builder.definitionOf(binding)) found.add(binding);
  }
  return found;
}

/** The head of a loop is sealed: it runs many times, and belongs to no row. */
function lowerIteration(builder: Builder, node: t.Loop, source: Value | undefined): void {
  const { block, statement, scope } = builder;
  const { first } = block;
  const lowerHead = (part: Node): Value => builder.sealedIf(true, () => lowerExpression(builder, part, undefined));
  const test = (): void => {
    if ('test' in node && node.test) builder.emit('branch', node, [lowerHead(node.test)], undefined);
  };

  let item: Value | undefined;
  if ('left' in node) {
    const { left } = node;
    const next =
      node.type === 'ForOfStatement'
        ? builder.emit('item', node, [source!], -1)
        : builder.emit('operator', node, [source!], 'in');
    const declares = left.type === 'VariableDeclaration';
    builder.sealedIf(true, () => lowerPattern(builder, declares ? left.declarations[0].id : left, next, declares));
    item = next;
  } else if (node.type !== 'DoWhileStatement') test();

  const body = { node: node.body, statements: [] };
  builder.path('branch', () => {
    const loop: Loop = { first, last: NEVER, statement, body, item, outer: block.loop };
    builder.block.loop = loop;
    const nodes = node.body.type === 'BlockStatement' ? node.body.body : [node.body];
    builder.inScope(node.body.type === 'BlockStatement' ? node.body : node, () => lowerList(builder, body, nodes));
    loop.last = builder.lastId;
  });
  builder.joinSince(first);

  if (node.type === 'DoWhileStatement') test();
  if (node.type === 'ForStatement' && node.update) {
    // The update assigns the next iteration's variables, which this one's closures do not hold.
    for (const binding of scope.bindings?.values() ?? []) builder.holders.delete(binding);
    lowerHead(node.update);
  }
}
