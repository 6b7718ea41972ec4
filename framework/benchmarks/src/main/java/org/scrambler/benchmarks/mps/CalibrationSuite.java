package org.scrambler.benchmarks.mps;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.numerics.Parallel;

/**
 * Tests the errors that the mps engine states, on seeded random experiments.
 *
 * @param trials how many are drawn
 * @param draw gives the one with a number
 * @param judge compares it with a reference
 */
public record CalibrationSuite(
    String name, int trials, IntFunction<Trial> draw, Function<Trial, Tally> judge)
    implements Suite {
  public static final Suite SHORT =
      new CalibrationSuite("calibrate", 200, n -> Trial.draw(n, 26), Tally::againstDense);

  public static final Suite LONG =
      new CalibrationSuite("calibrate-long", 60, LongTrials::draw, Tally::againstFinerRuns);

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    Tally[] tallies = new Tally[trials];
    // A dense vector of the longest chain takes half a GiB.
    Runtime runtime = Runtime.getRuntime();
    int threads = (int) Math.min(runtime.availableProcessors(), runtime.maxMemory() >> 30);
    Parallel.forEach(threads, trials, n -> tallies[n] = judge.apply(draw.apply(n)));
    for (int n = 0; n < trials; n++) {
      if (tallies[n].covered() < tallies[n].points() || tallies[n].worst() > 1) {
        bench.figure(draw.apply(n).description(), tallies[n].toString());
      }
    }
    Tally all = Arrays.stream(tallies).reduce(Tally.NONE, Tally::plus);
    bench.figure("points of " + trials + " experiments", Integer.toString(all.points()));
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
