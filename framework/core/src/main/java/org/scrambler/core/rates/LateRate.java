package org.scrambler.core.rates;

import org.scrambler.api.Stages;

/**
 * Fits the late-time rate of a series that has no known stages. Each point is compared with the one
 * a quarter of the run later, which spans any sawtooth that repeats within that time.
 */
final class LateRate {
  private LateRate() {}

  /**
   * Fits a circuit that repeats after {@code step}, and whose light cone is full at {@code full}.
   */
  static Estimate fit(Decay decay, int step, int full, Pace pace) {
    // Until the front has been to the furthest site and back, the rate is not the system's last.
    int needed = Math.max(Math.max(pace.stretched(2.0 * full), 2 * pace.settling()), 4 * step);
    if (decay.lastTime() < needed) {
      return Estimate.none(
          "needs %d steps or more: the operator must reach the furthest site and come back",
          needed);
    }
    int end = decay.lastUsable(0, decay.lastTime(), step);
    if (end < needed) {
      return Estimate.none(
          "too few resolved points: they end at t = %d, and the late time begins at %d",
          end, needed);
    }
    int lag = end / 4 / step * step;
    return SecondStage.fitAfter(
        decay.upTo(end), new Stages(0, Math.max(0, end - 3 * lag - 1), lag), pace);
  }
}
