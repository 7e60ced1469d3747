// No region spans a hook call, so a list that is made above one and may be changed below it has no cache:
//   const names = pets.map(nameOf);  const [open] = useState();  const wide = isWide(names);
// If the code below gets a copy, each side has its own.
import type { Node } from '../ast.ts';
import type { Binding } from '../discover/scopes.ts';
import { factOf, type Inference } from '../infer/facts.ts';
import { type Statement, type Value, variableOf } from '../lower/ir.ts';
import { METHODS } from '../tables/methods.ts';
import type { Regions } from './types.ts';

export interface Copies {
  /** By the statement that first mentions them. */
  before: Map<Node, Binding[]>;
  /** The expressions that make these lists. The copies are only worth it if one of them is then cached. */
  originals: Node[];
}

const isNewList = (inference: Inference, value: Value): boolean =>
  value.op === 'call' &&
  factOf(inference, value).type === 'array' &&
  METHODS.get(value.data.method ?? '')?.makes === 'shallow';

const outermost = (statement: Statement): Statement => (statement.parent ? outermost(statement.parent) : statement);

export function copiesFor({ inference, uncached }: Regions): Copies | undefined {
  const { values, body } = inference.unit;
  const copies: Copies = { before: new Map(), originals: [] };
  for (const [value, { reason }] of uncached) {
    const assign = values[value.id + 1];
    if (reason !== 'spans-hook' || !isNewList(inference, value) || assign?.op !== 'assign') continue;
    const { data: binding, statement } = assign;
    if (binding.init !== value.node || binding.assigned || statement.list !== body) continue;
    const mention = values.find((each) => variableOf(each) === binding);
    const user = mention && outermost(mention.statement);
    const isBetween = ({ id }: Value): boolean => assign.id < id && id < user!.first;
    if (user?.kind !== 'source' || !inference.hookCalls.some(isBetween)) continue;
    copies.before.set(user.node, [...(copies.before.get(user.node) ?? []), binding]);
    copies.originals.push(value.node);
  }
  return copies.originals.length > 0 ? copies : undefined;
}

export const areCachedIn = ({ cached }: Regions, { originals }: Copies): boolean =>
  [...cached.keys()].some(({ node }) => originals.includes(node));
