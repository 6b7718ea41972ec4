package org.scrambler.averaged.plain.ladder;

import org.scrambler.api.Scaled;

/**
 * What the runs together say about one time: the series' value, or that with the probe on each
 * site. Errors are absolute.
 *
 * @param unit of the values, their errors and the rounding
 * @param values from the finest run that reaches the time
 * @param errors of those
 * @param rounding the part of each error that no finer run would lower
 * @param normalized the values over their normalization; empty if there is none
 * @param normalizedErrors of those; infinite where the normalization could be zero
 * @param normalizedRounding the part of those that no finer run would lower
 */
public record PlainEstimate(
    Scaled unit,
    double[] values,
    double[] errors,
    double rounding,
    double[] normalized,
    double[] normalizedErrors,
    double normalizedRounding) {
  /** Returns whether a finer run could bring some normalized value within that absolute error. */
  public boolean lacksNormalized(double allowed) {
    for (double error : normalizedErrors) {
      if (error > allowed && normalizedRounding < allowed / 2) {
        return true;
      }
    }
    return false;
  }
}
