package org.scrambler.benchmarks.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scrambler.api.Outcome;
import org.scrambler.api.Profile;
import org.scrambler.core.rates.Rate;
import org.scrambler.core.rates.Rates;
import org.scrambler.core.results.Result;

/**
 * An experiment whose rates are known without a fit. It runs once, and is fitted as if it had
 * stopped at each of several times.
 *
 * @param config all keys but {@code steps}
 * @param ends those times, increasing
 * @param quantities the rows of {@code rates.csv} that are compared
 * @param truth what they should be
 */
record RateTrial(String config, List<Integer> ends, List<String> quantities, TrueRate truth) {
  RateTrial(String config, List<Integer> ends, TrueRate truth, String... quantities) {
    this(config, ends, List.of(quantities), truth);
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

  /** Runs the experiment, through a function from a config's text to its result. */
  List<Comparison> compare(Function<String, Result> runs) {
    Result whole = runs.apply(text());
    List<Comparison> comparisons = new ArrayList<>();
    for (int end : ends) {
      for (Rate rate : Rates.fit(whole.setup(), upTo(whole.outcome(), end))) {
        if (quantities.contains(rate.quantity())) {
          truth
              .of(rate, whole, runs)
              .ifPresent(value -> comparisons.add(new Comparison(this, end, rate, value)));
        }
      }
    }
    return comparisons;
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
