package org.scrambler.benchmarks;

import java.util.List;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.mps.MpsEngine;

/**
 * How the points of the mps engine compare with those of the dense one.
 *
 * @param points all that the dense engine knows to a tenth of the tolerance
 * @param resolved those that the mps engine marked so
 * @param truncated those where the two differ by more than rounding would explain
 * @param covered those within three times their error
 * @param worst the largest relative error of a resolved point, in units of its tolerance
 */
record Tally(int points, int resolved, int truncated, int covered, double worst) {
  static final Tally NONE = new Tally(0, 0, 0, 0, 0);

  /** Runs a trial on both engines. */
  static Tally of(Trial trial) {
    return of(trial, exact(trial));
  }

  static List<Point> exact(Trial trial) {
    Experiment experiment = trial.experiment();
    ReplicaModel model = ReplicaModels.forExactSums(experiment, ReplicaModels.of(experiment));
    return new DenseEngine(model, experiment.steps(), experiment.tolerance() / 10)
        .run(() -> 1)
        .series();
  }

  static Tally of(Trial trial, List<Point> exact) {
    Experiment experiment = trial.experiment();
    List<Point> series =
        new MpsEngine(
                ReplicaModels.of(experiment),
                experiment.steps(),
                experiment.tolerance(),
                trial.maxBond(),
                1L << 31)
            .run(() -> 1)
            .series();
    Tally tally = NONE;
    for (int n = 0; n < series.size(); n++) {
      if (exact.get(n).resolved()) {
        tally = tally.plus(of(series.get(n), exact.get(n), experiment.tolerance()));
      }
    }
    return tally;
  }

  private static Tally of(Point point, Point exact, double tolerance) {
    Scaled off = point.deviation().minus(exact.deviation()).abs();
    Scaled size = exact.deviation().abs();
    double relative =
        off.signum() == 0
            ? 0
            : size.signum() == 0 ? Double.POSITIVE_INFINITY : off.dividedBy(size).doubleValue();
    return new Tally(
        1,
        point.resolved() ? 1 : 0,
        relative > 1e-10 ? 1 : 0,
        off.compareTo(point.error().times(3).plus(exact.error())) <= 0 ? 1 : 0,
        point.resolved() ? relative / tolerance : 0);
  }

  Tally plus(Tally other) {
    return new Tally(
        points + other.points,
        resolved + other.resolved,
        truncated + other.truncated,
        covered + other.covered,
        Math.max(worst, other.worst));
  }
}
