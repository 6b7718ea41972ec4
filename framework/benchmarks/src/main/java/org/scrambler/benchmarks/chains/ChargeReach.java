package org.scrambler.benchmarks.chains;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.scrambler.api.Machine;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Task;
import org.scrambler.averaged.Averaged;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;

/** How far the mps engine resolves experiments under a charge, with its default bonds. */
public final class ChargeReach implements Suite {
  private static final double TOLERANCE = 1e-2;
  private static final Machine MACHINE = new Machine(1, 6L << 30);

  @Override
  public String name() {
    return "reach-charge";
  }

  @Override
  public boolean byDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    experiments()
        .forEach(
            (what, recipe) -> {
              List<Task> tasks = recipe.plan(new Averaged(MACHINE)).tasks();
              long start = clock.getCurrentThreadCpuTime();
              Outcome outcome = tasks.get(tasks.size() - 1).run(() -> 1);
              int steps = recipe.whole("steps", 2);
              int reach = Math.min(steps, firstMiss(outcome) - 2);
              bench.check(
                  what + ", " + recipe.whole("sites", 2) + " sites",
                  String.format(
                      Locale.ROOT,
                      "to t = %d, target %d, in %.1f s with bonds of %s",
                      reach,
                      steps,
                      (clock.getCurrentThreadCpuTime() - start) / 1e9,
                      outcome
                          .details()
                          .get(outcome.profile().isPresent() ? "profile bond" : "bond")),
                  reach == steps);
            });
  }

  private static Map<String, Recipe> experiments() {
    Map<String, Recipe> all = new LinkedHashMap<>();
    all.put("OTOC of Z and Z", haar(100, 400));
    all.put("OTOC of Z and X", haar(100, 400).with("w", "x"));
    all.put("OTOC of X and X", haar(48, 56).with("v", "x").with("w", "x"));
    all.put(
        "Z and Z, depolarizing 0.01", haar(100, 400).with("noise", "depolarizing").with("p", 0.01));
    all.put("Z and Z, ring", haar(24, 40).with("boundary", "periodic"));
    all.put(
        "Z and Z, profile",
        haar(48, 48).with("source", 24).with("probe", 25).with("profile", true));
    all.put(
        "Z and Z, fSim (1.3, 1.6)",
        haar(32, 44).with("ensemble", "fsim").with("theta", 1.3).with("phi", 1.6));
    all.put("squared two-point function of Z", haar(100, 400).with("observable", "two-point"));
    all.put(
        "half-chain purity, state 01",
        haar(32, 48).with("observable", "purity").with("cut", 16).with("state", "01"));
    all.put(
        "one-point function, state 01",
        haar(32, 40).with("observable", "one-point").with("source", 16).with("state", "01"));
    return all;
  }

  private static Recipe haar(int sites, int steps) {
    return Recipe.of(sites, steps, "haar-u1")
        .with("modulus", 0)
        .with("engine", "mps")
        .with("tolerance", TOLERANCE);
  }

  /** Returns the first even time that misses the tolerance; X with X vanishes at the odd ones. */
  private static int firstMiss(Outcome outcome) {
    IntStream misses =
        outcome.profile().isPresent()
            ? outcome.profile().get().rows().stream()
                .filter(ChargeReach::misses)
                .mapToInt(Profile.Row::time)
            : outcome.series().stream().filter(point -> !point.resolved()).mapToInt(Point::time);
    return misses.filter(time -> time % 2 == 0).findFirst().orElse(Integer.MAX_VALUE);
  }

  private static boolean misses(Profile.Row row) {
    return IntStream.range(0, row.sites()).anyMatch(site -> row.error(site) > TOLERANCE);
  }
}
