package org.scrambler.averaged;

import java.util.List;
import java.util.Locale;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.charged.ChargedEngine;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.dense.Footprint;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.MpsEngine;
import org.scrambler.averaged.profile.ProfileEngine;

/**
 * The engines that could compute an experiment's series.
 *
 * @param model the experiment for the mps engine
 * @param exact the same for the dense one
 * @param memory the bytes that one may use
 */
record Engines(
    Experiment experiment, ReplicaModel model, ReplicaModel exact, int maxBond, long memory) {
  /**
   * The mps engine's estimate is the rougher, and it may have to be redone, so it must be this much
   * faster.
   */
  private static final double MARGIN = 2;

  /** Below this many seconds, an exact result is worth more than a faster one. */
  private static final double MOMENT = 1;

  /** The same for a profile. */
  private static final double PATIENCE = 20;

  /**
   * The tasks for the series and any profile.
   *
   * @param engine the name of the engine that it starts with
   * @param tasks the first gives the series
   */
  record Choice(String engine, List<Task> tasks) implements Plan {
    Choice(String engine, Task task) {
      this(engine, List.of(task));
    }

    @Override
    public Outcome gather(List<Outcome> outcomes) {
      return AveragedPlan.merged(engine, outcomes);
    }

    double seconds() {
      return tasks.stream().mapToDouble(Task::seconds).sum();
    }
  }

  Choice dense() {
    DenseEngine dense = denseEngine();
    dense
        .footprint()
        .require(
            dense.heldSites(),
            memory,
            "sites",
            "the dense engine",
            isChain() ? "set engine = mps" : "lower steps");
    return new Choice(DenseEngine.NAME, dense);
  }

  Choice mps() {
    int steps = experiment.steps();
    double tolerance = experiment.tolerance();
    Task series =
        experiment.charge().isPresent()
            ? new ChargedEngine(exact, steps, tolerance, maxBond, memory)
            : fittingMps();
    return experiment.profile()
        ? new Choice(
            "mps", List.of(series, new ProfileEngine(exact, steps, tolerance, maxBond, memory)))
        : new Choice("mps", series);
  }

  private Task fittingMps() {
    MpsEngine mps = mpsEngine();
    if (mps.memory() > memory) {
      throw new Refusal(
          "sites",
          String.format(
              Locale.ROOT,
              "the mps engine needs %s of memory for %d sites, but %s is available; about %d sites"
                  + " would fit, or lower max-bond",
              Footprint.size((double) mps.memory()),
              model.sites(),
              Footprint.size((double) memory),
              (long) ((double) memory / mps.memory() * model.sites())));
    }
    return mps;
  }

  /** Compares the seconds on one core, so that the choice is the same on any number of threads. */
  Choice faster() {
    DenseEngine dense = denseEngine();
    if (!dense.footprint().fits(dense.heldSites(), memory)) {
      return isChain() ? mps() : dense();
    }
    if (dense.seconds() < MOMENT || !isChain()) {
      return dense();
    }
    try {
      Choice mps = mps();
      if (experiment.profile()) {
        // Its two tasks cannot turn to dense together, so dense is left only if it is slow.
        return dense.seconds() > Math.max(PATIENCE, MARGIN * mps.seconds()) ? mps : dense();
      }
      return MARGIN * mps.seconds() < dense.seconds()
          ? new Choice(mps.engine(), new Fallback(mps.tasks().get(0), dense, experiment.steps()))
          : dense();
    } catch (Refusal notByMps) {
      return dense();
    }
  }

  private boolean isChain() {
    return experiment.schedule().isChain(model.sites());
  }

  private DenseEngine denseEngine() {
    return new DenseEngine(exact, experiment.steps(), experiment.tolerance());
  }

  private MpsEngine mpsEngine() {
    return new MpsEngine(exact, experiment.steps(), experiment.tolerance(), maxBond, memory);
  }
}
