package org.scrambler.unitary.statistics;

import java.util.ArrayList;
import java.util.List;

/**
 * A mean over samples, and how far to trust it. The thresholds are those at which the suite {@code
 * calibrate-sampled} of {@code bin/benchmark} finds the errors honest.
 *
 * @param mean of the readings
 * @param error of the mean value, with the rounding, which need not average out
 * @param heavyTail whether rare samples are so large that those not drawn may outweigh the rest
 * @param fewCarriers whether most samples add next to nothing to the mean
 */
public record Estimate(Reading mean, double error, boolean heavyTail, boolean fewCarriers) {
  /** From this many samples on, their own scatter is trusted over the known noise of a state. */
  public static final int MANY = 32;

  /** A mean with this skew rests on six far samples or fewer. */
  private static final double HEAVY_SKEW = 0.4;

  /** Fewer than {@link #MANY} samples often show the skew above by chance. */
  private static final double HEAVY_SKEW_OF_FEW = 0.55;

  /** A mean needs this many carriers, or this share of the samples if that is less. */
  private static final double CARRIERS = 25;

  private static final double SHARE_OF_CARRIERS = 0.8;

  /**
   * Samples that happen to miss a heavy tail look tame, and give too small a mean and error. But a
   * tail lasts, so the skew of this many earlier times counts too.
   */
  private static final int MEMORY = 12;

  /** Returns the estimate from samples of one circuit, which differ by their states alone. */
  public static Estimate ofOneCircuit(Moments moments) {
    return new Estimate(moments.mean(), error(moments, moments.scatter()), false, false);
  }

  /**
   * Returns the estimates from random circuits, time by time.
   *
   * @param byChanceFrom the first index at which samples may all agree by chance, as those of a
   *     finite set of gates can
   */
  public static List<Estimate> ofRandomCircuits(List<Moments> series, int byChanceFrom) {
    List<Estimate> estimates = new ArrayList<>();
    for (int n = 0; n < series.size(); n++) {
      Moments now = series.get(n);
      double tail =
          series.subList(Math.max(0, n - MEMORY), n + 1).stream()
              .mapToDouble(Estimate::outwardSkew)
              .max()
              .orElseThrow();
      estimates.add(
          now.count() < 2 ? ofOneCircuit(now) : of(now, tail, n >= byChanceFrom && now.agree()));
    }
    return estimates;
  }

  /** Returns whether rounding makes up half of the error or more. */
  public boolean isMostlyRounding() {
    return error <= 2 * mean.rounding();
  }

  /**
   * Returns the estimate for a value that cannot be marked as unresolved. Where few of that many
   * circuits carry it, its error allows for those that were never drawn.
   */
  public Estimate withoutMark(int count) {
    return fewCarriers && !heavyTail && !isMostlyRounding()
        ? new Estimate(mean, withUndrawn(error, mean.norm(), count), heavyTail, fewCarriers)
        : this;
  }

  /**
   * A kind of sample that was never drawn may have a chance of 1 / count, and any value up to a
   * size.
   */
  private static double withUndrawn(double error, double size, int count) {
    return StrictMath.hypot(error, size / count);
  }

  private static Estimate of(Moments moments, double tail, boolean agreeByChance) {
    int count = moments.count();
    double heavy = count < MANY ? HEAVY_SKEW_OF_FEW : HEAVY_SKEW;
    double skew = Math.max(tail, Math.abs(moments.skew()));
    // To first order, a skew moves the point that three errors should reach by 3.2 times itself.
    double error = error(moments, moments.scatter() * student(count - 1) * (1 + skew));
    if (skew > heavy || agreeByChance) {
      error = withUndrawn(error, tail > heavy ? 1 : moments.mean().norm(), count);
    }
    boolean few = moments.carriers() < Math.min(CARRIERS, SHARE_OF_CARRIERS * count);
    return new Estimate(moments.mean(), error, tail > heavy, few);
  }

  /** A tail towards zero, as ahead of an OTOC's front, cannot outweigh the other samples. */
  private static double outwardSkew(Moments moments) {
    double value = moments.mean().value();
    boolean inward = moments.skew() * value < 0 && moments.scatter() < Math.abs(value);
    return inward ? 0 : Math.abs(moments.skew());
  }

  private static double error(Moments moments, double scatter) {
    double known = moments.count() < MANY ? moments.mean().stateNoise() : 0;
    return StrictMath.hypot(
        Math.max(scatter, known) / Math.sqrt(moments.count()), moments.mean().rounding());
  }

  /** Returns a third of Student's t for the chance of three Gaussian errors, as a series. */
  private static double student(int freedom) {
    double x = 1.0 / freedom;
    return 1 + x * (2.5 + x * (5.75 + x * (10.1 + x * 12.7)));
  }
}
