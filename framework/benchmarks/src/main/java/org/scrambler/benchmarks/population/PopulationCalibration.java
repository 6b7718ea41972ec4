package org.scrambler.benchmarks.population;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.scrambler.api.Point;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.core.Scrambler;

/** How often the population engine lies within its errors of the exact value. */
public final class PopulationCalibration implements Suite {
  private static final int EXPERIMENTS = 120;

  /** An experiment with a point this many errors off is listed. */
  private static final double SUSPECT = 4.5;

  private static final List<String> GRAPHS =
      List.of(
          "sites = 16, geometry { type = square, width = 4 }",
          "sites = 16, geometry { type = square, width = 4 }, boundary = periodic",
          "sites = 18, geometry { type = square, width = 2 }",
          "sites = 18",
          "sites = 14, geometry = staircase, boundary = periodic");

  private static final double[] NOISES = {0, 0.001, 0, 0.02, 0.1, 0, 0.3, 0.68};

  @Override
  public String name() {
    return "calibrate-population";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) throws IOException {
    Scatter clean = new Scatter();
    Scatter noisy = new Scatter();
    Path file = Files.createTempFile("population", ".conf");
    try (Scrambler scrambler = Scrambler.open()) {
      for (int seed = 0; seed < EXPERIMENTS; seed++) {
        double noise = NOISES[seed % NOISES.length];
        Files.writeString(file, config(seed, noise));
        double worst =
            (noise == 0 ? clean : noisy)
                .add(
                    series(scrambler, file, "engine=population", "samples=131072", "seed=" + seed),
                    series(scrambler, file, "engine=dense"));
        if (worst > SUSPECT) {
          bench.figure(
              config(seed, noise).replace("\n", ", "),
              String.format(Locale.ROOT, "%.1f errors off", worst));
        }
      }
    } finally {
      Files.delete(file);
    }
    clean.report(bench, "without noise");
    noisy.report(bench, "with noise");
  }

  private static String config(int seed, double noise) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    String gate =
        switch (seed % 3) {
          case 0 -> "ensemble = haar, q = " + (2 + random.nextInt(3));
          case 1 -> "ensemble { type = xyz, ax = 1, ay = 1, az = " + random.nextDouble() + " }";
          default ->
              "ensemble { type = fsim, theta = "
                  + random.nextDouble(0.1, 1.6)
                  + ", phi = "
                  + random.nextDouble(3)
                  + " }";
        };
    return String.join(
        "\n",
        GRAPHS.get(seed % GRAPHS.size()),
        gate,
        "steps = 60",
        "observable { type = otoc, source = "
            + random.nextInt(14)
            + ", probe = "
            + random.nextInt(14)
            + " }",
        "noise { type = depolarizing, p = " + noise + " }");
  }

  private static List<Point> series(Scrambler scrambler, Path file, String... overrides) {
    return scrambler.run(file, overrides).results().get(0).outcome().series();
  }

  /** Counts the points that scatter, which leaves out those before the light cone has come. */
  private static final class Scatter {
    private int points;
    private final int[] within = new int[4];
    private double worst;

    /** Returns how many errors the worst of these points is off. */
    double add(List<Point> drawn, List<Point> exact) {
      double largest = 0;
      for (int n = 0; n < drawn.size(); n++) {
        Point point = drawn.get(n);
        if (point.error().compareTo(point.value().abs().times(1e-9)) > 0) {
          double errors =
              point
                  .deviation()
                  .minus(exact.get(n).deviation())
                  .abs()
                  .dividedBy(point.error())
                  .doubleValue();
          points++;
          largest = Math.max(largest, errors);
          for (int k = 1; k < within.length; k++) {
            within[k] += errors <= k ? 1 : 0;
          }
        }
      }
      worst = Math.max(worst, largest);
      return largest;
    }

    void report(Bench bench, String what) {
      bench.check(
          points + " points " + what + ", within 1, 2 and 3 errors",
          String.format(
              Locale.ROOT,
              "%.1f%%, %.1f%%, %.1f%%; worst %.1f; target 99%% within 3",
              100.0 * within[1] / points,
              100.0 * within[2] / points,
              100.0 * within[3] / points,
              worst),
          within[3] >= 0.99 * points);
    }
  }
}
