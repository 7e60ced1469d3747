import fc from 'fast-check';

/** Reads a list of numbers as choices. 0 is the simplest, so that fast-check shrinks a failure to a plain program. */
export class Chooser {
  constructor(choices = []) {
    this.choices = [...choices];
  }

  next = () => this.choices.shift() ?? 0;
  pick = (list) => list[this.next() % list.length];
  /** Runs one of the options. A falsy one is not available here. */
  either = (...options) => this.pick(options.filter(Boolean))();
  /** True for one choice in `count`. */
  oneIn = (count) => this.next() % count === count - 1;
}

/** Each count of options up to 8 divides the range. */
export const choices = (minLength, maxLength) =>
  fc.array(fc.noBias(fc.nat(839)), { minLength, maxLength, size: 'max' });
