package org.scrambler.core.rates;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of {@code rates.csv}.
 *
 * @param quantity {@code r1}, {@code r2}, {@code crossover} or {@code gap}
 * @param fit what the data give, if they can
 * @param predicted what theory gives, if it does
 * @param note how it was fitted, or why it could not be
 */
public record Rate(String quantity, Optional<Fit> fit, OptionalDouble predicted, String note) {
  /**
   * A measured value.
   *
   * @param value the rate, or the time of the crossover
   * @param uncertainty of the value
   * @param from the first time used
   * @param to the last time used; both are 0 for the gap, which uses no times
   * @param log2AtFrom log₂∣deviation∣ on the fitted line at {@code from}, for drawing r1 or r2
   */
  public record Fit(double value, double uncertainty, int from, int to, double log2AtFrom) {}
}
