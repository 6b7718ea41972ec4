package org.scrambler.benchmarks.chains;

import java.util.List;
import java.util.Locale;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.averaged.Averaged;

/**
 * How the values of the mps engine compare with exact ones.
 *
 * @param values all that were compared
 * @param truncated those where the two differ by more than rounding would explain
 * @param resolved those whose error meets the tolerance
 * @param covered those within three times their error
 * @param worst how far off a resolved value or a normalized one is at most, in tolerances
 */
record ChainTally(long values, long truncated, long resolved, long covered, double worst) {
  static final ChainTally NONE = new ChainTally(0, 0, 0, 0, 0);

  /**
   * Runs the mps engine, and compares the profile if the reference has one, and else the series.
   *
   * @param slack how many of its own errors the reference may be off
   */
  static ChainTally of(Recipe recipe, Outcome reference, double slack) {
    List<Task> tasks = recipe.with("engine", "mps").plan(new Averaged(Recipe.MACHINE)).tasks();
    Outcome mps = tasks.get(tasks.size() - 1).run(() -> 1);
    return reference.profile().isPresent()
        ? of(mps.profile().orElseThrow(), reference.profile().get(), recipe.tolerance(), slack)
        : of(mps.series(), reference.series(), recipe.tolerance(), slack);
  }

  static ChainTally of(Profile found, Profile exact, double tolerance, double slack) {
    ChainTally sum = NONE;
    for (int n = 0; n < exact.rows().size(); n++) {
      Profile.Row row = found.rows().get(n);
      Profile.Row truth = exact.rows().get(n);
      for (int site = 0; site < row.sites(); site++) {
        double off = Math.abs(row.value(site) - truth.value(site)) - slack * truth.error(site);
        sum = sum.plus(one(off, row.error(site), tolerance, 1));
        double normalized = Math.abs(row.normalized(site) - truth.normalized(site));
        sum =
            Double.isNaN(normalized) || slack > 1
                ? sum
                : sum.plus(new ChainTally(0, 0, 0, 0, normalized / tolerance));
      }
    }
    return sum;
  }

  static ChainTally of(List<Point> found, List<Point> exact, double tolerance, double slack) {
    ChainTally sum = NONE;
    for (int n = 0; n < exact.size(); n++) {
      Point point = found.get(n);
      Point truth = exact.get(n);
      double off =
          point
              .deviation()
              .minus(truth.deviation())
              .abs()
              .minus(truth.error().times(slack))
              .doubleValue();
      double size = point.deviation().abs().doubleValue();
      sum = sum.plus(one(off, point.error().doubleValue(), tolerance * size, size));
      Scaled ratio = point.columns().get(Point.NORMALIZED);
      Scaled known = truth.columns().get(Point.NORMALIZED);
      if (ratio != null && known != null && known.signum() != 0 && slack <= 1) {
        double relative = ratio.minus(known).dividedBy(known).abs().doubleValue();
        sum = sum.plus(new ChainTally(0, 0, 0, 0, relative / tolerance));
      }
    }
    return sum;
  }

  private static ChainTally one(double off, double error, double allowed, double size) {
    boolean isResolved = error <= allowed;
    return new ChainTally(
        1,
        off > 1e-10 * size ? 1 : 0,
        isResolved ? 1 : 0,
        off <= 3 * error ? 1 : 0,
        isResolved && off > 0 ? off / allowed : 0);
  }

  ChainTally plus(ChainTally other) {
    return new ChainTally(
        values + other.values,
        truncated + other.truncated,
        resolved + other.resolved,
        covered + other.covered,
        Math.max(worst, other.worst));
  }

  boolean isHonest() {
    return worst <= 3 && covered >= 0.99 * values;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d values, %s changed by cuts, %s resolved, %s within three errors, worst %.2f tolerances",
        values,
        share(truncated),
        share(resolved),
        share(covered),
        worst);
  }

  private String share(long count) {
    return String.format(Locale.ROOT, "%.2f%%", 100.0 * count / values);
  }
}
