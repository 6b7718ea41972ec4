package org.scrambler.averaged;

import org.scrambler.api.Experiment;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.model.ReplicaModel;

/** Chooses the engine for an experiment's series. */
final class Engines {
  /**
   * The mps engine's estimate is the rougher, and it may have to be redone, so it must be this much
   * faster.
   */
  private static final double MARGIN = 2;

  /** Below this many seconds, an exact result is worth more than a faster one. */
  private static final double MOMENT = 1;

  /** The same for a profile, whose unresolved values are not redone. */
  private static final double BRIEF = 20;

  /**
   * The seconds that one time's contraction may take if the user has asked for the dense engine.
   */
  private static final double ASKED = 6 * 3600;

  /** The same where auto has other engines to turn to. */
  private static final double UNASKED = 600;

  private final Experiment experiment;
  private final ReplicaModel model;
  private final ExactEngines exact;
  private final TruncatingEngines truncating;

  /**
   * Prepares for an experiment.
   *
   * @param model in the dense engine's frame
   * @param memory the bytes that an engine may use
   */
  Engines(Experiment experiment, ReplicaModel model, int maxBond, long memory) {
    this.experiment = experiment;
    this.model = model;
    exact = new ExactEngines(experiment, model, memory);
    truncating = new TruncatingEngines(experiment, model, maxBond, memory);
  }

  EngineChoice dense() {
    return exact.require(ASKED);
  }

  EngineChoice mps() {
    return truncating.mps();
  }

  /** Compares the seconds on one core, so that the choice is the same on any number of threads. */
  EngineChoice faster() {
    if (!experiment.schedule().isChain(model.sites())) {
      return exact.require(UNASKED);
    }
    // With two states a site the mps engine resolves early times at once.
    if (model.dimension() == 2) {
      return exact.vector().map(this::unlessSlow).orElseGet(this::mps);
    }
    if (exact.vector().isPresent()) {
      return unlessSlow(exact.exactly(UNASKED).orElseThrow());
    }
    return truncating
        .guided(UNASKED)
        .or(() -> exact.exactly(MOMENT).map(quick -> new EngineChoice(DenseEngine.NAME, quick)))
        .orElseGet(() -> truncating.mended(UNASKED));
  }

  /** Returns that exact task, or the mps engine with that task behind it. */
  private EngineChoice unlessSlow(Task task) {
    // At order 4 the mps engine's bonds outgrow its own estimate.
    double worth =
        experiment.measurement().order() > 3 ? UNASKED : experiment.profile() ? BRIEF : MOMENT;
    if (task.seconds() >= worth) {
      try {
        EngineChoice mps = mps();
        if (MARGIN * mps.seconds() < task.seconds()) {
          return mps.wrapped(series -> new Fallback(series, task, experiment.steps()));
        }
      } catch (Refusal notByMps) {
        // The dense engine fits.
      }
    }
    return new EngineChoice(DenseEngine.NAME, task);
  }
}
