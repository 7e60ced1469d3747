// Puts what the search has found into words.
import type { CachedValue } from '@automemo/core-ir';
import type { MetFunction } from '@automemo/transform';
import { oneLine, placeOf } from '../format.ts';
import { shown } from '../paths.ts';
import { colors, print } from '../terminal.ts';
import { cachingOf, count, labelOf } from '../words.ts';
import type { Verdict } from './search.ts';

const MOST_VALUES = 5;

export const titleOf = ({ file, loc, name }: MetFunction): string => `${placeOf(shown(file), loc)}  ${oneLine(name)}`;

/** A cache goes stale where code out of sight reads more than it is given: in a call, or else in a child. */
function suspicionOf({ kind, name }: CachedValue): number {
  if (kind === 'call' || kind === 'statements') return 2;
  return kind === 'element' && /^<([^a-z>]|.*\.)/.test(name) ? 1 : 0;
}

function printValues({ cached }: MetFunction): void {
  const likely = cached.filter((value) => suspicionOf(value) > 0);
  const values = (likely.length > 0 ? likely : cached).toSorted((a, b) => suspicionOf(b) - suspicionOf(a));
  if (values.length === 0) return print('  It caches nothing itself, but the functions that use it rely on it.');
  print('  Likely causes:');
  for (const value of values.slice(0, MOST_VALUES))
    print(`    ${colors.dim(`line ${value.loc.start.line}`)}  ${oneLine(`${labelOf(value)}: ${cachingOf(value)}`)}`);
  if (values.length > MOST_VALUES) print(colors.dim(`    and ${values.length - MOST_VALUES} more`));
}

export function printVerdict({ culprits, conflicts }: Verdict<MetFunction>, total: number, runs: number): void {
  print(`The command passes with ${culprits.length} of ${count(total, 'function')} opted out (${count(runs, 'run')}).`);
  for (const culprit of culprits) {
    print('', colors.bold(titleOf(culprit)));
    printValues(culprit);
    for (const conflict of conflicts.filter((each) => each.length > 1 && each.includes(culprit))) {
      const others = conflict.filter((other) => other !== culprit);
      print('  It fails together with:', ...others.map((other) => `    ${titleOf(other)}`));
    }
  }
}
