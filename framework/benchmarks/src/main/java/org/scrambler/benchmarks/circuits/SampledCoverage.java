package org.scrambler.benchmarks.circuits;

import java.util.List;
import java.util.Locale;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;

/**
 * How far sampled values lie from the exact ones, in their own errors.
 *
 * @param points all of them
 * @param claimed those that claim to be right: a series' resolved points, and all of a profile's
 * @param beyondOne those of them that are off by more than one error
 * @param beyondThree likewise, by more than three
 * @param worst the furthest of them
 */
public record SampledCoverage(
    int points, int claimed, int beyondOne, int beyondThree, double worst) {
  /** That of no point. */
  public static final SampledCoverage NONE = new SampledCoverage(0, 0, 0, 0, 0);

  /** Returns that of a series. */
  public static SampledCoverage ofSeries(List<Point> sampled, List<Point> exact) {
    SampledCoverage sum = NONE;
    for (int n = 0; n < exact.size(); n++) {
      Point point = sampled.get(n);
      sum =
          sum.plus(
              point.resolved()
                  ? of(point.value().doubleValue(), point.error().doubleValue(), exact.get(n))
                  : new SampledCoverage(1, 0, 0, 0, 0));
    }
    return sum;
  }

  /** Returns that of a trial's profile. */
  public static SampledCoverage ofProfile(Profile profile, SampledTrial trial) {
    SampledCoverage sum = NONE;
    for (int site = 0; site < profile.sites(); site++) {
      List<Point> exact = trial.averaged(site);
      for (int n = 0; n < exact.size(); n++) {
        Profile.Row row = profile.rows().get(n);
        sum = sum.plus(of(row.value(site), row.error(site), exact.get(n)));
      }
    }
    return sum;
  }

  private static SampledCoverage of(double value, double error, Point exact) {
    double truth = exact.value().doubleValue();
    double late = exact.value().minus(exact.deviation()).abs().doubleValue();
    double rounding = exact.error().doubleValue() + 4 * Math.ulp(Math.abs(truth) + late);
    double off = Math.abs(value - truth) / (error + rounding);
    return new SampledCoverage(1, 1, off > 1 ? 1 : 0, off > 3 ? 1 : 0, off);
  }

  /** Returns that of both sets of points. */
  public SampledCoverage plus(SampledCoverage other) {
    return new SampledCoverage(
        points + other.points,
        claimed + other.claimed,
        beyondOne + other.beyondOne,
        beyondThree + other.beyondThree,
        Math.max(worst, other.worst));
  }

  /** Returns whether 99% of the claimed points lie within three errors. */
  public boolean isHonest() {
    return beyondThree <= 0.01 * claimed;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d of %d points count; %.1f%% within one error, %.2f%% within three, the worst %.1f",
        claimed,
        points,
        100 - 100.0 * beyondOne / claimed,
        100 - 100.0 * beyondThree / claimed,
        worst);
  }
}
