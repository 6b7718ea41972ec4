package org.scrambler.benchmarks;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.scrambler.api.Outcome;
import org.scrambler.benchmarks.circuits.Coverage;
import org.scrambler.benchmarks.circuits.SampledTrial;

/** Tests the errors that {@code sampled} states against the exact means of {@code averaged}. */
final class SampledSuite implements Suite {
  private static final int TRIALS = 300;

  /** An experiment with a point this many errors off is named. */
  private static final double FAR = 6;

  @Override
  public String name() {
    return "sampled-errors";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    Map<String, Coverage> groups = new TreeMap<>();
    for (int n = 0; n < 2 * TRIALS; n++) {
      String kind = n < TRIALS ? "random gates" : "corners";
      SampledTrial trial = SampledTrial.draw(n % TRIALS, n >= TRIALS);
      Outcome outcome = trial.sampled();
      Coverage series = Coverage.ofSeries(outcome.series(), trial.averaged());
      Coverage profile =
          outcome.profile().map(it -> Coverage.ofProfile(it, trial)).orElse(Coverage.NONE);
      if (Math.max(series.worst(), profile.worst()) > FAR) {
        bench.figure(
            trial.toString(),
            String.format(
                Locale.ROOT,
                "series %.1f, profile %.1f errors off",
                series.worst(),
                profile.worst()));
      }
      groups.merge("series, " + kind, series, Coverage::plus);
      groups.merge(
          String.format(Locale.ROOT, "series, %3d samples", trial.samples()),
          series,
          Coverage::plus);
      groups.merge("profiles, " + kind, profile, Coverage::plus);
    }
    groups.forEach(
        (what, coverage) ->
            bench.check(what, coverage + "; target 99% within three", coverage.isHonest()));
  }
}
