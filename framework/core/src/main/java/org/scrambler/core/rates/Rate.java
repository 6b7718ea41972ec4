package org.scrambler.core.rates;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of {@code rates.csv}.
 *
 * @param quantity {@code r1}, {@code r2}, {@code crossover} or {@code gap}; with a charge, {@code
 *     exponent} and {@code late-rate}; with a profile, {@code butterfly} and {@code broadening}, or
 *     {@code butterfly-axis} and {@code butterfly-diagonal}
 * @param fit what the data give, if they can
 * @param predicted what theory gives, if it does
 * @param note how it was fitted, or why it could not be
 */
public record Rate(String quantity, Optional<Fit> fit, OptionalDouble predicted, String note) {
  /**
   * A measured value.
   *
   * @param value of the quantity
   * @param uncertainty of the value
   * @param from the first time used
   * @param to the last time used; both are 0 for the gap, which uses no times
   * @param log2AtFrom the height of the fitted line at {@code from}, for drawing it:
   *     log₂∣deviation∣ for a rate, log₂∣value∣ for the exponent, and the distance from the source
   *     for a butterfly velocity, which is negative to the left on a chain
   */
  public record Fit(double value, double uncertainty, int from, int to, double log2AtFrom) {}
}
