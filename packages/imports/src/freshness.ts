// Decides when what is known of the disk is checked again. To check all of it for each compile would cost more than compiling.

/** Something that was read from the disk. */
export interface Fact {
  /** Reads it again if need be, and updates whatever rests on it. */
  check(): void;
}

const RECENT_MS = 60_000;
/** A new checkout is recent as a whole. */
const MOST_RECENT = 32;
/** A check takes a few microseconds, so these keep each kind of sweep to a few percent of a build. */
const WINDOW_MS_PER_FACT = 0.5;
const CREDIT_PER_COMPILE = 8;
const SHORTEST_WINDOW_MS = 100;
const MOST_CREDIT = 50_000;

const facts = new Set<Fact>();
/** With the time of each one's change. The last that was noticed comes last. */
const recent = new Map<Fact, number>();
const compiledSinceSweep = new Set<string>();
let sweptAt = performance.now();
let credit = MOST_CREDIT;
let round = 0;

export function remember(fact: Fact): void {
  facts.add(fact);
}

export function forget(fact: Fact): void {
  facts.delete(fact);
  recent.delete(fact);
}

/** What has just changed is the likeliest to change again, so it is checked for each compile. */
export function noteChange(fact: Fact, changedAt: number): void {
  if (Date.now() - changedAt > RECENT_MS) return;
  recent.delete(fact);
  recent.set(fact, changedAt);
  if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value!);
}

/** The checks of one round see one state of the disk, and may share their work. */
export const currentRound = (): number => round;

export function check(some: Iterable<Fact>): void {
  round++;
  for (const fact of Array.from(some)) if (facts.has(fact)) fact.check();
}

export function sweep(): void {
  check(facts);
  compiledSinceSweep.clear();
  sweptAt = performance.now();
}

export function refreshFor(file: string): void {
  credit = Math.min(credit + CREDIT_PER_COMPILE, MOST_CREDIT);
  // Mostly, a file is compiled again because something has changed. But Next compiles each file for several layers.
  if (compiledSinceSweep.has(file) && credit >= facts.size) {
    credit -= facts.size;
    sweep();
  } else if (performance.now() - sweptAt > Math.max(SHORTEST_WINDOW_MS, facts.size * WINDOW_MS_PER_FACT)) sweep();
  else if (recent.size > 0) {
    const now = Date.now();
    for (const [fact, changedAt] of recent) if (now - changedAt > RECENT_MS) recent.delete(fact);
    check(recent.keys());
  }
  compiledSinceSweep.add(file);
}
