package org.scrambler.benchmarks.circuits;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.scrambler.api.Outcome;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/** Tests the errors that {@code sampled} states against the exact means of {@code averaged}. */
public final class SampledSuite implements Suite {
  private static final int TRIALS = 300;

  /** An experiment with a point this many errors off is named. */
  private static final double FAR = 6;

  @Override
  public String name() {
    return "calibrate-sampled";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    Map<String, SampledCoverage> groups = new TreeMap<>();
    for (int n = 0; n < 2 * TRIALS; n++) {
      String kind = n < TRIALS ? "random gates" : "corners";
      SampledTrial trial = SampledTrial.draw(n % TRIALS, n >= TRIALS);
      Outcome outcome = trial.sampled();
      SampledCoverage series = SampledCoverage.ofSeries(outcome.series(), trial.averaged());
      SampledCoverage profile =
          outcome
              .profile()
              .map(it -> SampledCoverage.ofProfile(it, trial))
              .orElse(SampledCoverage.NONE);
      if (Math.max(series.worst(), profile.worst()) > FAR) {
        bench.figure(
            trial.toString(),
            String.format(
                Locale.ROOT,
                "series %.1f, profile %.1f errors off",
                series.worst(),
                profile.worst()));
      }
      groups.merge("series, " + kind, series, SampledCoverage::plus);
      groups.merge(
          String.format(Locale.ROOT, "series, %3d samples", trial.samples()),
          series,
          SampledCoverage::plus);
      groups.merge("profiles, " + kind, profile, SampledCoverage::plus);
    }
    groups.forEach(
        (what, coverage) ->
            bench.check(what, coverage + "; target 99% within three", coverage.isHonest()));
  }
}
