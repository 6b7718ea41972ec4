package org.scrambler.averaged.mps.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Scaled;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;

/**
 * The result after each layer with its error, from a ladder of runs. The early times of a two-point
 * function have a ladder of their own, on a {@link StringModel}.
 */
public final class Estimates {
  /** Why a ladder ended. */
  public enum End {
    RESOLVED,
    BOND,
    PRECISION,
    NO_GAIN
  }

  private final ReplicaModel model;
  private final double tolerance;
  private final Ladder ladder;
  private final List<Estimate> earlyValues = new ArrayList<>();
  private final List<RunSeries> runs = new ArrayList<>();
  private final End end;

  /**
   * Makes the runs, or takes them up from a checkpoint, and offers them to a task with more steps.
   *
   * @param results one more than the number of layers
   */
  public Estimates(
      ReplicaModel model, Workspace workspace, int results, double tolerance, int maxBond) {
    this.model = model;
    this.tolerance = tolerance;
    Optional<ReplicaModel> strings = StringModel.of(model);
    // Of the two, only the strings are cut in a diagonal metric.
    RunStore store =
        new RunStore(metric -> metric.diagonal() ? strings.orElse(model) : model, workspace);
    if (strings.isPresent()) {
      // About then V has filled the chain, and the value starts to near its late-time value.
      int count = Math.min(results, model.sites() + 1);
      Ladder early = new Ladder(strings.get(), store, count, tolerance / 2, maxBond);
      early.climb(layers -> true);
      IntStream.range(0, count).mapToObj(early::deviation).forEach(earlyValues::add);
      runs.addAll(early.runs());
    }
    ladder = new Ladder(model, store, results, tolerance, maxBond);
    end =
        IntStream.range(0, results).allMatch(this::isEarly)
            ? End.RESOLVED
            : ladder.climb(layers -> !isEarly(layers));
    runs.addAll(ladder.runs());
    store.keep();
  }

  /** Returns why the last ladder ended. */
  public End end() {
    return end;
  }

  /** Returns the runs behind the results; within a ladder the finest is last. */
  public List<RunSeries> runs() {
    return runs;
  }

  /** Returns the value after that many layers. */
  public Scaled value(int layers) {
    return isEarly(layers)
        ? earlyValues.get(layers).value()
        : model.lateTimeValue().plus(deviation(layers).value());
  }

  /** Returns the deviation after that many layers. */
  public Estimate deviation(int layers) {
    return isEarly(layers) ? earlyDeviation(layers) : ladder.deviation(layers);
  }

  /** Returns the normalization after that many layers, less its stationary part. */
  public Estimate normalization(int layers) {
    return ladder.normalization(layers);
  }

  private boolean isEarly(int layers) {
    return layers < earlyValues.size() && earlyDeviation(layers).relativeError() <= tolerance;
  }

  private Estimate earlyDeviation(int layers) {
    Estimate value = earlyValues.get(layers);
    Scaled late = model.lateTimeValue();
    // The strings that fill a ring give the late-time value, and may lie below every cutoff.
    boolean mayLackIt = CircuitTraits.isRing(model.schedule()) && value.value().signum() != 0;
    double share = mayLackIt ? 1 : Math.ulp(1.0) * model.sites();
    return new Estimate(value.value().minus(late), value.error().plus(late.abs().times(share)));
  }
}
