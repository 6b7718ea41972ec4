package org.scrambler.benchmarks.chains;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.numerics.Parallel;

/** Tests the errors that the mps engine states against the dense engine. */
public final class ChainCalibration implements Suite {
  /** Profiles without a charge. */
  public static final Suite PROFILES =
      new ChainCalibration("calibrate-profile", 200, n -> ChainDraws.profile(n, 18));

  /** Series and profiles under a charge. */
  public static final Suite CHARGES =
      new ChainCalibration("calibrate-charge", 150, n -> ChainDraws.charged(n, 8));

  private final String name;
  private final int trials;
  private final IntFunction<Recipe> draw;

  private ChainCalibration(String name, int trials, IntFunction<Recipe> draw) {
    this.name = name;
    this.trials = trials;
    this.draw = draw;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    ChainTally[] results = new ChainTally[trials];
    Runtime runtime = Runtime.getRuntime();
    int threads = (int) Math.min(runtime.availableProcessors(), runtime.maxMemory() >> 30);
    Parallel.forEach(threads, trials, n -> results[n] = ChainTally.againstDense(draw.apply(n)));
    for (int n = 0; n < trials; n++) {
      if (results[n].covered() < results[n].values() || results[n].worst() > 1) {
        bench.figure(n + ": " + draw.apply(n), results[n].toString());
      }
    }
    bench.figure("experiments", Integer.toString(trials));
    Arrays.stream(results).reduce(ChainTally.NONE, ChainTally::plus).report(bench);
  }
}
