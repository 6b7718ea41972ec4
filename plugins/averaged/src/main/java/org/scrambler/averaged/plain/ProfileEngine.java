package org.scrambler.averaged.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scrambler.api.Outcome;
import org.scrambler.api.Profile;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ProbeBras;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.model.SiteVector;
import org.scrambler.averaged.plain.ladder.BondBudget;
import org.scrambler.averaged.plain.ladder.PlainEstimate;
import org.scrambler.averaged.plain.ladder.PlainLadder;
import org.scrambler.averaged.plain.ladder.PlainModel;

/**
 * The mps engine's profile: one ket, read with the probe on every site after every layer. The
 * outcome has no series.
 */
public final class ProfileEngine implements Task {
  private static final String NAME = "mps profile";

  /**
   * The states of a qubit's four replicas, and then some; a gate has the fourth power in entries.
   */
  private static final int MOST_STATES = 24;

  private final BondBudget budget;
  private final int[] times;
  private final double tolerance;

  /**
   * Prepares a run; no heavy work is done yet.
   *
   * @param model with a probe
   * @param tolerance the wanted absolute error of each value
   * @param memory in bytes; bonds stay small enough for it
   * @throws Refusal if the model is beyond the engine, or even small bonds do not fit
   */
  public ProfileEngine(ReplicaModel model, int steps, double tolerance, int maxBond, long memory) {
    ProbeBras probe = model.probe().orElseThrow();
    if (model.dimension() > MOST_STATES || !model.ket().stream().allMatch(SiteVector::isReal)) {
      throw new Refusal(
          "profile",
          "the mps engine gives profiles of a Hermitian operator with up to "
              + MOST_STATES
              + " states a site, which is order 4 for qubits; lower the order, or set engine ="
              + " dense or dynamics = sampled");
    }
    this.tolerance = tolerance;
    times = model.schedule().times(steps);
    budget =
        new BondBudget(
            PlainModel.ofProfile(model, probe), times.length - 1, tolerance, maxBond, memory);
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
    PlainLadder ladder = new PlainLadder(budget, workspace, (layers, estimate) -> excess(estimate));
    List<Profile.Row> rows = new ArrayList<>();
    for (int n = 0; n < times.length; n++) {
      rows.add(row(times[n], ladder.at(n)));
    }
    Outcome outcome =
        Outcome.of(List.of())
            .withProfile(new Profile(rows))
            .withDetail("profile bond", Integer.toString(ladder.bond()))
            .withDetail("profile runs", ladder.describe(times));
    return warned(outcome, rows, ladder.obstacle());
  }

  private double excess(PlainEstimate estimate) {
    double excess =
        absolute(estimate, estimate.rounding()) < tolerance
            ? absolute(estimate, Arrays.stream(estimate.errors()).max().orElseThrow())
            : 0;
    if (estimate.lacksNormalized(tolerance)) {
      excess = Math.max(excess, Arrays.stream(estimate.normalizedErrors()).max().orElseThrow());
    }
    return excess / tolerance;
  }

  private static double absolute(PlainEstimate estimate, double share) {
    return estimate.unit().times(share).doubleValue();
  }

  private Profile.Row row(int time, PlainEstimate estimate) {
    double[] normalized = new double[estimate.normalized().length];
    Arrays.setAll(
        normalized,
        site ->
            estimate.normalizedErrors()[site] <= tolerance
                ? estimate.normalized()[site]
                : Double.NaN);
    return new Profile.Row(
        time,
        Arrays.stream(estimate.values()).map(value -> absolute(estimate, value)).toArray(),
        Arrays.stream(estimate.errors()).map(error -> absolute(estimate, error)).toArray(),
        normalized);
  }

  private Outcome warned(Outcome outcome, List<Profile.Row> rows, String obstacle) {
    Outcome warned = outcome;
    List<Profile.Row> rough = rows.stream().filter(row -> worst(row) > tolerance).toList();
    if (!rough.isEmpty()) {
      warned =
          warned.withWarning(
              String.format(
                  Locale.ROOT,
                  "the profile misses the tolerance from t = %d on, with errors of up to %.1e, as the"
                      + " mps engine stopped short: %s",
                  rough.get(0).time(),
                  rough.stream().mapToDouble(ProfileEngine::worst).max().orElseThrow(),
                  obstacle));
    }
    for (Profile.Row row : rows) {
      if (row.isNormalized()
          && IntStream.range(0, row.sites()).mapToDouble(row::normalized).anyMatch(Double::isNaN)) {
        return warned.withWarning(
            "from t = "
                + row.time()
                + " on, the profile's normalized values are left out where they miss the"
                + " tolerance: "
                + obstacle);
      }
    }
    return warned;
  }

  private static double worst(Profile.Row row) {
    return IntStream.range(0, row.sites()).mapToDouble(row::error).max().orElseThrow();
  }
}
