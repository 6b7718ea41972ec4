package org.scrambler.benchmarks.rates;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scrambler.api.Eigenvalue;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Profile;
import org.scrambler.core.Scrambler;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.rates.Rates;
import org.scrambler.core.results.Result;
import org.scrambler.core.results.Results;

/**
 * An experiment whose rates are known without a fit. It runs once, and is fitted as if it had
 * stopped at each of several times.
 *
 * @param config all keys but {@code steps}
 * @param ends those times, increasing
 * @param quantities the rows of {@code rates.csv} that are compared
 * @param exact their true value; if empty, that is the gap if the config asks for eigenvalues, and
 *     else the prediction
 */
record RateTrial(String config, List<Integer> ends, List<String> quantities, OptionalDouble exact) {
  RateTrial(String config, List<Integer> ends, String... quantities) {
    this(config, ends, List.of(quantities), OptionalDouble.empty());
  }

  /** A row of {@code rates.csv} after that many steps, and what it should be. */
  record Comparison(RateTrial trial, int steps, Rate rate, double truth) {
    /** Returns by how many uncertainties the fit is off. Rounding is no fault. */
    double miss() {
      Rate.Fit fit = rate.fit().orElseThrow();
      return Math.abs(fit.value() - truth) / (fit.uncertainty() + 1e-9);
    }

    /** Returns the uncertainty as a share of the truth. */
    double width() {
      return rate.fit().orElseThrow().uncertainty() / Math.abs(truth);
    }

    @Override
    public String toString() {
      return rate.quantity() + " of " + trial.config() + ", steps = " + steps;
    }
  }

  String text() {
    return config + ", steps = " + ends.get(ends.size() - 1);
  }

  List<Comparison> run(Scrambler scrambler) {
    try {
      Path file = Files.writeString(Files.createTempFile("rates", ".conf"), text());
      try {
        Results results = scrambler.run(file);
        if (!results.failures().isEmpty()) {
          throw new IllegalStateException(text() + ": " + results.failures().get(0).cause());
        }
        return compare(results.results().get(0));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Comparison> compare(Result result) {
    List<Comparison> comparisons = new ArrayList<>();
    for (int end : ends) {
      for (Rate rate : Rates.fit(result.setup(), upTo(result.outcome(), end))) {
        if (quantities.contains(rate.quantity())) {
          truth(rate, result).ifPresent(it -> comparisons.add(new Comparison(this, end, rate, it)));
        }
      }
    }
    return comparisons;
  }

  private OptionalDouble truth(Rate rate, Result whole) {
    if (exact.isPresent()) {
      return exact;
    }
    return whole.outcome().eigenvalues().isEmpty() ? rate.predicted() : slowestSeen(whole);
  }

  /**
   * Returns the gap. A symmetry can hide the leading modes from a purity or a one-point function;
   * where the config asks for several, that one counts whose rate the whole run ends nearest to.
   */
  private static OptionalDouble slowestSeen(Result whole) {
    Experiment experiment = whole.setup().experiment();
    double unit = experiment.schedule().duration() * StrictMath.log(experiment.chain().q());
    double last =
        whole.rates().stream()
            .filter(rate -> rate.quantity().equals("r2"))
            .flatMap(rate -> rate.fit().stream())
            .mapToDouble(Rate.Fit::value)
            .findFirst()
            .orElse(0);
    return whole.outcome().eigenvalues().stream()
        .min(Comparator.comparingDouble(mode -> Math.abs(rate(mode, unit) - last)))
        .filter(Eigenvalue::resolved)
        .stream()
        .mapToDouble(mode -> rate(mode, unit))
        .findFirst();
  }

  private static double rate(Eigenvalue mode, double unit) {
    return -StrictMath.log(mode.value().abs()) / unit;
  }

  private static Outcome upTo(Outcome whole, int end) {
    return new Outcome(
        whole.series().stream().filter(point -> point.time() <= end).toList(),
        Optional.empty(),
        whole.eigenvalues(),
        whole.details(),
        whole.warnings(),
        whole
            .profile()
            .map(it -> new Profile(it.rows().stream().filter(row -> row.time() <= end).toList())));
  }
}
