/** The traits of a value. */
export const enum Trait {
  NONE = 0,
  /** It may be an object whose content changes under one identity. */
  LIVE = 1 << 0,
  /** It is made in this render, and holds something live. */
  HOLDS_LIVE = 1 << 1,
  /** It is live in a way that other files cannot see, so it is marked for them at run time. */
  MARKED = 1 << 2,
  STABLE = 1 << 3,
  /** Calling it, or a function that it holds, is volatile. */
  CALL_VOLATILE = 1 << 4,
  /** So may be any call that it is passed to. */
  PASS_VOLATILE = 1 << 5,
  CALL_HOOK = 1 << 6,
  CALL_IMPURE = 1 << 7,
  /** Reading it may run a getter, a `toString` or the like that is not pure. */
  ACCESSORS = 1 << 8,
  RANDOM = 1 << 9,
  /** It holds, or was read from something that holds, an object that this render did not make. */
  HOLDS_FROZEN = 1 << 10,
  /** It may be a ref, or hold one. */
  MAY_BE_REF = 1 << 11,
  /** Calling it, or handing it to unknown code, is a `REREAD`. */
  CALL_REREAD = 1 << 12,
  /** The same for `READS_SHARED`. */
  CALL_SHARED = 1 << 13,
  /** It belongs to a module, but may be an instance, so it is a key where its content counts. */
  MAY_BE_INSTANCE = 1 << 14,
  /** It is an import that its module assigns, so it is a key. */
  REASSIGNED = 1 << 15,
  /** The traits of a ref. */
  REF = PASS_VOLATILE | MAY_BE_REF,
}
