const LONGEST_MS = 2000;

let startedAt: number | undefined;

/** Throws once loops have kept the frame from doing anything else for too long. */
export function guardLoop(): void {
  if (startedAt === undefined) {
    startedAt = Date.now();
    setTimeout(() => (startedAt = undefined));
  } else if (Date.now() - startedAt > LONGEST_MS) {
    throw new RangeError(`A loop ran for more than ${LONGEST_MS / 1000} seconds, and was stopped.`);
  }
}
