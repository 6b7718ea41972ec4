package org.scrambler.benchmarks.rates;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scrambler.api.Machine;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.benchmarks.rates.RateTrial.Comparison;
import org.scrambler.core.Scrambler;

/** Tests the uncertainties of {@code rates.csv} against exact gaps and the theory of the modes. */
public final class RateSuite implements Suite {
  /** The trials are too small to gain from more threads. */
  static final Machine MACHINE = new Machine(1, 2L << 30);

  @Override
  public String name() {
    return "rates";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    try (Scrambler scrambler = Scrambler.open(MACHINE)) {
      for (RateTrials kind : RateTrials.values()) {
        List<Comparison> all = compare(scrambler, kind, kind.count());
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

  /** Runs the first trials of a kind. */
  static List<Comparison> compare(Scrambler scrambler, RateTrials kind, int count) {
    return IntStream.range(0, count)
        .mapToObj(kind::trial)
        .flatMap(trial -> trial.run(scrambler).stream())
        .toList();
  }
}
