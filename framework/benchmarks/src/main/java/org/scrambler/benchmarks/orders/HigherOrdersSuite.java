package org.scrambler.benchmarks.orders;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/**
 * How far the OTOC at order 4 reaches, as whole processes on one thread.
 *
 * @param reaches the runs, every point of which must be resolved
 */
public record HigherOrdersSuite(String name, boolean byDefault, List<Reach> reaches)
    implements Suite {
  private static final String HAAR = "haar";
  private static final String DUAL = "{ type = xyz, ax = 1, ay = 1, az = 0.5 }";

  /** What takes a minute or two. */
  public static final Suite SHORT =
      new HigherOrdersSuite(
          "orders",
          true,
          List.of(new Reach(HAAR, 16, 24, "auto", 600), new Reach(DUAL, 16, 32, "auto", 600)));

  /** The first stage of 24 sites, and the last times that are exact on any chain. */
  public static final Suite LONG =
      new HigherOrdersSuite(
          "orders-long",
          false,
          List.of(
              new Reach(HAAR, 24, 48, "auto", 0),
              new Reach(DUAL, 24, 48, "auto", 0),
              new Reach(HAAR, 1000, 24, "dense", 0),
              new Reach(DUAL, 1000, 17, "dense", 0)));

  /**
   * One run, at a tolerance of 1e-2.
   *
   * @param mostSeconds its target; 0 is none
   */
  public record Reach(String ensemble, int sites, int steps, String engine, int mostSeconds) {}

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    for (Reach reach : reaches) {
      String config =
          String.format(
              Locale.ROOT,
              "sites = %d, steps = %d, engine = %s, tolerance = 1e-2, ensemble = %s%n"
                  + "observable { type = otoc, order = 4 }%n",
              reach.sites(),
              reach.steps(),
              reach.engine(),
              reach.ensemble());
      Bench.Run run = bench.product(config, "--threads", "1");
      long resolved =
          Files.readAllLines(run.out().resolve("series.csv")).stream()
              .filter(row -> row.endsWith(",true"))
              .count();
      int most = reach.mostSeconds();
      bench.check(
          String.format(
              Locale.ROOT,
              "%s, %d sites, %d steps, engine %s",
              reach.ensemble().equals(HAAR) ? "Haar" : "(1, 1, 0.5)",
              reach.sites(),
              reach.steps(),
              reach.engine()),
          String.format(
              Locale.ROOT,
              "%d of %d points resolved in %.0f s, target all%s",
              resolved,
              reach.steps() + 1,
              run.seconds(),
              most > 0 ? " in " + most + " s" : ""),
          resolved == reach.steps() + 1 && (most == 0 || run.seconds() <= most));
    }
  }
}
