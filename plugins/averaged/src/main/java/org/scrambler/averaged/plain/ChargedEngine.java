package org.scrambler.averaged.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Refusal;
import org.scrambler.api.Scaled;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.plain.ladder.BondBudget;
import org.scrambler.averaged.plain.ladder.PlainEstimate;
import org.scrambler.averaged.plain.ladder.PlainLadder;
import org.scrambler.averaged.plain.ladder.PlainModel;

/**
 * The mps engine's series under a charge. The stationary states are then no few products that could
 * be kept apart, and a deviation falls as a power for a long time. So the value is computed whole,
 * and the late-time value subtracted.
 */
public final class ChargedEngine implements Task {
  private static final String NAME = "mps";

  private final Scaled late;
  private final PlainModel chain;
  private final BondBudget budget;
  private final int[] times;
  private final double tolerance;

  /**
   * Prepares a run; no heavy work is done yet.
   *
   * @param tolerance the wanted relative error of each deviation
   * @param memory in bytes; bonds stay small enough for it
   * @throws Refusal if the sites are no chain or ring, or even small bonds do not fit
   */
  public ChargedEngine(ReplicaModel model, int steps, double tolerance, int maxBond, long memory) {
    if (!model.schedule().isChain(model.sites())) {
      throw new Refusal(
          "engine",
          "the mps engine is for chains and rings, and these gates form neither; set engine = auto");
    }
    this.tolerance = tolerance;
    late = model.lateTimeValue();
    times = model.schedule().times(steps);
    chain = PlainModel.ofSeries(model);
    budget = new BondBudget(chain, times.length - 1, tolerance, maxBond, memory);
  }

  @Override
  public String name() {
    return budget.name(NAME);
  }

  @Override
  public long memory() {
    return budget.memory();
  }

  @Override
  public double seconds() {
    return budget.seconds();
  }

  @Override
  public Outcome run(Workspace workspace) {
    int apart = chain.layersBeforeContact(times.length - 1);
    PlainLadder ladder =
        new PlainLadder(budget, workspace, (n, estimate) -> n <= apart ? 0 : excess(estimate));
    List<Point> points = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      points.add(point(times[n], n <= apart ? initial(ladder.at(0)) : ladder.at(n)));
    }
    Outcome outcome =
        Outcome.of(points)
            .withDetail("engine", NAME)
            .withDetail("bond", Integer.toString(ladder.bond()))
            .withDetail("blocks", Integer.toString(chain.sectors()))
            .withDetail("runs", ladder.describe(times));
    return points.stream().allMatch(Point::resolved)
        ? outcome
        : outcome.withWarning(warning(points, ladder.obstacle()));
  }

  /** A value can vanish exactly, as X with X does at odd times, and no setting resolves that. */
  private static String warning(List<Point> points, String obstacle) {
    long zeros =
        points.stream()
            .filter(
                point -> !point.resolved() && point.deviation().abs().compareTo(point.error()) <= 0)
            .count();
    return "the mps engine stopped short of the tolerance: "
        + obstacle
        + (zeros == 0
            ? ""
            : "; at " + zeros + " of the times the deviation is zero within its error");
  }

  /** Returns the first value, as the product of one overlap for each site that it is. */
  private PlainEstimate initial(PlainEstimate first) {
    double[] values = {chain.startsAtZero() ? 0 : first.values()[0]};
    double rounding = chain.startsAtZero() ? 0 : first.rounding();
    return new PlainEstimate(
        first.unit(),
        values,
        new double[] {rounding},
        rounding,
        first.normalized(),
        first.normalizedErrors(),
        first.normalizedRounding());
  }

  private double excess(PlainEstimate estimate) {
    Point point = point(0, estimate);
    Scaled size = point.deviation().abs();
    Scaled most = size.plus(point.error()).times(tolerance);
    boolean isHidden =
        estimate.unit().times(estimate.rounding()).plus(lateRounding()).compareTo(most) >= 0;
    double excess = 0;
    if (!point.resolved() && !isHidden) {
      excess =
          size.signum() == 0
              ? Double.MAX_VALUE
              : point.error().dividedBy(size).doubleValue() / tolerance;
    }
    return chain.isNormalized()
            && !isHidden
            && estimate.lacksNormalized(allowedInNormalized(estimate))
        ? Math.max(excess, estimate.normalizedErrors()[0] / allowedInNormalized(estimate))
        : excess;
  }

  /** The errors of the value and of its divisor may each be the tolerance. */
  private double allowedInNormalized(PlainEstimate estimate) {
    return 2 * tolerance * Math.abs(estimate.normalized()[0]);
  }

  private Scaled lateRounding() {
    return late.abs().times(Math.ulp(1.0) * chain.sites());
  }

  private Point point(int time, PlainEstimate estimate) {
    Scaled value = estimate.unit().times(estimate.values()[0]);
    Scaled deviation = value.minus(late);
    Scaled error = estimate.unit().times(estimate.errors()[0]).plus(lateRounding());
    boolean resolved = error.compareTo(deviation.abs().times(tolerance)) <= 0;
    Map<String, Scaled> columns =
        chain.isNormalized()
                && Double.isFinite(estimate.normalized()[0])
                && estimate.normalizedErrors()[0] <= allowedInNormalized(estimate)
            ? Map.of(Point.NORMALIZED, Scaled.of(estimate.normalized()[0]))
            : Map.of();
    return new Point(time, value, deviation, error, resolved, columns);
  }
}
