import type { Value, ValueOf } from '../../lower/ir.ts';
import type { Study } from '../study.ts';
import type { PoolKind, Region } from '../types.ts';
import { goesStraightToReact } from './children.ts';
import { hasKey } from './places.ts';
import { hasSeveralCalls, mayRecurse } from './pools.ts';
import { mapsToObjects, runsInPlace } from './sites.ts';

/** The callback of a list, as the function around it sees it. */
export interface Outside {
  owner: Study;
  callback: Value;
  /** It makes rows, and does not just run once in place. */
  isRow: boolean;
  /** It, or code around it, makes rows. */
  isInRow: boolean;
  /** No component but their own gets to see the props of its elements. */
  isUnseen: boolean;
  /** It makes an object for each item, which nothing changes afterwards. */
  makesObjects: boolean;
  pool: PoolKind | undefined;
  /** Two of its calls may get the same cache. */
  sharesCaches: boolean;
  /** A call of it may start before another has ended, with the same cache. */
  mayRecurse: boolean;
  /** It, or code around it, is a function that is handed on. */
  isLent: boolean;
  /** Its rows, or those around it, can move. */
  hasPlace: boolean;
  /** The region that holds the whole list. */
  region: Region | undefined;
}

/** The hold of the list's callback on a variable that a row reads. */
export const holderOf = ({ outside }: Study, { id }: Value): Value | undefined =>
  id < 0 ? outside?.callback.operands[-1 - id] : undefined;

/** `site` is the expression that makes the list, or with a `pool` the function itself. */
export function outsideOf(
  owner: Study,
  callback: ValueOf<'closure'>,
  site: Value,
  pool: PoolKind | undefined,
): Outside {
  const { inference, outside, terms, result } = owner;
  const { values, params } = callback.data;
  const isRow = !!pool || !runsInPlace(inference, callback);
  const isKeyed = values.some(hasKey);
  const takesItems = isRow && (!pool || params.length > 0);
  // A function without parameters is only called again when it is new.
  const isCachedWhole = !pool || (pool === 'local' && !takesItems);
  const canMove = (pool ? isKeyed : isRow) || !!outside?.hasPlace || !!site.block.loop;
  return {
    owner,
    callback,
    pool,
    isRow,
    makesObjects: !pool && mapsToObjects(inference, callback),
    isInRow: takesItems || !!outside?.isInRow || !!site.block.loop,
    sharesCaches: pool === 'lent' || (pool === 'local' && !isKeyed && hasSeveralCalls(inference, callback)),
    isLent: pool === 'lent' || !!outside?.isLent,
    mayRecurse: pool === 'lent' && mayRecurse(inference, callback),
    hasPlace: pool !== 'lent' && canMove,
    isUnseen: !pool && goesStraightToReact(callback.parent!) && (outside?.isUnseen ?? terms.takesProps),
    region: isCachedWhole ? result.cached.get(site) : undefined,
  };
}
