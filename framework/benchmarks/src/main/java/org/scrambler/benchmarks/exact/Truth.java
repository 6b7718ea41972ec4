package org.scrambler.benchmarks.exact;

import org.apache.commons.numbers.core.DD;
import org.scrambler.api.Scaled;

/**
 * A deviation from the late-time value.
 *
 * @param error its rounding error
 */
public record Truth(Scaled deviation, Scaled error) {
  /** What double-double arithmetic leaves of terms that cancel, after some thousand operations. */
  private static final double ROUNDING = 1e-28;

  /** Returns sum · 2^exponent, whose terms add up to {@code size} in absolute value. */
  static Truth of(DD sum, double size, long exponent) {
    double rounded = sum.doubleValue();
    return new Truth(
        new Scaled(rounded, exponent), new Scaled(ROUNDING * size + Math.ulp(rounded), exponent));
  }
}
