import type { Edit, Plan } from '@automemo/core-ir';
import { inlineRuntime } from '@automemo/inline-runtime';
import type * as babel from '@babel/core';
import type * as t from '@babel/types';
import { blockOf, expressionOf, importOf, statementOf } from './nodes.ts';

/** The Babel that runs the plugin, whose version knows the nodes that it is given. */
export type Babel = Pick<typeof babel, 'types' | 'template'>;

export function applyPlan({ types, template }: Babel, program: babel.NodePath<t.Program>, plan: Plan): void {
  for (const { node, edits } of plan.functions) applyEdits(types, node as t.Node, edits);
  const header = plan.imports.map((each) => importOf(each, plan.format));
  if (plan.react)
    header.splice(0, 1, ...template.statements.ast(inlineRuntime({ ...plan, isTyped: false }).join('\n')));
  program.node.body.unshift(...header, ...plan.preamble.map(statementOf));
}

/** All places are found before any is changed, since an edit may move a node that has one of its own. */
function applyEdits(types: Babel['types'], root: t.Node, edits: readonly Edit[]): void {
  const byNode = new Map<unknown, Edit>(edits.map((edit) => [edit.node, edit]));
  const changes: (() => void)[] = [];
  types.traverseFast(root, (parent) => {
    for (const field of types.VISITOR_KEYS[parent.type]) {
      const content: unknown = Reflect.get(parent, field);
      const children: unknown[] = Array.isArray(content) ? content : [content];
      for (const [index, child] of children.entries()) {
        const edit = byNode.get(child);
        if (edit)
          changes.push(() =>
            children === content ? (children[index] = edited(edit)) : Reflect.set(parent, field, edited(edit)),
          );
      }
    }
  });
  for (const change of changes) change();
  if (byNode.has(root)) edited(byNode.get(root)!);
}

const emptyTuple = (): t.TSTypeAnnotation => ({
  type: 'TSTypeAnnotation',
  typeAnnotation: { type: 'TSTupleType', elementTypes: [] },
});

function edited(edit: Edit): t.Node {
  const node = edit.node as t.Node;
  switch (edit.kind) {
    // Istanbul only counts what has a place in the source.
    case 'replace': {
      const expression = { ...expressionOf(edit.by), loc: node.loc };
      return edit.place === 'jsx' ? { type: 'JSXExpressionContainer', expression } : expression;
    }
    case 'block':
      return { ...blockOf(edit.by), loc: node.loc };
    case 'statements':
      return Object.assign(node, { [node.type === 'SwitchCase' ? 'consequent' : 'body']: edit.by.map(statementOf) });
    case 'unconst':
      return Object.assign(node, { kind: 'let' });
    case 'rest':
      edit.node.params.push({
        type: 'RestElement',
        argument: { type: 'Identifier', name: edit.name },
        typeAnnotation: edit.isTyped ? emptyTuple() : null,
      });
      return node;
  }
}
