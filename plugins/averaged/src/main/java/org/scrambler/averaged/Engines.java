package org.scrambler.averaged;

import java.util.Locale;
import org.scrambler.api.Experiment;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.averaged.dense.DenseEngine;
import org.scrambler.averaged.dense.Footprint;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.MpsEngine;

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

  /**
   * The task for the series.
   *
   * @param engine the name of the engine that it starts with
   */
  record Choice(String engine, Task task) {}

  Choice dense() {
    DenseEngine dense = denseEngine();
    dense
        .footprint()
        .require(model.sites(), memory, "sites", "the dense engine", "set engine = mps");
    return new Choice(DenseEngine.NAME, dense);
  }

  Choice mps() {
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
    return new Choice("mps", mps);
  }

  /** Compares the seconds on one core, so that the choice is the same on any number of threads. */
  Choice faster() {
    DenseEngine dense = denseEngine();
    if (!dense.footprint().fits(model.sites(), memory)) {
      return mps();
    }
    if (dense.seconds() < MOMENT) {
      return dense();
    }
    try {
      Choice mps = mps();
      return MARGIN * mps.task().seconds() < dense.seconds()
          ? new Choice(mps.engine(), new Fallback(mps.task(), dense, experiment.steps()))
          : dense();
    } catch (Refusal notByMps) {
      return dense();
    }
  }

  private DenseEngine denseEngine() {
    return new DenseEngine(exact, experiment.steps(), experiment.tolerance());
  }

  private MpsEngine mpsEngine() {
    return new MpsEngine(model, experiment.steps(), experiment.tolerance(), maxBond, memory);
  }
}
