package org.scrambler.averaged.mps.ladder;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.mps.evolution.Overlap;
import org.scrambler.averaged.mps.evolution.RunPoint;
import org.scrambler.averaged.mps.evolution.TruncationCost;

/**
 * Estimates the error of a run from a coarser one in another metric. Their difference is about the
 * coarse run's error, which is several times the fine one's.
 *
 * @param runs two or more, the finest last; none is longer than the one before it
 * @param rounding the relative rounding error that each layer adds
 */
record RunComparison(List<RunSeries> runs, double rounding) {
  /** Returns the number of results that all the runs have. */
  int size() {
    return fine().points().size();
  }

  /** Returns the estimate of one of the points' sums after that many layers. */
  Estimate of(Function<RunPoint, Overlap.Sum> quantity, int layers) {
    Overlap.Sum sum = quantity.apply(fine().points().get(layers));
    Scaled error = difference(quantity, layers);
    for (int n = Math.max(0, layers - Policy.NEIGHBOURS);
        n <= layers + Policy.NEIGHBOURS && n < size();
        n++) {
      Scaled level = level(quantity, n);
      if (level.signum() != 0) {
        error = larger(error, difference(quantity, n).dividedBy(level).times(sum.value().abs()));
      }
    }
    TruncationCost cost = fine().points().get(layers).cost();
    // What a full bond has cut off may have been all there was.
    Scaled cut =
        sum.value().signum() == 0
            ? Scaled.of(cost.forced())
            : sum.value().abs().times(fine().cutoff(layers));
    Scaled floor = sum.size().times(rounding * (layers + 8));
    return new Estimate(sum.value(), larger(error.times(doubt(layers)), cut).plus(floor));
  }

  /** Returns what strings below the finest cutoff could add to a two-point function. */
  Scaled unseen(int layers) {
    return fine().points().get(layers).peak().times(fine().cutoff(layers));
  }

  /** Returns the mean root of the relative differences of the two finest runs, each at most 1. */
  double disagreement() {
    double sum = 0;
    for (int n = 0; n < size(); n++) {
      Estimate gap =
          new Estimate(level(RunPoint::deviation, n), difference(RunPoint::deviation, n));
      sum += Math.sqrt(Math.min(1, gap.relativeError()));
    }
    return sum / size();
  }

  /** Errors fall at least as the root of the cutoff; this is 1 if the cutoffs differ ninefold. */
  private double doubt(int layers) {
    double gain = Math.sqrt(coarse().cutoff(layers) / fine().cutoff(layers));
    return Math.max(1, 2 / Math.max(gain - 1, 2 / Policy.MOST_DOUBT));
  }

  /**
   * Truncation errors fall in steps, and rounding errors not at all, so two runs may share an
   * error. A third that is further off than the usual fall explains gives that away.
   */
  private Scaled difference(Function<RunPoint, Overlap.Sum> quantity, int layers) {
    Scaled value = value(quantity, fine(), layers);
    Scaled difference = value.minus(value(quantity, coarse(), layers)).abs();
    if (runs.size() == 2) {
      return difference;
    }
    Scaled earlier = value(quantity, runs.get(runs.size() - 3), layers);
    return larger(difference, value.minus(earlier).abs().times(1 / Policy.STEEPEST_FALL));
  }

  private RunSeries fine() {
    return runs.get(runs.size() - 1);
  }

  private RunSeries coarse() {
    return runs.get(runs.size() - 2);
  }

  /** Returns the size of the curve near a result, which a change of sign does not make small. */
  private Scaled level(Function<RunPoint, Overlap.Sum> quantity, int layers) {
    return Stream.of(Math.max(0, layers - 1), layers, Math.min(size() - 1, layers + 1))
        .map(n -> value(quantity, fine(), n).abs())
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static Scaled value(Function<RunPoint, Overlap.Sum> quantity, RunSeries run, int layers) {
    return quantity.apply(run.points().get(layers)).value();
  }

  private static Scaled larger(Scaled a, Scaled b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
