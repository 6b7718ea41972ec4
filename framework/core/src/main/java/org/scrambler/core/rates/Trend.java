package org.scrambler.core.rates;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.scrambler.core.rates.Decay.Sample;

/**
 * The slope of the later half of a curve, and how far it may be from its limit.
 *
 * @param slope over the window
 * @param noise what errors and scatter can do to it
 * @param drift the change still to come
 * @param from the window's first time
 * @param to its last
 * @param height of the fitted line at {@code from}
 */
record Trend(double slope, double noise, double drift, int from, int to, double height) {
  /** How a slope is taken to approach its limit. */
  enum Approach {
    /** As 1/t, which is cautious for a front on a chain. */
    FAST(1),
    /** As 1/√t, as hydrodynamic tails do. */
    SLOW(0.5);

    private final double power;

    Approach(double power) {
      this.power = power;
    }

    private double drift(Slope earlier, Slope later) {
      return Estimate.drift(
          earlier.rate() - later.rate(),
          StrictMath.pow(earlier.time(), power),
          StrictMath.pow(later.time(), power));
    }
  }

  /**
   * Fits heights against {@code scale} of their times, with an intercept for each phase of the
   * period. It is empty if there are too few to tell a drift.
   */
  static Optional<Trend> of(
      List<Sample> samples, int period, IntToDoubleFunction scale, Approach approach) {
    if (samples.isEmpty()) {
      return Optional.empty();
    }
    int end = samples.get(samples.size() - 1).time();
    int middle = Math.min((end + 1) / 2, end - period);
    List<Sample> late = between(samples, middle, end);
    int quarter = Math.max(samples.get(0).time(), Math.min((end + 3) / 4, middle - period));
    Optional<Slope> last = Slope.of(late, period, scale);
    Optional<Slope> before =
        Slope.of(between(samples, quarter, Math.max(middle, quarter + period)), period, scale);
    if (last.isEmpty() || before.isEmpty() || before.get().time() >= last.get().time()) {
      return Optional.empty();
    }
    double drift = approach.drift(before.get(), last.get());
    // At a turning point the two windows agree, but the halves of the later one do not.
    int split = (middle + end) / 2;
    Optional<Slope> first = Slope.of(between(samples, middle, split), period, scale);
    Optional<Slope> second = Slope.of(between(samples, split, end), period, scale);
    if (first.isPresent()
        && second.isPresent()
        && Math.abs(second.get().rate() - first.get().rate())
            > first.get().noise() + second.get().noise()) {
      double recent = approach.drift(first.get(), second.get());
      drift = Math.abs(recent) > Math.abs(drift) ? recent : drift;
    }
    double slope = -last.get().rate();
    int from = late.get(0).time();
    double origin = scale.applyAsDouble(from);
    double height =
        late.stream()
            .mapToDouble(s -> s.height() - slope * (scale.applyAsDouble(s.time()) - origin))
            .average()
            .orElseThrow();
    return Optional.of(new Trend(slope, last.get().noise(), drift, from, end, height));
  }

  double uncertainty() {
    return StrictMath.hypot(noise, drift);
  }

  private static List<Sample> between(List<Sample> samples, int from, int to) {
    return samples.stream().filter(s -> s.time() >= from && s.time() <= to).toList();
  }
}
