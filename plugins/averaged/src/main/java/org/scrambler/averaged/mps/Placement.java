package org.scrambler.averaged.mps;

/**
 * The units in which one side's groups of channels enter a matrix of plain doubles. They all get
 * one unit, and so their true weight, except for groups too small to weigh anything. Those are
 * magnified, so that they ride along and keep their digits.
 *
 * @param unit the common exponent
 * @param exponents the exponent of each group
 */
record Placement(int unit, int[] exponents) {
  /** No group is placed more than this many powers of two below the largest. */
  private static final int SPAN = 120;

  /** Places groups of those sizes; the last, the connected one, stays as it is. */
  static Placement of(int[] sizes) {
    int n = sizes.length - 1;
    int top = Exponents.max(sizes);
    int unit = Exponents.isNone(sizes[n]) ? top : Math.max(sizes[n], top - SPAN);
    int[] exponents = sizes.clone();
    for (int a = 0; a < n; a++) {
      exponents[a] =
          Exponents.isNone(sizes[a]) ? Exponents.NONE : unit + Math.min(0, sizes[a] - top + SPAN);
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
