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

  /** Errors stop here, so that their sums and products stay finite. */
  private static final double HUGE = 1e100;

  PlainEstimate at(int layers) {
    Snapshot finest = runs.get(0).snapshot(layers);
    boolean isNormalized = policy.model().isNormalized();
    int cells = finest.values().length - (isNormalized ? 1 : 0);
    double rounding = rounding(layers);
    double lost = lost(layers);
    double floor = lost + rounding;

    double[] errors = spread(layers, cells, false);
    Arrays.setAll(errors, cell -> Math.max(errors[cell], lost) + rounding);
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
        cell ->
            norm > 2 * floor
                ? Math.max(ratioErrors[cell], 2 * floor / norm)
                : Double.POSITIVE_INFINITY);
    return new PlainEstimate(
        finest.size(), values, errors, rounding, ratios, ratioErrors, 2 * rounding / norm);
  }

  /**
   * Returns what the cuts can amount to by now, in units of the size. Runs that have all lost the
   * same agree, so no error is smaller than this. Where a layer changes the state by less than any
   * cutoff, every cut takes the same again, so the losses of all layers are added.
   */
  private double lost(int layers) {
    PlainRun finest = runs.get(0);
    Scaled late = policy.model().lateTimeValue().abs();
    int stride = 1 + layers / EARLIER_TIMES;
    double sum = 0;
    boolean mayLackLate = false;
    for (int then = layers; then > 0; then -= stride) {
      Snapshot cut = finest.snapshot(then);
      Scaled lost = cut.size().times(cut.loss());
      sum += stride * carried(lost, then, policy.model().layersToShelter(), layers);
      mayLackLate |= lost.compareTo(late) > 0;
    }
    // The stationary part never decays, and may have been too small to keep.
    return sum + (mayLackLate ? Snapshot.share(late, finest.snapshot(layers).size()) : 0);
  }

  /** Returns the same for rounding. */
  private double rounding(int layers) {
    PlainRun finest = runs.get(0);
    // Under a charge, rounding can leave an operator on one replica alone, which noise damps less.
    PlainModel model = policy.model();
    int shelter = model.isCharged() && model.isDamped() ? 0 : model.layersToShelter();
    double most = 0;
    for (int then = layers; then >= 0; then -= 1 + layers / EARLIER_TIMES) {
      // A gate that shrinks the state much leaves the rounding of the state before it.
      Scaled size =
          finest.snapshot(then).size().plus(finest.snapshot(Math.max(0, then - 1)).size());
      most = Math.max(most, carried(size.times(policy.rounding(layers)), then, shelter, layers));
    }
    return most;
  }

  /**
   * Returns what a part that went astray has become, in units of the present size. It need not
   * decay as the whole does: under noise a short string outlives the long ones that dwarf it. So it
   * is taken to decay as the state did from its start, and at half that rate once it can have
   * reached an end of the chain, where a site has half the gates.
   *
   * @param shelter the number of layers from which on the rate is halved
   */
  private double carried(Scaled part, int then, int shelter, int layers) {
    PlainRun finest = runs.get(0);
    int age = layers - then;
    int ageAtEnd = Math.min(age, Math.max(0, shelter - then));
    Scaled size = finest.snapshot(age).size();
    double spared = Math.sqrt(Math.max(1, Snapshot.share(finest.snapshot(ageAtEnd).size(), size)));
    Scaled whole = finest.snapshot(0).size().times(finest.snapshot(layers).size());
    return Math.min(
        HUGE, Math.min(HUGE, spared) * Math.min(HUGE, Snapshot.share(part.times(size), whole)));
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
          double error = Double.isNaN(difference) ? HUGE : weight * Math.abs(difference);
          largest[cell] = Math.max(largest[cell], Math.min(error, HUGE));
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
