package org.scrambler.averaged;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scrambler.api.Experiment;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.cones.Cones;
import org.scrambler.averaged.dense.Footprint;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.MpsEngine;
import org.scrambler.averaged.plain.ChargedEngine;
import org.scrambler.averaged.plain.ProfileEngine;

/**
 * The two forms of the mps engine: one evolving state, and guided sweeps of each time's light
 * cones.
 *
 * @param exact the experiment in the dense engine's frame, whose weights keep their digits
 * @param memory the bytes that it may use
 */
record TruncatingEngines(Experiment experiment, ReplicaModel exact, int maxBond, long memory) {
  /** Above order 3, the bonds of a shorter chain stay small enough for one evolving state. */
  private static final int SHORT_CHAIN = 8;

  /** By then a Haar gate's OTOC at order 4 has come down to its late-time value. */
  private static final int GUIDED_STEPS_A_SITE = 5;

  EngineChoice mps() {
    return guided(0).orElseGet(this::evolving);
  }

  /** Returns the mps engine that evolves one state through all times. */
  private EngineChoice evolving() {
    return withProfile(
        "mps",
        experiment.charge().isPresent()
            ? new ChargedEngine(exact, experiment.steps(), experiment.tolerance(), maxBond, memory)
            : fittingMps());
  }

  private EngineChoice withProfile(String engine, Task series) {
    if (!experiment.profile()) {
      return new EngineChoice(engine, series);
    }
    Task profile =
        new ProfileEngine(exact, experiment.steps(), experiment.tolerance(), maxBond, memory);
    return new EngineChoice("mps", List.of(series, profile));
  }

  /**
   * Returns the mps engine that sweeps each time's light cones, where it is the better one. Above
   * order 3 the other's bonds grow too fast, unless the chain is short; but it alone follows a
   * deviation far below the late-time value, and its work grows only as the steps.
   */
  Optional<EngineChoice> guided(double exactSeconds) {
    boolean isBetter =
        experiment.measurement().order() > 3
            && experiment.schedule().isChain(exact.sites())
            && exact.sites() >= SHORT_CHAIN
            && experiment.steps() <= GUIDED_STEPS_A_SITE * exact.sites();
    return isBetter ? sweeps(exactSeconds) : Optional.empty();
  }

  private Optional<EngineChoice> sweeps(double exactSeconds) {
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
    MpsEngine mps =
        new MpsEngine(exact, experiment.steps(), experiment.tolerance(), maxBond, memory);
    if (mps.memory() > memory) {
      throw new Refusal(
          "sites",
          String.format(
              Locale.ROOT,
              "the mps engine needs %s of memory for %d sites, but %s is available; about %d sites"
                  + " would fit, or lower max-bond",
              Footprint.size((double) mps.memory()),
              exact.sites(),
              Footprint.size((double) memory),
              (long) ((double) memory / mps.memory() * exact.sites())));
    }
    return mps;
  }

  /** Returns the mps engine, with the light cones for the times that it leaves unresolved. */
  EngineChoice mended(double exactSeconds) {
    try {
      return evolving()
          .wrapped(
              series ->
                  new Mending(
                      series.name() + " and the light cones" + lowered(),
                      series,
                      this::cones,
                      limits(exactSeconds)));
    } catch (Refusal tooLarge) {
      return sweeps(exactSeconds).orElseThrow(() -> tooLarge);
    }
  }

  private Optional<Cones> cones() {
    return Cones.of(experiment, exact);
  }
}
