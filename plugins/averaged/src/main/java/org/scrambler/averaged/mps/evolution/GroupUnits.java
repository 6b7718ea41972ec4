package org.scrambler.averaged.mps.evolution;

import org.scrambler.averaged.mps.state.Metric;
import org.scrambler.numerics.linear.Exponents;

/**
 * The units in which one side's groups of channels enter a matrix of plain doubles. They all get
 * one unit, and so their true weight, except for groups more powers of two than the lift depth
 * below the largest. Those are lifted to there, so that a truncation sees them.
 *
 * @param unit the common exponent
 * @param exponents the exponent of each group
 */
record GroupUnits(int unit, int[] exponents) {
  /** Places groups of those sizes; the last, the connected one, stays as it is. */
  static GroupUnits of(int[] sizes, int liftDepth) {
    int n = sizes.length - 1;
    int top = Exponents.max(sizes);
    int unit = Exponents.isNone(sizes[n]) ? top : Math.max(sizes[n], top - Metric.NO_LIFT);
    int[] exponents = sizes.clone();
    for (int a = 0; a < n; a++) {
      exponents[a] =
          Exponents.isNone(sizes[a])
              ? Exponents.NONE
              : unit + Math.min(0, sizes[a] - top + liftDepth);
    }
    return new GroupUnits(unit, exponents);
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
