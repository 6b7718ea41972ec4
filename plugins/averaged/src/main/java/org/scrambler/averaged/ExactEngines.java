package org.scrambler.averaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.cones.Cones;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.model.ReplicaModel;

/**
 * The two forms of the dense engine: one vector, and a sum over each time's light cones.
 *
 * @param exact the experiment in that engine's frame
 * @param memory the bytes that it may use
 */
record ExactEngines(Experiment experiment, ReplicaModel exact, long memory) {
  /** The contraction's estimate is the rougher, so it must be this much faster than the vector. */
  private static final double MARGIN = 2;

  /**
   * Below this many seconds, the search for a contraction of the light cones is not worth its own
   * time.
   */
  private static final double BRIEF = 20;

  /** On any graph that the vector cannot hold, a light cone outgrows it within this many steps. */
  private static final int FEW_STEPS = 128;

  /** The most qubits that a state vector holds on a usual machine. */
  private static final int MOST_SAMPLED = 28;

  /** Returns {@link #exactly} that, or refuses with what would fit. */
  EngineChoice require(double secondsOfATime) {
    return new EngineChoice(
        DenseEngine.NAME, exactly(secondsOfATime).orElseThrow(() -> tooLarge(secondsOfATime)));
  }

  /** Returns the faster of the vector and the contraction of the light cones, if either fits. */
  Optional<Task> exactly(double secondsOfATime) {
    Optional<Task> vector = vector();
    double seconds = vector.map(Task::seconds).orElse(Double.POSITIVE_INFINITY);
    return seconds < BRIEF || experiment.profile()
        ? vector
        : cones()
            .<Task>flatMap(
                cones ->
                    cones.exact(
                        "dense in the light cones",
                        new Cones.Limits(memory, Math.min(secondsOfATime, seconds / 8), 0)))
            .filter(contraction -> MARGIN * contraction.seconds() < seconds)
            .map(contraction -> orElse(contraction, vector))
            .or(() -> vector);
  }

  /** A contraction subtracts the late-time value, so the vector can resolve deeper deviations. */
  private Task orElse(Task contraction, Optional<Task> vector) {
    return vector
        .<Task>map(deeper -> new Fallback(contraction, deeper, experiment.steps()))
        .orElse(contraction);
  }

  Optional<Task> vector() {
    DenseEngine dense = denseEngine(experiment.steps());
    return fits(dense) ? Optional.of(dense) : Optional.empty();
  }

  private boolean fits(DenseEngine dense) {
    return dense.footprint().fits(dense.heldSites(), memory);
  }

  private Optional<Cones> cones() {
    return Cones.of(experiment, exact);
  }

  private Refusal tooLarge(double secondsOfATime) {
    DenseEngine dense = denseEngine(experiment.steps());
    int steps = fittingSteps(secondsOfATime);
    List<String> ways = new ArrayList<>();
    if (steps > 0) {
      ways.add("about " + steps + " steps on these sites");
    }
    if (experiment.schedule().isChain(exact.sites())) {
      ways.add("set engine = mps");
    } else if (experiment.chain().q() == 2 && exact.sites() <= MOST_SAMPLED) {
      ways.add("set dynamics = sampled");
    }
    return dense.footprint().refusal(dense.heldSites(), memory, "sites", "the dense engine", ways);
  }

  /** Returns the most steps for which the light cones stay small enough. */
  private int fittingSteps(double secondsOfATime) {
    Cones.Limits limits = new Cones.Limits(memory, secondsOfATime, 0);
    int byCones = experiment.profile() ? 0 : cones().map(all -> all.exactReach(limits)).orElse(0);
    return IntStream.of(experiment.schedule().times(Math.min(experiment.steps(), FEW_STEPS)))
        .filter(steps -> steps > byCones)
        .takeWhile(steps -> fits(denseEngine(steps)))
        .max()
        .orElse(byCones);
  }

  private DenseEngine denseEngine(int steps) {
    return new DenseEngine(exact, steps, experiment.tolerance());
  }
}
