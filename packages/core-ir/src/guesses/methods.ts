// What the name of a method says where the type of its receiver is unknown. What the built-in methods do is in
// `tables/methods.ts`. A name in that table is trusted on any receiver, unless `isAmbiguousMethod` has it too.
import { type Call, type Node, stringValue } from '../ast.ts';
import { CLOCK_METHODS } from '../tables/clocks.ts';
import type { Signature } from '../tables/signatures.ts';

const ARRAY_MUTATORS = new Set(['sort', 'reverse', 'splice', 'unshift', 'shift', 'fill', 'copyWithin']);

/**
 * `items.reverse()` changes an array. Immutable maps, dates and routers have `set`, `add` and `push` too.
 * @fixture keys/sort-in-place
 */
export const changesOnlyArrays = (method: string): boolean => ARRAY_MUTATORS.has(method);

/**
 * `queue.push(job)` may well change a list, or else be a router's.
 * @fixture volatile/state-changed-through-a-helper
 */
export const mayResizeList = (method: string): boolean => method === 'push' || method === 'pop';

/**
 * `form.append(name, file)` changes a `FormData`, and `day.setHours(0)` a `Date`. Props have these names too.
 * @fixture volatile/module-objects-changed-indirectly
 */
export const mayChangeInstance = (method: string): boolean =>
  /^(append|abort|set(UTC)?(Time|FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds))$/.test(method);

/**
 * `api.get(url)` need not be a Map's.
 * @fixture guesses/get-of-a-client
 */
export const isAmbiguousMethod = (method: string): boolean =>
  method === 'get' || method === 'keys' || method === 'values' || method === 'entries';

/**
 * A column's `sort(a, b, direction)` and lodash's `_.reduce(list, add, [])` are no array's.
 * @fixture guesses/sort-of-a-column
 */
export const hasTooManyArguments = (method: string, { callback }: Signature, count: number): boolean =>
  method === 'sort' ? count > 1 : callback?.results === 'reduced' && count > 2;

const ITEM_METHODS = new Set(['get', 'find', 'findLast', 'at', 'values', 'entries']);

/**
 * `cache.get(id).seen = true` changes what `cache` holds.
 * @fixture guesses/item-of-a-module-map-changes
 */
export const givesItems = (method: string): boolean => ITEM_METHODS.has(method);

const ROW_METHODS = new Set(['map', 'flatMap', 'forEach', 'from']);

/**
 * The callback of `items.map((item) => <Row />)` runs at once, for each row.
 * @fixture rows/map-rows-with-inline-handler
 */
export const makesRows = (method: string): boolean => ROW_METHODS.has(method);

/**
 * `() => save().then(close)` is like an async function: no render waits for what it gives.
 * @fixture guesses/function-that-gives-a-promise
 */
export const isPromiseMethod = (method: string): boolean =>
  method === 'then' || method === 'catch' || method === 'finally';

/**
 * `const text = JSON.stringify(filter)` is in a dependency list to show a change in place.
 * @fixture guesses/list-has-the-text-of-a-value
 */
export const givesTextOfContent = (method: string): boolean =>
  method === 'stringify' || method === 'join' || method === 'toString';

/**
 * In `api.delete('/users/' + id)` the slash shows that `api` is no Map.
 * @fixture volatile/request-is-no-change
 */
export function takesUrl({ arguments: [first] }: Call): boolean {
  const hasSlash = (node: Node): boolean =>
    node.type === 'BinaryExpression'
      ? hasSlash(node.right) || hasSlash(node.left)
      : node.type === 'TemplateLiteral'
        ? node.quasis.some(({ value }) => value.raw.includes('/'))
        : !!stringValue(node)?.includes('/');
  return !!first && hasSlash(first);
}

/**
 * `date.fromNow()` and `date.isBefore()` read the clock, whatever `date` is.
 * @fixture guesses/method-reads-the-clock
 */
export const mayReadClock = (method: string, argumentCount: number): boolean =>
  argumentCount < (CLOCK_METHODS.get(method) ?? 0);
