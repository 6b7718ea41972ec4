package org.scrambler.core.modes.theory;

/**
 * A number that lies within its error of the truth.
 *
 * @param value the best estimate
 * @param error infinite if nothing bounds it
 */
public record Uncertain(double value, double error) {
  double low() {
    return value - error;
  }

  double high() {
    return value + error;
  }

  Uncertain times(double factor) {
    return new Uncertain(0 + factor * value, Math.abs(factor) * error);
  }

  Uncertain widened(double more) {
    return new Uncertain(value, error + more);
  }

  /** Returns the smaller of two numbers; one that is surely the larger adds no error. */
  Uncertain min(Uncertain other) {
    if (high() <= other.low() || other.high() <= low()) {
      return value <= other.value ? this : other;
    }
    return between(
        Math.min(low(), other.low()), Math.min(value, other.value), Math.min(high(), other.high()));
  }

  /** Returns this, given that the truth lies from {@code least} to {@code most}. */
  Uncertain within(double least, double most) {
    if (low() >= least && high() <= most) {
      return this;
    }
    double best = Math.max(least, Math.min(most, value));
    return between(Math.max(least, best - error), best, Math.min(most, best + error));
  }

  static Uncertain between(double low, double value, double high) {
    return new Uncertain(value, Math.max(value - low, high - value));
  }
}
