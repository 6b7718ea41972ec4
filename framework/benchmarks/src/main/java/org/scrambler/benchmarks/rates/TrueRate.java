package org.scrambler.benchmarks.rates;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Experiment;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.results.Result;

/** What a row of {@code rates.csv} should be. */
@FunctionalInterface
interface TrueRate {
  TrueRate PREDICTED = (rate, whole, runs) -> rate.predicted();

  /**
   * Returns the true value of a row, if it is known.
   *
   * @param whole the run, up to its last time
   * @param runs gives the result of any other config
   */
  OptionalDouble of(Rate rate, Result whole, Function<String, Result> runs);

  static TrueRate exactly(double value) {
    return (rate, whole, runs) -> OptionalDouble.of(value);
  }

  /** Returns what a far larger experiment gives. */
  static TrueRate fittedTo(String config) {
    return (rate, whole, runs) -> value(fit(runs.apply(config), rate.quantity()));
  }

  /** Returns the gap of a circuit, whose config lacks {@code steps}. */
  static TrueRate gapOf(String circuit) {
    return (rate, whole, runs) -> value(fit(runs.apply(withModes(circuit, 1)), "gap"));
  }

  /**
   * Returns the gap, unless a symmetry hides it, as it can from a purity or a one-point function.
   * That is taken to be so if the whole run has settled to 1% on the rate of another eigenvalue.
   */
  static TrueRate slowestSeenIn(String circuit) {
    return (rate, whole, runs) -> {
      OptionalDouble gap = gapOf(circuit).of(rate, whole, runs);
      return fit(whole, rate.quantity())
          .filter(last -> last.uncertainty() < last.value() / 100)
          .filter(last -> last.value() - gap.orElse(last.value()) > 3 * last.uncertainty())
          .flatMap(last -> modeAt(last, runs.apply(withModes(circuit, 20))))
          .map(OptionalDouble::of)
          .orElse(gap);
    };
  }

  private static Optional<Double> modeAt(Rate.Fit fit, Result spectrum) {
    Experiment experiment = spectrum.setup().experiment();
    double unit = experiment.schedule().duration() * StrictMath.log(experiment.chain().q());
    return spectrum.outcome().eigenvalues().stream()
        .filter(Eigenvalue::resolved)
        .map(mode -> -StrictMath.log(mode.value().abs()) / unit)
        .min(Comparator.comparingDouble(rate -> Math.abs(rate - fit.value())))
        .filter(rate -> Math.abs(rate - fit.value()) <= 3 * fit.uncertainty());
  }

  private static String withModes(String circuit, int count) {
    return circuit + ", steps = 4, eigenvalues = " + count;
  }

  private static Optional<Rate.Fit> fit(Result result, String quantity) {
    return result.rates().stream()
        .filter(rate -> rate.quantity().equals(quantity))
        .findFirst()
        .flatMap(Rate::fit);
  }

  private static OptionalDouble value(Optional<Rate.Fit> fit) {
    return fit.stream().mapToDouble(Rate.Fit::value).findFirst();
  }
}
