package org.scrambler.core.rates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.scrambler.core.rates.Decay.Sample;

/**
 * A weighted least-squares slope, with an intercept for each phase of the circuit's period: the odd
 * and even times of a brickwork lie on parallel lines.
 *
 * @param rate minus the slope
 * @param error what the samples' errors can do to it, however they are correlated
 * @param scatter its standard error from the residuals
 * @param time the weighted middle of the samples
 */
record Slope(double rate, double error, double scatter, double time) {
  /** Errors below this no longer add weight: the curve's own bends then matter more. */
  private static final double LEAST_ERROR = 0.1;

  /** Returns the slope, if two of the samples have the same phase. */
  static Optional<Slope> of(List<Sample> samples, int period) {
    return of(samples, period, time -> time);
  }

  /** Returns the slope against a function of the time. */
  static Optional<Slope> of(List<Sample> samples, int period, IntToDoubleFunction scale) {
    Collection<List<Sample>> phases =
        samples.stream().collect(Collectors.groupingBy(s -> s.time() % period)).values();
    int freedom = samples.size() - phases.size() - 1;
    if (freedom < 0) {
      return Optional.empty();
    }
    List<Centred> centred = new ArrayList<>();
    for (List<Sample> phase : phases) {
      double time = mean(phase, s -> scale.applyAsDouble(s.time()));
      double height = mean(phase, Sample::height);
      phase.forEach(
          s ->
              centred.add(
                  new Centred(
                      scale.applyAsDouble(s.time()) - time,
                      s.height() - height,
                      s.error(),
                      weight(s))));
    }
    double spread = sum(centred, c -> c.time() * c.time());
    double rate = -sum(centred, c -> c.time() * c.height()) / spread;
    double residual = sum(centred, c -> StrictMath.pow(c.height() + rate * c.time(), 2));
    return Optional.of(
        new Slope(
            rate,
            sum(centred, c -> Math.abs(c.time()) * c.error()) / spread,
            Math.sqrt(residual / Math.max(1, freedom) / spread),
            mean(samples, Sample::time)));
  }

  double noise() {
    return StrictMath.hypot(error, scatter);
  }

  private record Centred(double time, double height, double error, double weight) {}

  private static double weight(Sample sample) {
    return 1 / (sample.error() * sample.error() + LEAST_ERROR * LEAST_ERROR);
  }

  private static double mean(List<Sample> samples, ToDoubleFunction<Sample> value) {
    return samples.stream().mapToDouble(s -> weight(s) * value.applyAsDouble(s)).sum()
        / samples.stream().mapToDouble(Slope::weight).sum();
  }

  private static double sum(List<Centred> samples, ToDoubleFunction<Centred> value) {
    return samples.stream().mapToDouble(c -> c.weight() * value.applyAsDouble(c)).sum();
  }
}
