// With `retainLines`, Babel starts a new line for each node that comes from a later one, and never goes back.
import type * as t from '@babel/types';
import type { Babel } from './apply.ts';

/** The name in a key maps to where the author reads it. If that is further down, it would take what follows it along. */
export function unmapEarlyKeys({ types }: Babel, program: t.Program): void {
  let names: t.Node[] = [];
  types.traverseFast(program, (node) => {
    if (!node.loc) return;
    if (typeof node.start !== 'number') {
      if (types.isIdentifier(node) || types.isLiteral(node)) names.push(node);
      return;
    }
    for (const name of names) if (name.loc!.start.line > node.loc.start.line) name.loc = null;
    names = [];
  });
}
