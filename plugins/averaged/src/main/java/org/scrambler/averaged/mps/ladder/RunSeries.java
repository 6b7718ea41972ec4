package org.scrambler.averaged.mps.ladder;

import java.util.List;
import org.scrambler.averaged.mps.evolution.Accuracy;
import org.scrambler.averaged.mps.evolution.RunPoint;
import org.scrambler.averaged.mps.evolution.TruncationCost;

/**
 * What a run found.
 *
 * @param accuracy what determined it
 * @param points entry n is the result after n layers
 */
public record RunSeries(Accuracy accuracy, List<RunPoint> points) {
  /** Returns the largest share of a block that was dropped on the way to a point. */
  public double cutoff(int layers) {
    return Math.max(accuracy.cutoff(), points.get(layers).cost().forced());
  }

  /** Returns the cost of the first points. */
  public TruncationCost cost(int results) {
    return points.get(results - 1).cost();
  }
}
