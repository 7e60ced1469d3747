// A memo whose dependency list omits something may still work, because a parent or a hook makes one of its items anew:
//   const Weight = ({ amount, format }) => useMemo(() => amount + format.unit, [format]);
//   <Weight amount={amount} format={{ unit: 'kg' }} />
// A parent leaves such a value uncached. What a hook gives is cached for all its callers, so there the list is changed.
import type { Node } from '../../ast.ts';
import type { Binding, FunctionInfo } from '../../discover/scopes.ts';
import type { Renewal } from '../../link/summary.ts';
import { isLiteral, type Value } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { isPrimitive } from '../../tables/signatures.ts';
import { factOf, type Inference } from '../facts.ts';
import type { Frame, Site } from '../frames.ts';
import type { ModuleFacts } from '../module/index.ts';
import { isOfMemo, omissionsOf } from '../omissions.ts';
import { mayBeMade, type Part, sourcesOfPart } from './sources.ts';

/** What incomplete lists, of one function and of those that it uses, need new on each render. */
export interface Reliance {
  /** What the function makes itself, for another's list. */
  made: Set<Node>;
  /** The items of its own lists that a hook makes. */
  items: Set<Node>;
  needs: Renewal['needs'];
}

/** A part that has to be new whenever it would be without a compiler. */
interface Wish extends Part {
  /** What a function makes for a list of its own needs less: it is keyed on what that omits. */
  isForOther: boolean;
  /** The value is an item of a list. */
  isItem: boolean;
}

function wishesOfList({ frame, value: call }: Site, isForOther: boolean): Wish[] {
  const list = call.operands[2];
  const items = list?.op === 'array' ? list.operands : [];
  return items.map((value) => ({ frame, value, path: [], isForOther, isItem: true }));
}

const NO_RELIANCE: Reliance = { made: new Set(), items: new Set(), needs: [] };

const isSamePath = (one: readonly string[], other: readonly string[]): boolean => one.join() === other.join();

export class Renewals {
  private readonly reliances = new Map<FunctionInfo, Reliance>();
  private readonly results = new Map<FunctionInfo, Renewal['gives']>();

  constructor(private readonly module: ModuleFacts) {}

  of(binding: Binding): Renewal | undefined {
    const candidate = this.module.compiledIn(binding);
    if (!candidate) return undefined;
    const { needs } = this.relianceOf(candidate.info);
    const isBareHook = candidate.kind === 'hook' && this.module.isFunction(binding);
    const gives = isBareHook ? this.newResultsOf(candidate.info) : [];
    return needs.length + gives.length > 0 ? { needs, gives } : undefined;
  }

  /** Of an element's component, or of the hook that a call runs. */
  private ofUser(user: Value, { acts, reactHooks }: Inference): Renewal | undefined {
    const { op, data, id, operands } = user;
    const isHook = op === 'call' && !!(acts[id] & Act.HOOK) && !reactHooks.has(user) && data.method === undefined;
    if (!isHook && (op !== 'element' || data.host)) return undefined;
    const [binding, use] = this.module.surroundings.useOf(operands[0]);
    return use ? this.module.imports.renewalOf(use) : binding && this.of(binding);
  }

  relianceOf(info: FunctionInfo): Reliance {
    if (!this.reliances.has(info)) {
      // A component may render itself.
      this.reliances.set(info, NO_RELIANCE);
      const frame = { inference: this.module.inferenceOf(info) };
      // An effect is left alone: it may only settle because what it lists is stable.
      const own = omissionsOf(frame.inference).filter(
        ({ call, missing }) => missing.length > 0 && isOfMemo(frame.inference, call),
      );
      const wishes = own.flatMap(({ call }) => wishesOfList({ frame, value: call }, false));
      this.addWishesOfOthers(wishes, frame);
      if (wishes.length > 0) this.reliances.set(info, this.follow(wishes));
    }
    return this.reliances.get(info)!;
  }

  private addWishesOfOthers(wishes: Wish[], frame: Frame): void {
    const { inference } = frame;
    for (const value of inference.unit.values) {
      if (value.op === 'closure')
        this.addWishesOfOthers(wishes, { inference: inference.inner.get(value)!, outer: { frame, closure: value } });
      if (value.op !== 'element' && value.op !== 'call') continue;
      for (const [position, ...path] of this.ofUser(value, inference)?.needs ?? []) {
        const given = value.op === 'call' ? value.operands[Number(position) + 1] : position === '0' && value;
        if (given) wishes.push({ frame, value: given, path, isForOther: true, isItem: false });
      }
    }
  }

  private follow(wishes: Wish[]): Reliance {
    const reliance: Reliance = { made: new Set(), items: new Set(), needs: [] };
    const memos = new Set<string>();
    for (const wish of wishes) {
      const { isForOther, isItem } = wish;
      for (const source of sourcesOfPart(wish) ?? []) {
        const { frame, value, path } = source;
        if (value.op === 'param' && !frame.outer) {
          const need = [String(value.data), ...path];
          if (!reliance.needs.some((other) => isSamePath(other, need))) reliance.needs.push(need);
        } else if (isOfMemo(frame.inference, value)) {
          // It is new whenever one of its own items is.
          if (!memos.has(`${value.id} ${isForOther}`)) wishes.push(...wishesOfList(source, isForOther));
          memos.add(`${value.id} ${isForOther}`);
        } else if (isItem && this.isGivenNew(source)) reliance.items.add(wish.value.node);
        else if (isForOther && path.length === 0 && mayBeMade(frame.inference, value)) reliance.made.add(value.node);
      }
    }
    return reliance;
  }

  private isGivenNew({ frame, value, path }: Part): boolean {
    return value.op === 'call' && !!this.ofUser(value, frame.inference)?.gives.some((each) => isSamePath(each, path));
  }

  /** The result, and those of its own parts, that are new on each call unless they are primitives. */
  private newResultsOf(info: FunctionInfo): Renewal['gives'] {
    let found = this.results.get(info);
    if (found) return found;
    this.results.set(info, []);
    const frame = { inference: this.module.inferenceOf(info) };
    const results = frame.inference.unit.values.flatMap(({ op, operands }) => (op === 'return' ? operands : []));
    const sourcesAt = (path: string[]): (Part | undefined)[] =>
      results.flatMap((value) => sourcesOfPart({ frame, value, path }) ?? [undefined]);
    const names = new Set(sourcesAt([]).flatMap((source) => (source ? this.namesOf(source) : [])));
    found = [[], ...[...names].map((name) => [name])].filter((path) => {
      const objects = sourcesAt(path).filter((source) => !source || !isPrimitiveAt(source));
      return objects.length > 0 && objects.every((source) => source && (isNew(source) || this.isGivenNew(source)));
    });
    this.results.set(info, found);
    return found;
  }

  private namesOf({ frame, value }: Part): string[] {
    if (value.op === 'object') return value.data.names.filter((name) => name !== '' && name !== '...');
    if (value.op === 'array') return value.operands.map((_, index) => String(index));
    return this.ofUser(value, frame.inference)?.gives.flat() ?? [];
  }
}

const isPrimitiveAt = ({ frame, value }: Part): boolean => isPrimitive(factOf(frame.inference, value).type);

/** Unknown code may give the same object each time. */
function isNew({ frame: { inference }, value, path }: Part): boolean {
  const { type, objects } = factOf(inference, value);
  const isOwn = objects.length === 1 && objects[0] === inference.allocations[value.id];
  return path.length === 0 && (isLiteral(value) || (isOwn && type !== 'unknown'));
}
