package org.scrambler.averaged;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Experiment;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.cones.Cones;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.dense.Footprint;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.MpsEngine;
import org.scrambler.averaged.plain.ChargedEngine;
import org.scrambler.averaged.plain.ProfileEngine;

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

  /** On any graph that the vector cannot hold, a light cone outgrows it within this many steps. */
  private static final int FEW_STEPS = 128;

  /** The most qubits that a state vector holds on a usual machine. */
  private static final int MOST_SAMPLED = 28;

  /** Above order 3, the bonds of a shorter chain stay small enough for one evolving state. */
  private static final int SHORT_CHAIN = 8;

  /** By then a Haar gate's OTOC at order 4 has come down to its late-time value. */
  private static final int GUIDED_STEPS_A_SITE = 5;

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
    return dense(ASKED);
  }

  private Choice dense(double secondsOfATime) {
    return new Choice(
        DenseEngine.NAME, exactly(secondsOfATime).orElseThrow(() -> tooLarge(secondsOfATime)));
  }

  /** Returns the faster of the vector and the contraction of the light cones, if either fits. */
  private Optional<Task> exactly(double secondsOfATime) {
    Optional<Task> vector = vector();
    double seconds = vector.map(Task::seconds).orElse(Double.POSITIVE_INFINITY);
    return seconds < BRIEF || experiment.profile()
        ? vector
        : cones()
            .<Task>flatMap(
                cones ->
                    cones.exact(
                        "dense in the light cones",
                        new Cones.Limits(memory, Math.min(secondsOfATime, seconds / 8), maxBond)))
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

  private Optional<Task> vector() {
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
    if (isChain()) {
      ways.add("set engine = mps");
    } else if (experiment.chain().q() == 2 && model.sites() <= MOST_SAMPLED) {
      ways.add("set dynamics = sampled");
    }
    return dense.footprint().refusal(dense.heldSites(), memory, "sites", "the dense engine", ways);
  }

  /** Returns the most steps for which the light cones stay small enough. */
  private int fittingSteps(double secondsOfATime) {
    Cones.Limits limits = new Cones.Limits(memory, secondsOfATime, maxBond);
    int byCones = experiment.profile() ? 0 : cones().map(all -> all.exactReach(limits)).orElse(0);
    return IntStream.of(experiment.schedule().times(Math.min(experiment.steps(), FEW_STEPS)))
        .filter(steps -> steps > byCones)
        .takeWhile(steps -> fits(denseEngine(steps)))
        .max()
        .orElse(byCones);
  }

  Choice mps() {
    return guided(0).orElseGet(this::evolving);
  }

  /** Returns the mps engine that evolves one state through all times. */
  private Choice evolving() {
    return withProfile(
        "mps",
        experiment.charge().isPresent()
            ? new ChargedEngine(exact, experiment.steps(), experiment.tolerance(), maxBond, memory)
            : fittingMps());
  }

  private Choice withProfile(String engine, Task series) {
    if (!experiment.profile()) {
      return new Choice(engine, series);
    }
    Task profile =
        new ProfileEngine(exact, experiment.steps(), experiment.tolerance(), maxBond, memory);
    return new Choice("mps", List.of(series, profile));
  }

  /**
   * Returns the mps engine that sweeps each time's light cones, where it is the better one. Above
   * order 3 the other's bonds grow too fast, unless the chain is short; but it alone follows a
   * deviation far below the late-time value, and its work grows only as the steps.
   */
  private Optional<Choice> guided(double exactSeconds) {
    boolean isBetter =
        experiment.measurement().order() > 3
            && isChain()
            && model.sites() >= SHORT_CHAIN
            && experiment.steps() <= GUIDED_STEPS_A_SITE * model.sites();
    return isBetter ? sweeps(exactSeconds) : Optional.empty();
  }

  private Optional<Choice> sweeps(double exactSeconds) {
    String name = (exactSeconds > 0 ? "mps or dense" : "mps") + " in the light cones" + lowered();
    return cones()
        .flatMap(cones -> cones.guided(name, limits(exactSeconds)))
        .map(series -> withProfile(exactSeconds > 0 ? series.engine() : "mps", series));
  }

  /** Returns the bytes for one time's light cones: the same on any machine that has them. */
  private long wanted() {
    double more = Math.max(1, (double) maxBond / MpsEngine.DEFAULT_MAX_BOND);
    return (long) ((experiment.measurement().order() > 3 ? 5L << 30 : 1L << 30) * more * more);
  }

  private Cones.Limits limits(double exactSeconds) {
    return new Cones.Limits(Math.min(wanted(), memory), exactSeconds, maxBond);
  }

  /** Returns what a task's name must add, if the machine's memory could change its outcome. */
  private String lowered() {
    return memory < wanted() ? " in " + Footprint.size((double) memory) : "";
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
      return dense(UNASKED);
    }
    Optional<Task> vector = vector();
    if (vector.isEmpty()) {
      // With two states a site the mps engine resolves early times at once.
      return model.dimension() == 2 ? mps() : guided(UNASKED).orElseGet(this::mended);
    }
    Task task = model.dimension() == 2 ? vector.get() : exactly(UNASKED).orElseThrow();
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

  /** Returns the mps engine, with the light cones for the times that it leaves unresolved. */
  private Choice mended() {
    Optional<Task> quick = exactly(MOMENT);
    if (quick.isPresent()) {
      return new Choice(DenseEngine.NAME, quick.get());
    }
    try {
      return evolving()
          .wrapped(
              series ->
                  new Mending(
                      series.name() + " and the light cones" + lowered(),
                      series,
                      this::cones,
                      limits(UNASKED)));
    } catch (Refusal tooLarge) {
      return sweeps(UNASKED).orElseThrow(() -> tooLarge);
    }
  }

  private boolean isChain() {
    return experiment.schedule().isChain(model.sites());
  }

  private DenseEngine denseEngine(int steps) {
    return new DenseEngine(exact, steps, experiment.tolerance());
  }

  private MpsEngine mpsEngine() {
    return new MpsEngine(exact, experiment.steps(), experiment.tolerance(), maxBond, memory);
  }
}
