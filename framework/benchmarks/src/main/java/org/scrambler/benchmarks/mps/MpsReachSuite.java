package org.scrambler.benchmarks.mps;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/** Experiments of which the mps engine must resolve every point. */
public final class MpsReachSuite implements Suite {
  private static final String PAPER = "ax = 1, ay = 1, az = 0.5";
  private static final String GENERIC = "ax = 0.9, ay = 0.8, az = 0.3";

  @Override
  public String name() {
    return "mps-reach";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    for (String p : List.of("0.001", "0.002", "0.005", "0.01", "0.02", "0.05")) {
      reach(bench, "100 sites, p = " + p, PAPER, noisy(100, p));
    }
    reach(bench, "100 sites, p = 0.005, a generic gate", GENERIC, noisy(100, "0.005"));
    reach(bench, "200 sites, p = 0.005", PAPER, noisy(200, "0.005"));
    String ring = "boundary = periodic, sites = 100, steps = 100";
    reach(bench, "ring of 100, first stage", PAPER, ring);
    reach(bench, "ring of 100, first stage, a generic gate", GENERIC, ring);
    reach(
        bench,
        "ring of 64, 256 steps, a generic gate",
        GENERIC,
        "boundary = periodic, sites = 64, steps = 256");
    reach(
        bench,
        "1000 sites, a light magnon",
        "ax = 0.9, ay = 0.9, az = 0.7",
        "sites = 1000, steps = 1998");
  }

  private static String noisy(int sites, String p) {
    return "sites = "
        + sites
        + ", steps = "
        + 2 * sites
        + ", noise { type = depolarizing, p = "
        + p
        + " }";
  }

  private static void reach(Bench bench, String what, String gate, String rest)
      throws IOException, InterruptedException {
    Bench.Run run =
        bench.product("observable = otoc, ensemble { type = xyz, " + gate + " }, " + rest);
    SeriesFile series = SeriesFile.of(run);
    int points = series.rows().size();
    bench.check(
        what,
        String.format(
            Locale.ROOT, "%d of %d points in %.3g s", series.resolved(), points, run.seconds()),
        series.resolved() == points);
  }
}
