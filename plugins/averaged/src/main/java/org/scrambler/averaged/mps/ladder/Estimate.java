package org.scrambler.averaged.mps.ladder;

import org.scrambler.api.Scaled;

/**
 * A number with its error.
 *
 * @param value from the finer of two runs
 * @param error an estimate of its absolute error
 */
public record Estimate(Scaled value, Scaled error) {
  /** Returns the error over the value: 0 for an exact zero, and infinite for any other. */
  public double relativeError() {
    if (value.signum() == 0) {
      return error.signum() == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    return error.dividedBy(value.abs()).doubleValue();
  }
}
