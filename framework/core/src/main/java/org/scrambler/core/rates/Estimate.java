package org.scrambler.core.rates;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** A measured value with its method, or the reason why there is none. */
record Estimate(Optional<Rate.Fit> fit, String note) {
  static Estimate none(String reason, Object... arguments) {
    return new Estimate(Optional.empty(), String.format(Locale.ROOT, reason, arguments));
  }

  /**
   * Returns the fit, unless it is no exponential decay.
   *
   * @param noise the part of its uncertainty that comes from errors and scatter
   * @param drift the change in the rate that is still to come
   * @param begun whether the deviation has fallen far enough for its rate to have settled
   */
  static Estimate ofDecay(Rate.Fit fit, double noise, double drift, boolean begun, String method) {
    // Rounding alone gives a constant series a rate of this size.
    if (fit.value() <= Math.max(2 * noise, 1e-12)) {
      return none(
          "no steady decay stands out of the scatter from t = %d to %d: a plateau, or noise",
          fit.from(), fit.to());
    }
    // However steady it is, the rate of such a decay can still change severalfold.
    if (!begun) {
      return none(
          "the decay is too slow to have settled by t = %d: it needs more sites or steps",
          fit.to());
    }
    // A power law's rate drifts by all of itself, and a rate near a plateau by more.
    if (drift < -0.75 * fit.value()) {
      return none(
          "the decay is still slowing at t = %d: a plateau, a power law, or too few steps",
          fit.to());
    }
    if (fit.uncertainty() >= fit.value()) {
      return none(
          "the local rate is not steady from t = %d to %d: it needs more sites or steps",
          fit.from(), fit.to());
    }
    return new Estimate(Optional.of(fit), method);
  }

  /** Returns how far a rate has yet to go, if it changed thus and converges as 1/t. */
  static double drift(double change, double earlierTime, double laterTime) {
    return change * earlierTime / (laterTime - earlierTime);
  }

  Rate row(String quantity, OptionalDouble predicted) {
    return new Rate(quantity, fit, predicted, note);
  }
}
