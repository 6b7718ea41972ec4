package org.scrambler.averaged.plain.ladder;

import java.util.Arrays;
import java.util.List;
import org.scrambler.api.Scaled;

/**
 * Takes errors from three successive runs.
 *
 * @param runs the finest first
 * @param results the number of times that the finest counts for; the others reach as far
 */
record RunDifferences(PlainPolicy policy, List<PlainRun> runs, int results) {
  /** The most earlier times at which what was cut off is followed to the present. */
  private static final int EARLIER_TIMES = 32;

  PlainEstimate at(int layers) {
    Snapshot finest = runs.get(0).snapshot(layers);
    boolean isNormalized = policy.model().isNormalized();
    int cells = finest.values().length - (isNormalized ? 1 : 0);
    double perLoss = policy.rounding(layers);
    double rounding = carried(layers, 0, perLoss);
    double floor = carried(layers, 1, perLoss);

    double[] errors = spread(layers, cells, false);
    Arrays.setAll(errors, cell -> errors[cell] + floor);
    double[] values = Arrays.copyOf(finest.values(), cells);
    if (!isNormalized) {
      return new PlainEstimate(
          finest.size(), values, errors, rounding, new double[0], new double[0], 0);
    }
    double norm = Math.abs(finest.values()[cells]);
    double[] ratios = new double[cells];
    Arrays.setAll(ratios, cell -> reading(finest, cell, true, 1));
    double[] ratioErrors = spread(layers, cells, true);
    // What was lost is in the value and in the normalization, and the one is at most the other.
    Arrays.setAll(
        ratioErrors,
        cell -> norm > floor ? ratioErrors[cell] + 2 * floor / norm : Double.POSITIVE_INFINITY);
    return new PlainEstimate(
        finest.size(), values, errors, rounding, ratios, ratioErrors, 2 * rounding / norm);
  }

  /**
   * Returns what a cut and rounding can amount to by now, in units of the size. Rungs that have all
   * lost the same agree, so no error is smaller than this. A part that is cut off need not decay as
   * the whole does: under noise a short string outlives the long ones that dwarf it. So it is taken
   * to decay as the state did from its start.
   */
  private double carried(int layers, double lossWeight, double rounding) {
    PlainRun finest = runs.get(0);
    Scaled whole = finest.snapshot(0).size().times(finest.snapshot(layers).size());
    double most = 0;
    for (int then = layers; then >= 0; then -= 1 + layers / EARLIER_TIMES) {
      Snapshot cut = finest.snapshot(then);
      // A gate that shrinks the state much leaves the rounding of the state before it.
      Scaled before = finest.snapshot(Math.max(0, then - 1)).size();
      Scaled lost =
          cut.size().times(lossWeight * cut.loss() + rounding).plus(before.times(rounding));
      double share = Snapshot.share(lost.times(finest.snapshot(layers - then).size()), whole);
      most = Math.max(most, Math.min(share, 1e300));
    }
    return most;
  }

  /** Returns for each cell the largest difference between the runs at it and around it. */
  private double[] spread(int layers, int cells, boolean isRatio) {
    int around = PlainPolicy.NEIGHBOURS;
    // Where noise has all but wiped the state out, a difference says little of the time before.
    Scaled size = runs.get(0).snapshot(layers).size();
    double[] largest = new double[cells];
    for (int n = Math.max(0, layers - around); n < Math.min(results, layers + around + 1); n++) {
      Snapshot finest = runs.get(0).snapshot(n);
      for (int k = 1; k < runs.size(); k++) {
        Snapshot coarser = runs.get(k).snapshot(n);
        double units = Snapshot.share(coarser.size(), finest.size());
        double weight = weight(n, k) * Math.min(1, Snapshot.share(finest.size(), size));
        for (int cell = 0; cell < cells; cell++) {
          double difference =
              reading(finest, cell, isRatio, 1) - reading(coarser, cell, isRatio, units);
          double error =
              Double.isNaN(difference) ? Double.MAX_VALUE : weight * Math.abs(difference);
          largest[cell] = Math.max(largest[cell], Math.min(error, 1e300));
        }
      }
    }
    double[] spread = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      for (int near = Math.max(0, cell - around);
          near < Math.min(cells, cell + around + 1);
          near++) {
        spread[cell] = Math.max(spread[cell], largest[near]);
      }
    }
    return spread;
  }

  private static double reading(Snapshot snapshot, int cell, boolean isRatio, double units) {
    double[] values = snapshot.values();
    return isRatio ? values[cell] / values[values.length - 1] : values[cell] * units;
  }

  /**
   * Returns what a difference counts for. If errors go as the losses, whose ratio is r, the finer
   * run's is the difference times r / (1 − r). That is scaled to give the whole difference where
   * the cutoffs set the losses, which leaves a margin of their ratio.
   *
   * @param apart 1 for the run before, 2 for the one before that
   */
  private double weight(int layers, int apart) {
    // Only every other run has the same metric, and losses that are fit to be compared.
    double r =
        Math.min(
            loss(layers, 0) / loss(layers, apart),
            Math.pow(loss(layers, 0) / loss(layers, 2), apart / 2.0));
    boolean isFull = runs.get(0).snapshot(layers).loss() > runs.get(0).accuracy().cutoff();
    double most = isFull ? PlainPolicy.MOST_INFLATION : Math.pow(policy.ratio(), 1 - apart);
    return r < 1 ? Math.min(most, (policy.ratio() - 1) * r / (1 - r)) : most;
  }

  private double loss(int layers, int run) {
    return Math.max(Math.ulp(1.0), runs.get(run).snapshot(layers).loss());
  }
}
