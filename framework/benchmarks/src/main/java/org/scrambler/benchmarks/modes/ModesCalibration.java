package org.scrambler.benchmarks.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.core.modes.study.ModeQuantity;
import org.scrambler.core.modes.theory.Binding;
import org.scrambler.core.modes.theory.ChainModes;
import org.scrambler.core.modes.theory.GateChances;
import org.scrambler.core.modes.theory.Uncertain;

/** Counts how often the error of a mode in a narrow window covers its value in a wide one. */
public final class ModesCalibration implements Suite {
  private static final int GATES = 12;
  private static final int WIDE = 18;
  private static final List<Integer> NARROW = List.of(8, 10, 14);

  /** The relative error that {@code scrambler modes} aims at; the wide window aims at a tenth. */
  private static final double GOAL = 1e-5;

  /**
   * A part of the plane of x = √stays and y = √hops, of which qubit gates fill x² + y² ≥ 1/3 and x
   * + y ≤ 1.
   *
   * @param gate that at two uniform numbers
   */
  private record Region(String name, BiFunction<Double, Double, GateChances> gate) {}

  private static final List<Region> REGIONS =
      List.of(
          new Region("any gate", ModesCalibration::anywhere),
          new Region("near dual unitarity", (a, b) -> at(Math.pow(10, -1 - 6 * a), 0.58 + 0.3 * b)),
          new Region("light magnon", (a, b) -> at(a * (0.01 + 0.2 * b), 0.99 - 0.2 * b)),
          new Region("near the unbinding", (a, b) -> at(0.1 + 0.27 * a, 0.58 + 0.045 * b)));

  @Override
  public String name() {
    return "calibrate-modes";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    SplittableRandom random = new SplittableRandom(1);
    for (Region region : REGIONS) {
      List<ChainModes> wide = new ArrayList<>();
      for (int n = 0; n < GATES; n++) {
        GateChances gate = region.gate().apply(random.nextDouble(), random.nextDouble());
        wide.add(new ChainModes(gate, WIDE, GOAL / 10));
      }
      NARROW.forEach(window -> compare(bench, region.name(), window, wide));
    }
  }

  private static void compare(Bench bench, String region, int window, List<ChainModes> wide) {
    List<Double> shares = new ArrayList<>();
    int wrongBindings = 0;
    for (ChainModes truth : wide) {
      ChainModes narrow = new ChainModes(truth.gate(), window, GOAL);
      for (ModeQuantity quantity : ModeQuantity.values()) {
        Uncertain found = quantity.of(narrow);
        shares.add(Math.abs(found.value() - quantity.of(truth).value()) / found.error());
      }
      // A verdict stands from the first window that gives one, so the rates must confirm it.
      double excess = 2 * truth.wall().value() - truth.magnon().value();
      double slack = 2 * truth.wall().error() + truth.magnon().error();
      boolean wrong =
          narrow.binding() == Binding.BOUND
              ? excess == 0
              : narrow.binding() == Binding.UNBOUND && excess > slack;
      wrongBindings += wrong ? 1 : 0;
    }
    long missed = shares.stream().filter(share -> share > 1).count();
    bench.check(
        region + ", " + window + " sites against " + WIDE,
        String.format(
            Locale.ROOT,
            "%d of %d values miss, the worst is %.2f errors off; %d wrong bindings",
            missed,
            shares.size(),
            shares.stream().mapToDouble(share -> share).max().orElseThrow(),
            wrongBindings),
        missed == 0 && wrongBindings == 0);
  }

  private static GateChances anywhere(double across, double out) {
    double cos = Math.cos(across * Math.PI / 2);
    double sin = Math.sin(across * Math.PI / 2);
    double radius = (1 - out) / Math.sqrt(3) + out / (cos + sin);
    return at(radius * cos, radius * sin);
  }

  private static GateChances at(double x, double y) {
    return new GateChances(2, x * x, y * y, 0);
  }
}
