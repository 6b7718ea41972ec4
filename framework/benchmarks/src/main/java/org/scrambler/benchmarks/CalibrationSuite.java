package org.scrambler.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import org.scrambler.numerics.Parallel;

/** Tests the errors that the mps engine states, on seeded random experiments. */
public final class CalibrationSuite implements Suite {
  private static final int TRIALS = 200;
  private static final int MOST_SITES = 26;

  @Override
  public String name() {
    return "calibrate";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    Tally[] tallies = new Tally[TRIALS];
    // A dense vector of the longest chain takes half a GiB.
    Runtime runtime = Runtime.getRuntime();
    int threads = (int) Math.min(runtime.availableProcessors(), runtime.maxMemory() >> 30);
    Parallel.forEach(threads, TRIALS, n -> tallies[n] = Tally.of(Trial.draw(n, MOST_SITES)));
    for (int n = 0; n < TRIALS; n++) {
      if (tallies[n].covered() < tallies[n].points() || tallies[n].worst() > 1) {
        bench.figure(Trial.draw(n, MOST_SITES).description(), tallies[n].toString());
      }
    }
    Tally all = Arrays.stream(tallies).reduce(Tally.NONE, Tally::plus);
    bench.figure("points of " + TRIALS + " experiments", Integer.toString(all.points()));
    bench.figure("changed by truncation", share(all.truncated(), all));
    bench.figure("resolved", share(all.resolved(), all));
    bench.check(
        "worst resolved point, in tolerances",
        String.format(Locale.ROOT, "%.2f, target at most 3", all.worst()),
        all.worst() <= 3);
    bench.check(
        "within three times their error",
        share(all.covered(), all) + ", target 99%",
        all.covered() >= 0.99 * all.points());
  }

  private static String share(int count, Tally all) {
    return String.format(Locale.ROOT, "%d (%.2f%%)", count, 100.0 * count / all.points());
  }
}
