package org.scrambler.averaged.mps;

/**
 * The units in which one side's groups of channels enter a matrix of plain doubles. They all get
 * one unit, and so their true weight, except for groups more than a span of powers of two below the
 * largest. Those are lifted to there, so that a truncation sees them.
 *
 * @param unit the common exponent
 * @param exponents the exponent of each group
 */
record Placement(int unit, int[] exponents) {
  /** The span at which groups keep their true weight, unless they weigh nothing. */
  static final int WIDEST = 120;

  /** Places groups of those sizes; the last, the connected one, stays as it is. */
  static Placement of(int[] sizes, int span) {
    int n = sizes.length - 1;
    int top = Exponents.max(sizes);
    int unit = Exponents.isNone(sizes[n]) ? top : Math.max(sizes[n], top - WIDEST);
    int[] exponents = sizes.clone();
    for (int a = 0; a < n; a++) {
      exponents[a] =
          Exponents.isNone(sizes[a]) ? Exponents.NONE : unit + Math.min(0, sizes[a] - top + span);
    }
    return new Placement(unit, exponents);
  }

  /** Returns each group's exponent, with a shift added. */
  int[] shifted(int shift) {
    int[] shifted = new int[exponents.length];
    for (int group = 0; group < shifted.length; group++) {
      shifted[group] = Exponents.sum(exponents[group], shift);
    }
    return shifted;
  }
}
