package org.scrambler.benchmarks.chains;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.scrambler.benchmarks.Bench;
import org.scrambler.benchmarks.Suite;
import org.scrambler.numerics.Parallel;

/** Tests the errors that the mps engine states for profiles, and under a charge. */
public final class ChainCalibration implements Suite {
  /** Profiles without a charge. */
  public static final Suite PROFILES =
      new ChainCalibration(
          "calibrate-profile",
          List.of(
              new Group(
                  "random gates, dense",
                  200,
                  n -> ChainDraws.profile(n, 18),
                  ChainReferences::dense),
              new Group(
                  "corners, dense",
                  300,
                  n -> ChainDraws.profileCorner(n, 14),
                  ChainReferences::dense),
              new Group(
                  "Haar gates, the front's walk",
                  12,
                  LongDraws::haarProfile,
                  ChainReferences::haarFront),
              new Group(
                  "long chains, population", 24, LongDraws::profile, ChainReferences::population)));

  /** Series and profiles under a charge. */
  public static final Suite CHARGES =
      new ChainCalibration(
          "calibrate-charge",
          List.of(
              new Group(
                  "random gates, dense",
                  150,
                  n -> ChainDraws.charged(n, 8),
                  ChainReferences::dense),
              new Group(
                  "corners, dense",
                  150,
                  n -> ChainDraws.chargedCorner(n, 7),
                  ChainReferences::dense),
              new Group(
                  "long chains, the charge's walk",
                  20,
                  LongDraws::diffusion,
                  ChainReferences::chargeWalk),
              new Group("14 sites, sampled", 12, LongDraws::sampled, ChainReferences::sampled),
              new Group(
                  "long chains, thrice the bond", 24, LongDraws::charged, ChainReferences::finer)));

  /** Seeded experiments, and what compares one with its reference. */
  record Group(
      String name, int trials, IntFunction<Recipe> draw, Function<Recipe, ChainTally> judge) {
    ChainTally tally(int number) {
      return judge.apply(draw.apply(number));
    }
  }

  private final String name;
  private final List<Group> groups;

  private ChainCalibration(String name, List<Group> groups) {
    this.name = name;
    this.groups = groups;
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
    Runtime runtime = Runtime.getRuntime();
    int threads =
        (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() >> 31));
    for (Group group : groups) {
      ChainTally[] tallies = new ChainTally[group.trials()];
      Parallel.forEach(threads, tallies.length, n -> tallies[n] = group.tally(n));
      for (int n = 0; n < tallies.length; n++) {
        if (!tallies[n].isHonest()) {
          bench.figure(n + ": " + group.draw().apply(n), tallies[n].toString());
        }
      }
      ChainTally all = Arrays.stream(tallies).reduce(ChainTally.NONE, ChainTally::plus);
      bench.check(
          group.name() + ", " + tallies.length + " experiments",
          all + "; targets 99% and 3",
          all.isHonest());
    }
  }
}
