import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { type Fact, noteChange, remember } from './freshness.ts';

/** Two writes within one tick of a file system's clock leave the same times. Some only count in seconds. */
const tickOf = ({ ctimeMs }: Stats): number => (ctimeMs % 1000 === 0 ? 2000 : 50);

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export const statsOf = (path: string): Stats | undefined => attempt(() => statSync(path, { throwIfNoEntry: false }));

const isSame = (a: Stats | undefined, b: Stats | undefined): boolean =>
  a && b ? a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino : a === b;

/** The text of a file, or the names in a folder, as of the last check. */
export class Tracked implements Fact {
  content: string | undefined;
  private stats: Stats | undefined;
  /** Whether a later write is sure to show in `stats`. */
  private isSettled = false;

  constructor(
    private readonly path: string,
    private readonly onChange: () => void,
  ) {
    this.read();
    remember(this);
  }

  check(): void {
    const before = this.content;
    this.read();
    if (this.content !== before) this.onChange();
  }

  private read(): void {
    const { path } = this;
    const stats = statsOf(path);
    const isUnchanged = isSame(stats, this.stats);
    if (isUnchanged && this.isSettled) return;
    if (!isUnchanged) noteChange(this, stats?.mtimeMs ?? Date.now());
    this.stats = stats;
    this.isSettled = !stats || Math.abs(Date.now() - stats.ctimeMs) > tickOf(stats);
    if (stats?.isFile()) this.content = attempt(() => readFileSync(path, 'utf8'));
    else this.content = stats?.isDirectory() ? attempt(() => readdirSync(path).join('/')) : undefined;
  }
}
