package org.scrambler.averaged.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scrambler.averaged.model.ReplicaModel;

/**
 * Tightens the cutoff, and changes the tilt each time, until every result meets the tolerance or a
 * further run is of no use. Each result comes from the finest runs that reach it.
 */
final class Refinement {
  /** The ratio of the cutoffs of two successive runs. */
  private static final double STEP = 16;

  /** A coarser run is too far off to say anything about the next. */
  private static final double COARSEST = 1e-3;

  /** Below this cutoff a bond fills with rounding errors. */
  private static final double FINEST = 1e-13;

  /** After a run of fewer operations, a second's worth, another is made even if it did not help. */
  private static final double CHEAP = 1e10;

  /**
   * The factor between the widths that the search for a tilt tries, and the most steps it takes.
   */
  private static final double STRIDE = 1.45;

  private static final int STRIDES = 3;

  /** A first pair with smaller bonds is confirmed by a third run, which then costs little. */
  private static final int FEW = 12;

  /** Errors of a few percent in a trough can stand still for two runs before they fall again. */
  private static final int PATIENCE = 3;

  /** Why refinement ended. */
  enum End {
    RESOLVED,
    BOND,
    PRECISION,
    NO_GAIN
  }

  private final Passes passes;
  private final double tolerance;
  private final int maxBond;
  private final double rounding;
  private final boolean isNormalized;
  private final boolean hasTroughs;
  private final Comparison[] sources;
  private final List<Run> runs = new ArrayList<>();
  private Tilts tilts;

  Refinement(ReplicaModel model, Passes passes, int results, double tolerance, int maxBond) {
    this.passes = passes;
    this.tolerance = tolerance;
    this.maxBond = maxBond;
    tilts = Tilts.of(model);
    // With more vacua the normalization is stationary, and what moves of it is rounding.
    isNormalized = model.normalizingBra().isPresent() && model.vacua().size() == 1;
    hasTroughs = new Demand(model, results - 1).outlastsFirstStage();
    rounding = Math.ulp(1.0) * model.dimension() * model.dimension();
    sources = new Comparison[results];
  }

  /** Makes the runs. */
  End refine() {
    adopt(firstPair(tilts));
    // The search costs less than the one run that it is likely to save.
    if (!tilts.settled()
        && last().cost(sources.length).forced() == 0
        && unresolved(tolerance * STEP / 2).length > 0) {
      searchTilt();
    }
    confirm();
    int patience = PATIENCE;
    for (int[] open = unresolved(tolerance); open.length > 0; open = unresolved(tolerance)) {
      int results =
          Math.min(last().samples().size(), open[open.length - 1] + Comparison.NEIGHBOURS + 1);
      Setting previous = last().setting();
      Cost cost = last().cost(results);
      if (previous.maxBond() == maxBond) {
        return End.BOND;
      }
      if (previous.cutoff() <= FINEST * STEP && cost.forced() == 0) {
        return End.PRECISION;
      }
      if (patience <= 0 && cost.work() > CHEAP) {
        return End.NO_GAIN;
      }
      // Only the last run gets the whole bond, so that it has a coarser one to be compared with.
      int bond = cost.forced() > 0 ? maxBond : 2 * maxBond / 3;
      double cutoff = Math.max(FINEST, previous.cutoff() / STEP);
      double[] before = IntStream.of(open).mapToDouble(this::relativeError).toArray();
      tighten(new Setting(tilts.metric(runs.size()), cutoff, bond), results);
      patience = patience(patience, open, before);
    }
    return End.RESOLVED;
  }

  /** Returns the runs that give the result after that many layers. */
  Comparison source(int layers) {
    return sources[layers];
  }

  /** Returns the runs, the finest last. */
  List<Run> runs() {
    return runs;
  }

  private Comparison firstPair(Tilts around) {
    double cutoff = Math.max(STEP * FINEST, Math.min(COARSEST, tolerance));
    List<Setting> settings =
        List.of(
            new Setting(around.metric(0), cutoff, 4 * maxBond / 9),
            new Setting(around.metric(1), cutoff / STEP, 2 * maxBond / 3));
    return new Comparison(passes.compute(sources.length, settings), rounding);
  }

  /**
   * Makes a third run where both of the first may have lost the same: in the troughs of the second
   * stage, and if the channels are so few that there are wide gaps between their weights.
   */
  private void confirm() {
    Cost cost = last().cost(sources.length);
    double cutoff = last().setting().cutoff();
    boolean few = cost.bond() < FEW;
    if ((few || hasTroughs) && cost.forced() == 0 && cutoff > FINEST * STEP) {
      double finer = Math.max(FINEST, cutoff / (few ? STEP * STEP : STEP));
      tighten(new Setting(tilts.metric(runs.size()), finer, 2 * maxBond / 3), sources.length);
    }
  }

  /** Walks to narrower metrics, or else to wider ones, for as long as the first pair gains. */
  private void searchTilt() {
    Tilts start = tilts;
    for (double factor : List.of(1 / STRIDE, STRIDE)) {
      for (int stride = 0; stride < STRIDES; stride++) {
        Tilts other = tilts.times(factor);
        runs.forEach(run -> passes.release(run.setting()));
        Comparison pair = firstPair(other);
        if (!(price(pair) < price(sources[0]))) {
          pair.runs().forEach(run -> passes.release(run.setting()));
          break;
        }
        tilts = other;
        adopt(pair);
      }
      if (!tilts.equals(start)) {
        return;
      }
    }
  }

  /** Returns a measure of the work that would meet the tolerance, if errors fall as its square. */
  private double price(Comparison pair) {
    double excess =
        IntStream.range(0, pair.size())
            .mapToDouble(n -> pair.of(Sample::deviation, n).relativeError())
            .map(error -> Math.max(tolerance, Math.min(1, error)))
            .map(Math::sqrt)
            .average()
            .orElseThrow();
    return excess * (1 + pair.runs().get(1).cost(pair.size()).work());
  }

  /** Makes one more run. */
  private void tighten(Setting setting, int results) {
    passes.release(runs.get(runs.size() - 2).setting());
    List<Run> more = new ArrayList<>(runs);
    more.addAll(passes.compute(results, List.of(setting)));
    adopt(new Comparison(List.copyOf(more), rounding));
  }

  /**
   * Returns how many more runs are worth a try. A run that gains on a third of the results still
   * open earns them all back; one that does not is forgiven only while most of them are near.
   */
  private int patience(int earlier, int[] open, double[] before) {
    int[] left =
        IntStream.range(0, open.length).filter(i -> relativeError(open[i]) > tolerance).toArray();
    long nearer =
        IntStream.of(left).filter(i -> relativeError(open[i]) < Math.min(1, before[i]) / 3).count();
    if (3 * nearer >= left.length) {
      return PATIENCE;
    }
    long near = IntStream.of(left).filter(i -> relativeError(open[i]) < 0.1).count();
    return 4 * near >= 3L * left.length ? earlier - 1 : 0;
  }

  private void adopt(Comparison comparison) {
    runs.clear();
    runs.addAll(comparison.runs());
    Arrays.fill(sources, 0, comparison.size(), comparison);
  }

  private Run last() {
    return runs.get(runs.size() - 1);
  }

  private int[] unresolved(double allowed) {
    return IntStream.range(0, sources.length).filter(n -> relativeError(n) > allowed).toArray();
  }

  private double relativeError(int layers) {
    double error = sources[layers].of(Sample::deviation, layers).relativeError();
    return isNormalized
        ? Math.max(error, sources[layers].of(Sample::normalization, layers).relativeError())
        : error;
  }
}
