package org.scrambler.averaged;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.charged.ChargedEngine;
import org.scrambler.averaged.cones.Cones;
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

  /** Below this many, the search for a contraction of the light cones is not worth its own time. */
  private static final double BRIEF = 20;

  /**
   * The seconds that one time's contraction may take if the user has asked for the dense engine.
   */
  private static final double ASKED = 6 * 3600;

  /** The same where auto has other engines to turn to. */
  private static final double UNASKED = 600;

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

    /** Returns this with another task for the series. */
    Choice wrapped(UnaryOperator<Task> series) {
      return new Choice(
          engine,
          Stream.concat(Stream.of(series.apply(tasks.get(0))), tasks.stream().skip(1)).toList());
    }

    double seconds() {
      return tasks.stream().mapToDouble(Task::seconds).sum();
    }
  }

  Choice dense() {
    return new Choice(DenseEngine.NAME, exactly(ASKED).orElseThrow(this::tooLarge));
  }

  /** Returns the faster of the vector and the contraction of the light cones, if either fits. */
  private Optional<Task> exactly(double secondsOfATime) {
    Optional<Task> vector = vector();
    double seconds = vector.map(Task::seconds).orElse(Double.POSITIVE_INFINITY);
    return seconds < BRIEF
        ? vector
        : Cones.of(experiment, exact)
            .<Task>flatMap(cones -> cones.whole(memory, Math.min(secondsOfATime, seconds / 8)))
            .filter(contraction -> MARGIN * contraction.seconds() < seconds)
            .or(() -> vector);
  }

  private Optional<Task> vector() {
    DenseEngine dense = denseEngine();
    return dense.footprint().fits(dense.heldSites(), memory)
        ? Optional.of(dense)
        : Optional.empty();
  }

  private Refusal tooLarge() {
    DenseEngine dense = denseEngine();
    String other =
        isChain()
            ? "set engine = mps"
            : "set dynamics = sampled, or for an OTOC engine = population";
    return dense
        .footprint()
        .refusal(
            dense.heldSites(),
            memory,
            "sites",
            "the dense engine",
            other + "; fewer steps also need fewer sites");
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
    if (!isChain()) {
      return new Choice(DenseEngine.NAME, exactly(UNASKED).orElseThrow(this::tooLarge));
    }
    // With two states a site the mps engine resolves early times at once.
    Optional<Task> dense = model.dimension() == 2 ? vector() : exactly(UNASKED);
    if (dense.isEmpty()) {
      return model.dimension() == 2
          ? mps()
          : mps().wrapped(series -> new EarlyTimes(series, experiment, exact, memory));
    }
    Task task = dense.get();
    // At order 4 the mps engine's bonds outgrow its own estimate, and a profile has no fallback.
    double worth =
        experiment.measurement().order() > 3 ? UNASKED : experiment.profile() ? BRIEF : MOMENT;
    if (task.seconds() >= worth) {
      try {
        Choice mps = mps();
        if (MARGIN * mps.seconds() < task.seconds()) {
          return mps.wrapped(series -> new Fallback(series, task, experiment.steps()));
        }
      } catch (Refusal notByMps) {
        // The dense engine fits.
      }
    }
    return new Choice(DenseEngine.NAME, task);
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
