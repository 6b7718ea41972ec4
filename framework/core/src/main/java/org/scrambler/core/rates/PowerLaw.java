package org.scrambler.core.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scrambler.api.Point;
import org.scrambler.core.rates.Decay.Sample;

/** Fits the exponent α of a value that falls as t^(−α), as it does while a charge diffuses. */
final class PowerLaw {
  /**
   * The ends are felt once the value is down to this many times its late-time value. For a random
   * walk, whatever its speed, they have then changed it by less than 10⁻⁵.
   */
  private static final double LEAST_RATIO = 2;

  private static final int EARLIEST_END = 12;
  private static final double LARGEST_ERROR = 0.25;

  private PowerLaw() {}

  static Estimate fit(List<Point> series, int step, Pace pace) {
    List<Sample> samples = new ArrayList<>();
    int sign = 0;
    int last = 0;
    for (Point point : series) {
      if (point.time() == 0 || !point.resolved() || point.value().signum() == 0) {
        continue;
      }
      double error = point.error().dividedBy(point.value()).abs().doubleValue();
      if (error > LARGEST_ERROR) {
        continue;
      }
      if (point.time() > Math.max(2 * last, last + 4 * step) && last > 0) {
        // Past so long a gap, a point is resolved by chance.
        break;
      }
      if (point.value().signum() != sign) {
        sign = point.value().signum();
        samples.clear();
      }
      last = point.time();
      if (point
              .value()
              .abs()
              .compareTo(point.value().minus(point.deviation()).abs().times(LEAST_RATIO))
          >= 0) {
        samples.add(new Sample(last, point.value().log2(), error / StrictMath.log(2)));
      }
    }
    int end = samples.isEmpty() ? 0 : samples.get(samples.size() - 1).time();
    Optional<Trend> trend = Trend.of(samples, step, PowerLaw::log2, Trend.Approach.SLOW);
    if (trend.isEmpty() || end < Math.max(EARLIEST_END, pace.settling())) {
      return end < last
          ? Estimate.none(
              "the value %s, too little for a power law: it needs more sites, or W nearer to V",
              end == 0
                  ? "is never twice its late-time value"
                  : "is twice its late-time value only up to t = " + end)
          : Estimate.none(
              "too few points for a power law, up to t = %d: it needs more %s",
              end, series.stream().allMatch(Point::resolved) ? "steps" : "resolved points");
    }
    return judged(trend.get());
  }

  private static Estimate judged(Trend trend) {
    double exponent = -trend.slope();
    if (exponent <= Math.max(2 * trend.noise(), 1e-9)) {
      return Estimate.none(
          "no steady decay stands out of the scatter from t = %d to %d: a plateau, or noise",
          trend.from(), trend.to());
    }
    if (trend.uncertainty() > exponent / 2) {
      return Estimate.none(
          "no power law from t = %d to %d: the local exponent, near %.2g, %s",
          trend.from(),
          trend.to(),
          exponent,
          Math.abs(trend.drift()) < trend.noise()
              ? "is too noisy"
              : trend.drift() < 0 ? "keeps growing" : "keeps shrinking");
    }
    return new Estimate(
        Optional.of(
            new Rate.Fit(exponent, trend.uncertainty(), trend.from(), trend.to(), trend.height())),
        "the value falls as t^(-exponent): straight fit on log-log axes");
  }

  private static double log2(int time) {
    return StrictMath.log(time) / StrictMath.log(2);
  }
}
