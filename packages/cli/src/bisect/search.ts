// Which functions have to opt out? Those that fail when compiled together are a conflict, and one of each must go.

export interface Trials<T> {
  /** Whether the command fails with only these compiled. */
  failsWith(compiled: readonly T[]): Promise<boolean>;
  /** Compiles all but these. If the command fails, gives what was compiled. */
  suspectsWithout(leftOut: readonly T[]): Promise<T[] | undefined>;
}

export interface Verdict<T> {
  /** The command passes once these have opted out. */
  culprits: T[];
  conflicts: T[][];
}

/** A set that fails, and would not without any one of its members. The suspects fail, and the empty set passes. */
async function conflictAmong<T>(suspects: readonly T[], trials: Trials<T>): Promise<T[]> {
  const needed: T[] = [];
  do {
    let [passing, failing] = [0, suspects.length];
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      if (await trials.failsWith([...needed, ...suspects.slice(0, middle)])) failing = middle;
      else passing = middle;
    }
    needed.push(suspects[passing]);
    suspects = suspects.slice(0, passing);
  } while (suspects.length > 0 && !(await trials.failsWith(needed)));
  return needed;
}

/** The smallest set with a member of each conflict, if there is one of at most `most`. */
function smallestCover<T>(conflicts: readonly T[][], most: number): T[] | undefined {
  if (conflicts.length === 0) return [];
  if (most <= 0) return undefined;
  const [first, ...rest] = conflicts;
  const shared = first.filter((member) => rest.some((conflict) => conflict.includes(member)));
  let best: T[] | undefined;
  for (const member of shared.length > 0 ? shared : first.slice(0, 1)) {
    const open = rest.filter((conflict) => !conflict.includes(member));
    const others = smallestCover(open, best ? best.length - 2 : most - 1);
    if (others) best = [member, ...others];
  }
  return best;
}

/** Gives nothing if the command fails where no function is left to blame. */
export async function search<T>(first: T[], trials: Trials<T>): Promise<Verdict<T> | undefined> {
  const conflicts: T[][] = [];
  for (let suspects = first; suspects.length > 0;) {
    conflicts.push(await conflictAmong(suspects, trials));
    const culprits = smallestCover(conflicts, conflicts.length)!;
    const left = await trials.suspectsWithout(culprits);
    if (!left) return { culprits, conflicts };
    suspects = left;
  }
  return undefined;
}
