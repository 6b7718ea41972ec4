package org.scrambler.benchmarks;

import java.io.IOException;
import java.util.List;
import org.scrambler.benchmarks.chains.ChainCalibration;
import org.scrambler.benchmarks.chains.ChainSpeedSuite;
import org.scrambler.benchmarks.chains.ChargeReach;
import org.scrambler.benchmarks.circuits.SampledSuite;
import org.scrambler.benchmarks.circuits.UnitarySuite;
import org.scrambler.benchmarks.modes.ModesCalibration;
import org.scrambler.benchmarks.mps.CalibrationSuite;
import org.scrambler.benchmarks.mps.CornerSuite;
import org.scrambler.benchmarks.mps.MpsReachSuite;
import org.scrambler.benchmarks.mps.MpsReleaseSuite;
import org.scrambler.benchmarks.mps.MpsSuite;
import org.scrambler.benchmarks.orders.HigherOrdersSuite;
import org.scrambler.benchmarks.orders.SweepCalibration;
import org.scrambler.benchmarks.population.PopulationCalibration;
import org.scrambler.benchmarks.population.PopulationSuite;
import org.scrambler.benchmarks.rates.RateSuite;

/** The command {@code bin/benchmark [NAME...]}. */
public final class Benchmarks {
  private static final List<Suite> SUITES =
      List.of(
          // One line for each suite.
          new MpsSuite(),
          new MpsReleaseSuite(),
          new MpsReachSuite(),
          CalibrationSuite.SHORT,
          CalibrationSuite.LONG,
          new CornerSuite(),
          new RateSuite(),
          new ModesCalibration(),
          new DenseSuite(),
          new ChainSpeedSuite(),
          ChainCalibration.PROFILES,
          ChainCalibration.CHARGES,
          new ChargeReach(),
          HigherOrdersSuite.SHORT,
          HigherOrdersSuite.LONG,
          new SweepCalibration(),
          new PopulationSuite(),
          new PopulationCalibration(),
          new SampledSuite(),
          new UnitarySuite());

  private Benchmarks() {}

  /** Runs the suites, and ends with status 1 if a target was missed. */
  public static void main(String[] names) throws IOException, InterruptedException {
    List<String> known = SUITES.stream().map(Suite::name).toList();
    List<String> wanted = List.of(names);
    if (!known.containsAll(wanted)) {
      System.err.println("Usage: bin/benchmark [" + String.join(" | ", known) + "]...");
      System.exit(2);
    }
    System.out.println(
        "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
    boolean met = true;
    for (Suite suite : SUITES) {
      if (wanted.isEmpty() ? suite.byDefault() : wanted.contains(suite.name())) {
        System.out.println("\n" + suite.name());
        try (Bench bench = new Bench()) {
          suite.run(bench);
          met &= bench.allMet();
        }
      }
    }
    System.exit(met ? 0 : 1);
  }
}
