package org.scrambler.benchmarks.mps;

import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Point;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.ReplicaModels;
import org.scrambler.averaged.mps.MpsEngine;
import org.scrambler.benchmarks.exact.Truth;

/**
 * How the points of an engine compare with those of a reference.
 *
 * @param points all that the reference knows to a tenth of the tolerance
 * @param resolved those that the engine marked so
 * @param truncated those where the two differ by more than rounding would explain
 * @param covered those within three times their error
 * @param worst the largest relative error of a resolved point, in units of its tolerance
 */
record Tally(int points, int resolved, int truncated, int covered, double worst) {
  static final Tally NONE = new Tally(0, 0, 0, 0, 0);

  /** Runs a trial on both engines. */
  static Tally againstDense(Trial trial) {
    Experiment experiment = trial.experiment();
    ReplicaModel model = ReplicaModels.forExactSums(experiment, ReplicaModels.of(experiment));
    return of(
        trial,
        new DenseEngine(model, experiment.steps(), experiment.tolerance() / 10)
            .run(() -> 1)
            .series());
  }

  /** Runs a trial on the mps engine, and again at a hundredth of its tolerance. */
  static Tally againstFinerRuns(Trial trial) {
    return of(trial, mps(trial, trial.experiment().tolerance() / 100));
  }

  private static List<Point> mps(Trial trial, double tolerance) {
    Experiment experiment = trial.experiment();
    ReplicaModel model = ReplicaModels.forExactSums(experiment, ReplicaModels.of(experiment));
    return new MpsEngine(model, experiment.steps(), tolerance, trial.maxBond(), 1L << 31)
        .run(() -> 1)
        .series();
  }

  private static Tally of(Trial trial, List<Point> exact) {
    double tolerance = trial.experiment().tolerance();
    List<Point> series = mps(trial, tolerance);
    Tally tally = NONE;
    for (int n = 0; n < series.size(); n++) {
      Point known = exact.get(n);
      if (known.resolved()
          || known.error().compareTo(known.deviation().abs().times(tolerance / 10)) < 0) {
        tally =
            tally.plus(of(series.get(n), new Truth(known.deviation(), known.error()), tolerance));
      }
    }
    return tally;
  }

  /** Judges every point of a series. */
  static Tally of(List<Point> series, List<Truth> truth, double tolerance) {
    return IntStream.range(0, series.size())
        .mapToObj(n -> of(series.get(n), truth.get(n), tolerance))
        .reduce(NONE, Tally::plus);
  }

  private static Tally of(Point point, Truth exact, double tolerance) {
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
        point.resolved() && off.compareTo(exact.error()) > 0 ? relative / tolerance : 0);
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
