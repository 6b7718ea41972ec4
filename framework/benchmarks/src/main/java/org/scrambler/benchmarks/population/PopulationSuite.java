package org.scrambler.benchmarks.population;

import java.io.IOException;
import java.util.Map;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/** Drawn Pauli strings on 10 × 10 sites, against the same in NumPy. */
public final class PopulationSuite implements Suite {
  private static final int STRINGS = 10_000_000;

  /**
   * The baseline's time for a string is least while its rows fit in the cache, so it is timed
   * there.
   */
  private static final int BASELINE_STRINGS = 200_000;

  private static final String BASELINE =
      """
      import sys, time
      import oracle, population_baseline
      gate, start = oracle.fsim("0.785398163397448", "0"), time.perf_counter()
      for row in population_baseline.profiles(gate, 100, 32, int(sys.argv[1]), oracle.square(10, 10), source=int(sys.argv[2])):
          pass
      print(time.perf_counter() - start)
      """;

  private static final String JOB =
      """
      sites = 100
      steps = 32
      geometry { type = square, width = 10 }
      engine = population
      profile = true
      ensemble { type = fsim, theta = pi/4, phi = 0 }
      """;

  @Override
  public String name() {
    return "population";
  }

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    for (int source : new int[] {0, 44}) {
      String baseline =
          bench
              .python(
                  Map.of("OPENBLAS_NUM_THREADS", "1"),
                  "-c",
                  BASELINE,
                  String.valueOf(BASELINE_STRINGS),
                  String.valueOf(source))
              .output();
      String config =
          JOB + "samples = " + STRINGS + ", observable { type = otoc, source = " + source + " }";
      bench.ratio(
          "ten million strings from site " + source + ", one thread",
          Double.parseDouble(baseline) * STRINGS / BASELINE_STRINGS,
          bench.product(config, "--threads", "1").seconds(),
          15);
    }
  }
}
