// Which parts of a hook's result would be new on each call, if it were not compiled?
import { startsWithPath } from '../../link/relays.ts';
import type { PartPath, Paths, Relay } from '../../link/summary.ts';
import { isLiteral } from '../../lower/ir.ts';
import type { Inference } from '../facts.ts';
import type { Renewals } from './renewals.ts';
import { isPrimitiveAt, keepsItsFields, type Part, partsOfLiteral, sourcesOfPart } from './sources.ts';

/** Of a larger result, the rest is not looked at. */
const MOST_NAMES = 64;

/** The result itself and its own parts count. One that is a primitive at times is new all the same. */
export function findNewResults(inference: Inference, renewals: Renewals): Paths {
  const frame = { inference };
  const results = inference.unit.values.flatMap(({ op, operands }) => (op === 'return' ? operands : []));
  const sourcesAt = (path: PartPath): (Part | undefined)[] =>
    results.flatMap((value) => sourcesOfPart({ frame, value, path }) ?? [undefined]);
  const namesIn = ({ value }: Part): string[] =>
    value.op === 'call'
      ? renewals.ofUser(value, inference, 'gives').direct.flatMap((path) => path[0] ?? [])
      : partsOfLiteral(value).flatMap(([, name]) => name);
  const names = new Set(sourcesAt([]).flatMap((source) => (source ? namesIn(source) : [])));

  const paths: Paths = { direct: [], relays: [] };
  for (const path of [[], ...[...names].slice(0, MOST_NAMES).map((name) => [name])]) {
    const objects = sourcesAt(path).filter((source) => !source || !isPrimitiveAt(source));
    const [first] = objects;
    if (first && objects.every((each) => each && (isNew(each) || renewals.isGivenNew(each)))) paths.direct.push(path);
    if (first?.value.op !== 'call' || objects.length > 1) continue;
    const relays = relaysFor(path, first.path, renewals.ofUser(first.value, inference, 'gives'));
    if (relays.length > 0 && keepsItsFields(first)) paths.relays.push(...relays);
  }
  return paths;
}

/** The part at `path` is that at `inner` of another hook's result. */
const relaysFor = (path: PartPath, inner: PartPath, { relays }: Paths): Relay[] =>
  relays.flatMap(({ own, to, their }) => {
    if (startsWithPath(inner, own)) return { own: path, to, their: their.concat(inner.slice(own.length)) };
    return startsWithPath(own, inner) ? { own: path.concat(own.slice(inner.length)), to, their } : [];
  });

/** A call may give the same object each time, as `filter` of an immutable list does. */
function isNew({ frame: { inference }, value, path }: Part): boolean {
  const isRest = value.op === 'rest' && !!inference.allocations[value.id];
  return path.length === 0 && (isLiteral(value) || isRest);
}
