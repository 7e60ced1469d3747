/** What evaluating a value does, beside making it. */
export const enum Act {
  NONE = 0,
  HOOK = 1 << 0,
  /** It may give another result for the same inputs. */
  VOLATILE = 1 << 1,
  /** It changes something that this render did not make. */
  IMPURE = 1 << 2,
  /** It reads a live variable of the module. */
  READS_LIVE = 1 << 3,
  COSTLY = 1 << 4,
  /** It runs code that the compiler cannot see. */
  OPAQUE = 1 << 5,
  /** It is evaluated on every render, and gives way to its earlier result if that has the same content. */
  REREAD = 1 << 6,
  /** It reads variables of another module, whose changes the runtime sees. */
  READS_SHARED = 1 << 7,
  READS_AGAIN = REREAD | READS_SHARED,
  /** It reads the clock. It is volatile too. */
  READS_CLOCK = 1 << 8,
  /** An incomplete dependency list relies on its being new. It is volatile too. */
  RELIED_ON = 1 << 9,
  /** No cache may skip it. */
  BARRIER = HOOK | VOLATILE | IMPURE,
}
