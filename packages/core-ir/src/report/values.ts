// What is cached in a function, and what is not.
import { isPair } from '../ast.ts';
import type { Frame } from '../infer/frames.ts';
import type { Host } from '../link/host.ts';
import type { Value } from '../lower/ir.ts';
import { nameOf, printKeys, printPath } from '../regions/print.ts';
import { runsInPlace } from '../regions/rows/sites.ts';
import type { List, Obstacle, Region, Regions } from '../regions/types.ts';
import { METHODS } from '../tables/methods.ts';
import { abridge } from '../text.ts';
import { Hits } from './hits.ts';
import { type Inputs, inputsOf } from './inputs.ts';
import type { Obstacles } from './obstacles.ts';
import type { CachedValue, FunctionReport, ValueKind, ValueReport } from './types.ts';

type Values = Pick<FunctionReport, 'cached' | 'uncached'>;

/** One function: the component or hook, or one in it that has caches. */
interface Level {
  regions: Regions;
  frame: Frame;
  hits: Hits;
  inputs: Inputs;
  within: ValueReport['within'];
  outer: Level | undefined;
}

const kindOf = ({ op }: Value): ValueKind =>
  op === 'element' || op === 'closure' || op === 'call' ? op : op === 'rest' || op === 'param' ? 'fields' : 'object';

/** A method is a part of its object, and the callback of an array method a part of its call. */
const isShown = ({ op, place, parent }: Value): boolean =>
  op !== 'cell' &&
  op !== 'mark' &&
  !(
    op === 'closure' &&
    parent &&
    (!place || (parent.op === 'call' && METHODS.get(parent.data.method ?? '')?.callback))
  );

/** Nothing can be done about a parameter's default, and seldom does anything compare it. */
const isNoise = ({ statement }: Value, { reason }: Obstacle): boolean =>
  reason === 'stays-in-place' && statement.kind === 'params';

function levelOf({ callback, pool, regions }: List, outer: Level, host: Host): Level {
  const operands = pool ? [] : callback.parent!.operands;
  const list = operands[operands.indexOf(callback) - 1];
  const runsOnce = pool ? pool === 'memo' : runsInPlace(outer.regions.inference, callback);
  return {
    regions,
    frame: { inference: regions.inference, outer: { frame: outer.frame, closure: callback } },
    hits: new Hits(regions, { hits: outer.hits, callback }),
    inputs: inputsOf(regions, host, { inputs: outer.inputs, callback, list }),
    within: runsOnce ? outer.within : pool ? 'function' : 'list',
    outer,
  };
}

function describerOf({ regions, inputs, within }: Level, host: Host): (value: Value) => ValueReport {
  const variables = new Map(
    regions.inference.unit.values.flatMap((value) =>
      value.op === 'assign' ? [[value.operands[0], value.data.name] as const] : [],
    ),
  );
  return (value) => {
    const { node } = value;
    const tag =
      node.type === 'JSXElement'
        ? `<${host.text(node.openingElement.name)}>`
        : node.type === 'JSXFragment'
          ? '<>'
          : undefined;
    return {
      kind: kindOf(value),
      name: tag ?? variables.get(value) ?? abridge(host.text(isPair(node) ? node.key : node)),
      loc: host.locate(node),
      inputs: [...inputs(value)],
      ...(within && { within }),
    };
  };
}

/** The region whose slot holds this one's value. That of a row may be cached with its whole list. */
function holderOf(region: Region, level: Level): { holder: Region; home: Level } {
  let holder = region;
  while (holder.sharedWith) holder = holder.sharedWith;
  let home = level;
  while (holder !== region && home.outer && !home.regions.regions.includes(holder)) home = home.outer;
  return { holder, home };
}

function collect(level: Level, obstacles: Obstacles, host: Host, into: Values): void {
  const { regions, frame, hits } = level;
  const describe = describerOf(level, host);
  const refuse = (value: Value, obstacle: Obstacle): void =>
    void into.uncached.push({ ...describe(value), ...obstacles.explain(frame, value, obstacle) });

  for (const [value, region] of regions.cached) {
    if (!isShown(value) || regions.handlers.has(value)) continue;
    const { miss, guards } = hits.of(region);
    if (miss) {
      refuse(value, miss);
      continue;
    }
    const own = describe(value);
    const { holder, home } = holderOf(region, level);
    const keyed = home !== level || holder.loop !== region.loop ? holder : region;
    const isInRun = region.extent.kind === 'statements' && own.kind !== 'element' && own.kind !== 'closure';
    const unsure = guards.map((key) => (key.path ? printPath(key.path) : nameOf(key.value.node, host)));
    into.cached.push({
      ...own,
      kind: isInRun ? 'statements' : own.kind,
      keys: printKeys(keyed, regions, host),
      perRow: !!holder.loop || home.within === 'list',
      perCall: !holder.loop && home.within === 'function',
      readAgain: region.treatment === 'redo',
      followsPlace: keyed.followsPlace,
      callsLatest: false,
      whilePrimitive: [...new Set(unsure)],
    } satisfies CachedValue);
  }
  for (const value of regions.handlers) {
    const perRow = !!value.block.loop || level.within === 'list';
    const how = { perRow, perCall: !perRow && level.within === 'function', readAgain: false, followsPlace: false };
    into.cached.push({ ...describe(value), kind: 'closure', keys: [], ...how, callsLatest: true, whilePrimitive: [] });
  }
  for (const [value, obstacle] of regions.uncached)
    if (isShown(value) && !regions.handlers.has(value) && !isNoise(value, obstacle)) refuse(value, obstacle);
  for (const list of regions.lists) collect(levelOf(list, level, host), obstacles, host, into);
}

const byPosition = (a: ValueReport, b: ValueReport): number =>
  a.loc.start.offset - b.loc.start.offset || b.loc.end.offset - a.loc.end.offset;

export function reportValues(regions: Regions, obstacles: Obstacles, host: Host): Values {
  const values: Values = { cached: [], uncached: [] };
  const level: Level = {
    regions,
    frame: { inference: regions.inference },
    hits: new Hits(regions),
    inputs: inputsOf(regions, host),
    within: undefined,
    outer: undefined,
  };
  collect(level, obstacles, host, values);
  return { cached: values.cached.sort(byPosition), uncached: values.uncached.sort(byPosition) };
}
