// Counts the changes that the checks find, so that whatever was derived earlier can tell that it is out of date.
let count = 0;
const lastChanges = new Map<string, number>();

/** The file's text has changed, or where one of its imports leads. */
export function recordChange(file: string): void {
  lastChanges.set(file, ++count);
}

export const changeCount = (): number => count;

export const hasChangedSince = (file: string, earlierCount: number): boolean =>
  (lastChanges.get(file) ?? 0) > earlierCount;
