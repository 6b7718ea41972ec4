package org.scrambler.benchmarks.mps;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/** The mps engine against that of release 1.0.0, as whole processes on all cores. */
public final class MpsReleaseSuite implements Suite {
  private static final String GENERIC =
      "ensemble { type = xyz, ax = 0.9, ay = 0.8, az = 0.3 }, observable = otoc, ";

  private static final String PAPER =
      "ensemble { type = xyz, ax = 1, ay = 1, az = 0.5 }, observable = otoc, ";

  /** As fast as the release, but for the scatter of a time that is taken once. */
  private static final double NO_SLOWER = 0.9;

  @Override
  public String name() {
    return "mps-release";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    race(bench, "the paper's gate, 400 sites", PAPER + "sites = 400, steps = 798", NO_SLOWER);
    race(bench, "the paper's gate, 60 sites", PAPER + "sites = 60, steps = 360", NO_SLOWER);
    race(
        bench,
        "a generic gate, ring of 40",
        GENERIC + "sites = 40, steps = 240, boundary = periodic",
        2);
    race(bench, "a generic gate, 1000 sites", GENERIC + "sites = 1000, steps = 1998", 2);
  }

  private static void race(Bench bench, String what, String config, double target)
      throws IOException, InterruptedException {
    Bench.Run run = bench.product(config);
    Optional<Bench.Run> release = bench.release(config);
    if (release.isEmpty()) {
      bench.figure(
          what,
          String.format(Locale.ROOT, "%.3g s, and no release to compare with", run.seconds()));
      return;
    }
    bench.ratio(what, release.get().seconds(), run.seconds(), target);
    SeriesFile series = SeriesFile.of(run);
    SeriesFile released = SeriesFile.of(release.get());
    long conflicts = series.conflicts(released);
    bench.check(
        "  points resolved",
        series.resolved() + " against " + released.resolved() + ", " + conflicts + " in conflict",
        series.resolved() >= released.resolved() && conflicts == 0);
  }
}
