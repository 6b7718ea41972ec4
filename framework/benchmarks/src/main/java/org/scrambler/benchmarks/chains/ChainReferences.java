package org.scrambler.benchmarks.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Outcome;
import org.scrambler.api.Profile;
import org.scrambler.api.Schedule;
import org.scrambler.unitary.Sampled;

/** Each method runs an experiment on the mps engine, and compares it with another source. */
final class ChainReferences {
  /** A drawn value is taken to be right within this many of its standard errors. */
  private static final double STANDARD_ERRORS = 4;

  /** What rounding may do to a walk's chances. */
  private static final double ROUNDING = 1e-13;

  private ChainReferences() {}

  static ChainTally dense(Recipe recipe) {
    return ChainTally.of(recipe, recipe.run("dense"), 1);
  }

  static ChainTally population(Recipe recipe) {
    return ChainTally.of(
        recipe, recipe.with("samples", 1 << 19).run("population"), STANDARD_ERRORS);
  }

  static ChainTally sampled(Recipe recipe) {
    Outcome drawn =
        recipe.with("engine", "state-vector").with("samples", 200).run(new Sampled(Recipe.MACHINE));
    return ChainTally.of(recipe, drawn, STANDARD_ERRORS);
  }

  /** The finer run's own error is not allowed for, so the two must differ by the coarser's. */
  static ChainTally finer(Recipe recipe) {
    Recipe finer =
        recipe
            .with("max-bond", 3 * recipe.whole("max-bond", 512))
            .with("tolerance", recipe.tolerance() / 30);
    return ChainTally.of(recipe, finer.run("mps"), 0);
  }

  /** Under haar-u1 each gate gives both of its sites their mean two-point function of Z. */
  static ChainTally chargeWalk(Recipe recipe) {
    Schedule schedule = recipe.experiment().schedule();
    int[] times = schedule.times(recipe.whole("steps", 2));
    double[] charge = new double[recipe.whole("sites", 2)];
    charge[recipe.whole("source", 0)] = 1;
    List<Profile.Row> rows = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      rows.add(row(times[n], charge.clone()));
      for (Bond bond : schedule.layer(n).bonds()) {
        charge[bond.first()] = (charge[bond.first()] + charge[bond.second()]) / 2;
        charge[bond.second()] = charge[bond.first()];
      }
    }
    return ChainTally.of(recipe, Outcome.of(List.of()).withProfile(new Profile(rows)), 1);
  }

  /**
   * Under Haar gates, V at site 0 is an even mixture of all strings on the first x sites, and a
   * gate across that wall moves it one site back with the chance 1 / (q² + 1), and else one site
   * on. The OTOC is the weight of the walls that have not passed the probe, less that of the empty
   * string.
   */
  static ChainTally haarFront(Recipe recipe) {
    Schedule schedule = recipe.experiment().schedule();
    int[] times = schedule.times(recipe.whole("steps", 2));
    double square = Math.pow(recipe.whole("q", 2), 2);
    double[] walls = new double[recipe.whole("sites", 2) + 1];
    walls[0] = -1 / (square - 1);
    walls[1] = square / (square - 1);
    List<Profile.Row> rows = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      double[] otoc = new double[walls.length - 1];
      for (int probe = 0; probe < otoc.length; probe++) {
        otoc[probe] = walls[probe] + (probe > 0 ? otoc[probe - 1] : 0);
      }
      rows.add(row(times[n], otoc));
      for (Bond bond : schedule.layer(n).bonds()) {
        double back = walls[bond.second()] / (square + 1);
        walls[bond.second()] = 0;
        walls[bond.first()] += back;
        walls[bond.second() + 1] += back * square;
      }
    }
    return ChainTally.of(recipe, Outcome.of(List.of()).withProfile(new Profile(rows)), 1);
  }

  private static Profile.Row row(int time, double[] values) {
    double[] errors = IntStream.range(0, values.length).mapToDouble(site -> ROUNDING).toArray();
    return new Profile.Row(time, values, errors, new double[0]);
  }
}
