package org.scrambler.benchmarks.orders;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.averaged.cones.Cones;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.numerics.Parallel;

/** Tests the errors that guided sweeps state, against the dense engine. */
public final class SweepCalibration implements Suite {
  private static final int TRIALS = 120;
  private static final long MEMORY = 3L << 30;

  /** A longer chain is too long for the vector. */
  private static final int SHORT = 20;

  /**
   * One point beside the exact one.
   *
   * @param errors their distance, in units of the sum of their errors
   * @param tolerances the distance beyond the exact one's error, in units of what is allowed
   */
  private record Verdict(boolean isResolved, boolean isCut, double errors, double tolerances) {}

  @Override
  public String name() {
    return "calibrate-sweeps";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    Map<Integer, List<Verdict>> found = new ConcurrentSkipListMap<>();
    Runtime runtime = Runtime.getRuntime();
    int threads = (int) Math.min(runtime.availableProcessors(), runtime.maxMemory() / MEMORY);
    Parallel.forEach(threads, TRIALS, n -> found.put(n, judge(SweepTrial.draw(n))));
    found.forEach(
        (n, verdicts) -> {
          if (verdicts.stream().anyMatch(verdict -> verdict.errors() > 1)) {
            bench.figure(SweepTrial.draw(n).description(), verdicts.toString());
          }
        });
    List<Verdict> all = found.values().stream().flatMap(List::stream).toList();
    bench.figure("points of " + TRIALS + " experiments", Integer.toString(all.size()));
    bench.figure("changed by truncation", share(all, Verdict::isCut));
    bench.figure("resolved", share(all, Verdict::isResolved));
    bench.figure("within their error", share(all, verdict -> verdict.errors() <= 1));
    bench.check(
        "within three times their error",
        share(all, verdict -> verdict.errors() <= 3) + ", target 99%",
        all.stream().filter(verdict -> verdict.errors() <= 3).count() >= 0.99 * all.size());
    double worst =
        all.stream().filter(Verdict::isResolved).mapToDouble(Verdict::tolerances).max().orElse(0);
    bench.check(
        "worst resolved point, in tolerances",
        String.format(Locale.ROOT, "%.2f, target at most 3", worst),
        worst <= 3);
  }

  /** Compares the last two points, which have the most gates. */
  private static List<Verdict> judge(SweepTrial trial) {
    Experiment experiment = trial.experiment();
    ReplicaModel model = ReplicaModels.forExactSums(experiment, ReplicaModels.of(experiment));
    Cones cones = Cones.of(experiment, model).orElseThrow();
    Task reference =
        model.sites() <= SHORT
            ? new DenseEngine(model, experiment.steps(), experiment.tolerance())
            : cones.exact("exact", new Cones.Limits(MEMORY, 600, 1)).orElseThrow();
    List<Point> exact = reference.run(() -> 1).series();
    int[] last = {exact.size() - 2, exact.size() - 1};
    List<Point> swept =
        cones.some(last, new Cones.Limits(MEMORY, 0, trial.maxBond())).run(() -> 1).series();
    return IntStream.range(0, last.length)
        .mapToObj(i -> verdict(swept.get(i), exact.get(last[i]), experiment.tolerance()))
        .toList();
  }

  private static Verdict verdict(Point point, Point exact, double tolerance) {
    Scaled off = point.deviation().minus(exact.deviation()).abs();
    return new Verdict(
        point.resolved(),
        ratio(off, exact.deviation().abs()) > 1e-10,
        ratio(off, point.error().plus(exact.error())),
        ratio(off.minus(exact.error()), exact.deviation().abs().times(tolerance)));
  }

  private static double ratio(Scaled part, Scaled whole) {
    if (part.signum() <= 0) {
      return 0;
    }
    return whole.signum() == 0 ? Double.POSITIVE_INFINITY : part.dividedBy(whole).doubleValue();
  }

  private static String share(List<Verdict> all, Predicate<Verdict> test) {
    long count = all.stream().filter(test).count();
    return String.format(Locale.ROOT, "%d (%.1f%%)", count, 100.0 * count / all.size());
  }
}
