// What is no use as a key? A value that is the same on every render, and one that is new on every render.
import { factOf } from '../../infer/facts.ts';
import { isLeftToItsReader } from '../../infer/trust/called.ts';
import { isLiteral, sourceOf, type Value, variableOf } from '../../lower/ir.ts';
import { Act } from '../../tables/acts.ts';
import { Trait } from '../../tables/traits.ts';
import { holderOf } from '../rows/outside.ts';
import type { Study } from '../study.ts';
import type { Region } from '../types.ts';
import { globalReadsOf, isChangingGlobal } from './globals.ts';

export class Constants {
  private readonly constants = new Map<Value, boolean>();

  constructor(private readonly study: Study) {}

  /** Whether a value is the same on every render, for code at `at`. What is not is reactive. */
  isConstant(value: Value, at: number): boolean {
    value = sourceOf(value);
    if (factOf(this.study.inference, value).traits & Trait.STABLE) return true;
    if (value.op === 'capture') {
      const holder = holderOf(this.study, value);
      return !!holder && this.study.outside!.owner.constants.isConstant(holder, holder.id);
    }
    if (this.mayDiffer(value) || isLeftToItsReader(this.study.inference, value)) return false;
    const region = this.study.result.cached.get(value);
    // Inside a run, its objects are new whenever it runs.
    if (region) return isFixed(region) && region.extent.last < at;
    if (this.study.inference.allocations[value.id] || value.op === 'element') return false;

    let known = this.constants.get(value);
    if (known === undefined) {
      this.constants.set(value, false);
      known = this.isComputedFromConstants(value, at);
      this.constants.set(value, known);
    }
    return known;
  }

  /** Whether a value may be another for the same operands. */
  private mayDiffer(value: Value): boolean {
    const { inference } = this.study;
    if (inference.acts[value.id] & (Act.BARRIER | Act.READS_AGAIN)) return true;
    if (value.op === 'closure') return globalReadsOf(inference, [value], value.block).length > 0;
    // A variable that holds it may be looked into anywhere.
    const isCopied = value.op === 'global' && !value.parent && factOf(inference, value).traits & Trait.MAY_BE_INSTANCE;
    return !!isCopied || isChangingGlobal(inference, value);
  }

  private isComputedFromConstants(value: Value, at: number): boolean {
    // A chain of 2,000 values is not worth the stack: as a key, a constant only costs a comparison.
    const follows = (operand: Value): boolean => at - sourceOf(operand).id < 400 && this.isConstant(operand, at);
    switch (value.op) {
      case 'constant':
      case 'global':
        return true;
      case 'join':
        return !!value.data.test && follows(value.data.test) && value.operands.every(follows);
      case 'member':
      case 'index':
      case 'operator':
      case 'call':
        return value.operands.every(
          (operand) => follows(operand) && !(factOf(this.study.inference, operand).traits & Trait.LIVE),
        );
      default:
        return false;
    }
  }

  /** Whether an expression reads nothing but constants, so that it is no use as a key. */
  readsOnly(part: Value): boolean {
    const values = this.study.inference.unit.values.slice(part.first, part.id + 1);
    return values.every((value) => {
      if (this.mayDiffer(value)) return false;
      if (!variableOf(value)) return true;
      return this.isConstant(value, part.first) && !(factOf(this.study.inference, value).traits & Trait.LIVE);
    });
  }

  isNewObject(value: Value): boolean {
    const { type, objects } = factOf(this.study.inference, value);
    const isOwn = objects.length === 1 && objects[0] === this.study.inference.allocations[value.id];
    return isOwn && (value.op === 'rest' || (value.op === 'call' && type !== 'unknown'));
  }

  /** The value, if it is made anew whenever code at `at` runs, so that a key on it would never match. */
  alwaysNew(definition: Value, at: number): Value | undefined {
    const source = sourceOf(definition);
    if (source.id < 0 || !(isLiteral(source) || this.isNewObject(source))) return undefined;
    const region = this.study.result.cached.get(source);
    if (!region) return source;
    return region.extent.kind === 'statements' && region.extent.last >= at && region.extent.first <= at
      ? source
      : undefined;
  }
}

function isFixed({ keys, byFields, treatment, followsEra, followsPlace, followsDiscards }: Region): boolean {
  const followsMore = byFields || followsEra || followsPlace || followsDiscards;
  return keys.length === 0 && treatment === 'key' && !followsMore;
}
