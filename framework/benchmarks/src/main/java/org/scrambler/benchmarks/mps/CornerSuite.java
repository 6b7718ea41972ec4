package org.scrambler.benchmarks.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.benchmarks.exact.Truth;

/** Tests the errors of the mps and dense engines on special gates and extreme noise. */
public final class CornerSuite implements Suite {
  private static final int TRIALS = 60;
  private static final int MOST_SITES = 11;

  @Override
  public String name() {
    return "calibrate-corners";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    for (Corner.Kind kind : Corner.Kind.values()) {
      Map<String, Tally> sums = new TreeMap<>();
      List<Corner> corners =
          IntStream.range(0, TRIALS).mapToObj(n -> Corner.draw(kind, n, MOST_SITES)).toList();
      List<Map<String, Tally>> verdicts = corners.parallelStream().map(CornerSuite::judge).toList();
      for (int number = 0; number < TRIALS; number++) {
        Corner corner = corners.get(number);
        for (Map.Entry<String, Tally> found : verdicts.get(number).entrySet()) {
          Tally tally = found.getValue();
          sums.merge(found.getKey(), tally, Tally::plus);
          if (tally.covered() < tally.points() || tally.worst() > 1) {
            bench.figure(found.getKey() + " " + corner, tally.toString());
          }
        }
      }
      String what = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      sums.forEach((engine, sum) -> report(bench, what + ", " + engine, sum));
    }
  }

  /** Returns the tally of each engine that the chain is short enough for. */
  static Map<String, Tally> judge(Corner corner) {
    List<Truth> truth = corner.truth();
    List<String> engines = new ArrayList<>(List.of("mps"));
    if (corner.setup().sites() <= MOST_SITES) {
      engines.add("dense");
    }
    Map<String, Tally> tallies = new TreeMap<>();
    for (String engine : engines) {
      tallies.put(engine, Tally.of(corner.series(engine), truth, corner.tolerance()));
    }
    return tallies;
  }

  private static void report(Bench bench, String what, Tally sum) {
    bench.check(
        what,
        String.format(
            Locale.ROOT,
            "%d points, %.1f%% resolved, the worst %.2f tolerances off, %.2f%% within three errors",
            sum.points(),
            100.0 * sum.resolved() / sum.points(),
            sum.worst(),
            100.0 * sum.covered() / sum.points()),
        sum.worst() <= 3 && sum.covered() >= 0.99 * sum.points());
  }
}
