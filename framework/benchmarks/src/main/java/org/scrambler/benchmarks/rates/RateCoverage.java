package org.scrambler.benchmarks.rates;

import java.util.List;
import java.util.Locale;
import org.scrambler.benchmarks.rates.RateTrial.Comparison;

/** How often fits lie within their uncertainties of the truth. */
record RateCoverage(List<Comparison> asked) {
  /** No fit may be off by more uncertainties than this. */
  static final double FAR = 6;

  /** Returns the comparisons in which a value was fitted, and not refused. */
  List<Comparison> fitted() {
    return asked.stream().filter(it -> it.rate().fit().isPresent()).toList();
  }

  /** Returns the share of the fits that lie within so many uncertainties. */
  double within(double uncertainties) {
    return fitted().stream().mapToInt(it -> it.miss() <= uncertainties ? 1 : 0).average().orElse(1);
  }

  double worst() {
    return fitted().stream().mapToDouble(Comparison::miss).max().orElse(0);
  }

  /** Returns the median uncertainty, as a share of the truth. */
  double width() {
    double[] shares = fitted().stream().mapToDouble(Comparison::width).sorted().toArray();
    return shares.length == 0 ? 0 : shares[shares.length / 2];
  }

  /** Refusing all would be honest and useless, so a third at least must be fitted. */
  boolean isHonest() {
    return within(3) >= 0.99 && worst() <= FAR && 3 * fitted().size() >= asked.size();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d of %d fitted; %.1f%% within one uncertainty, %.1f%% within three, worst %.1f;"
            + " median uncertainty %.2g%%",
        fitted().size(),
        asked.size(),
        100 * within(1),
        100 * within(3),
        worst(),
        100 * width());
  }
}
