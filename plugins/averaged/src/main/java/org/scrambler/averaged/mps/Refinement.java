package org.scrambler.averaged.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.averaged.model.ReplicaModel;

/**
 * Tightens the cutoff, and changes the tilt each time, until every result meets the tolerance or a
 * further run is of no use. Each result comes from the last two runs that reach it.
 */
final class Refinement {
  /** The ratio of the cutoffs of two runs that are compared. */
  private static final double STEP = 16;

  /** Below this cutoff a bond fills with rounding errors. */
  private static final double FINEST = 5e-14;

  /** A run of fewer operations, a few seconds' worth, is made even if the last did not help. */
  private static final double CHEAP = 2e10;

  /** Why refinement ended. */
  enum End {
    RESOLVED,
    BOND,
    PRECISION,
    NO_GAIN
  }

  private final Passes passes;
  private final Tilts tilts;
  private final double tolerance;
  private final int maxBond;
  private final double rounding;
  private final Comparison[] sources;
  private final List<Run> runs = new ArrayList<>();

  Refinement(ReplicaModel model, Passes passes, int results, double tolerance, int maxBond) {
    this.passes = passes;
    this.tolerance = tolerance;
    this.maxBond = maxBond;
    tilts = Tilts.of(model);
    rounding = Math.ulp(1.0) * model.dimension() * model.dimension();
    sources = new Comparison[results];
  }

  /** Makes the runs. */
  End refine() {
    double cutoff = Math.max(STEP * FINEST, Math.min(1e-3, tolerance));
    runs.addAll(
        passes.compute(
            sources.length,
            List.of(
                setting(0, cutoff, 4 * maxBond / 9), setting(1, cutoff / STEP, 2 * maxBond / 3))));
    adopt();
    boolean helped = true;
    while (true) {
      int[] open = unresolved();
      if (open.length == 0) {
        return End.RESOLVED;
      }
      int results = Math.min(last().samples().size(), open[open.length - 1] + 3);
      Setting previous = last().setting();
      Cost cost = last().cost(results);
      if (previous.maxBond() == maxBond) {
        return End.BOND;
      }
      if (previous.cutoff() < 3 * FINEST && cost.forced() == 0) {
        return End.PRECISION;
      }
      if (!helped && cost.work() > CHEAP) {
        return End.NO_GAIN;
      }
      double[] before = IntStream.of(open).mapToDouble(this::relativeError).toArray();
      passes.release(runs.get(runs.size() - 2).setting());
      Setting next =
          setting(
              runs.size(),
              Math.max(FINEST, previous.cutoff() / STEP),
              cost.forced() > 0 ? maxBond : 2 * maxBond / 3);
      runs.addAll(passes.compute(results, List.of(next)));
      adopt();
      long better =
          IntStream.range(0, open.length)
              .filter(
                  i -> relativeError(open[i]) < Math.max(tolerance, Math.min(0.1, before[i] / 3)))
              .count();
      helped = 3 * better >= open.length;
    }
  }

  /** Returns the two runs that give the result after that many layers. */
  Comparison source(int layers) {
    return sources[layers];
  }

  /** Returns the runs, the finest last. */
  List<Run> runs() {
    return runs;
  }

  private Run last() {
    return runs.get(runs.size() - 1);
  }

  private Setting setting(int index, double cutoff, int bond) {
    return new Setting(tilts.metric(index), cutoff, bond);
  }

  private void adopt() {
    Comparison comparison = new Comparison(List.copyOf(runs), rounding);
    Arrays.fill(sources, 0, comparison.size(), comparison);
  }

  private int[] unresolved() {
    return IntStream.range(0, sources.length).filter(n -> relativeError(n) > tolerance).toArray();
  }

  private double relativeError(int layers) {
    return sources[layers].of(Sample::deviation, layers).relativeError();
  }
}
