package org.scrambler.benchmarks.rates;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.benchmarks.rates.RateTrial.Comparison;

/** Tests the uncertainties of {@code rates.csv} against exact gaps and the theory of the modes. */
public final class RateSuite implements Suite {
  @Override
  public String name() {
    return "calibrate-rates";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    try (RateRuns runs = new RateRuns()) {
      for (RateTrials kind : RateTrials.values()) {
        List<Comparison> all = runs.compare(kind, kind.count());
        for (Comparison fit : new RateCoverage(all).fitted()) {
          if (fit.miss() > 3) {
            bench.figure(fit.toString(), String.format(Locale.ROOT, "%.1f off", fit.miss()));
          }
        }
        all.stream()
            .collect(
                Collectors.groupingBy(
                    it -> it.rate().quantity(),
                    TreeMap::new,
                    Collectors.collectingAndThen(Collectors.toList(), RateCoverage::new)))
            .forEach(
                (quantity, coverage) ->
                    bench.check(
                        quantity + ", " + kind.count() + " " + kind.title(),
                        coverage.toString(),
                        coverage.isHonest()));
      }
    }
  }
}
