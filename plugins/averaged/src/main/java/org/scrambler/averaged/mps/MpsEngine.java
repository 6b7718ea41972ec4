package org.scrambler.averaged.mps;

import org.scrambler.api.Outcome;
import org.scrambler.api.Refusal;
import org.scrambler.api.Task;
import org.scrambler.api.Workspace;
import org.scrambler.averaged.model.ReplicaModel;

/** Computes a series with matrix product states. */
public final class MpsEngine implements Task {
  /** The largest bond, unless the user sets another. */
  public static final int DEFAULT_MAX_BOND = 512;

  private final double siteSteps;
  private final long memory;

  /** Prepares a run; no heavy work is done yet. */
  public MpsEngine(ReplicaModel model, int steps, double tolerance, int maxBond, long memoryLimit) {
    siteSteps = (double) model.sites() * steps;
    memory = 200_000L * model.sites();
  }

  @Override
  public String name() {
    return "mps";
  }

  @Override
  public long memory() {
    return memory;
  }

  @Override
  public double seconds() {
    return 2e-4 * siteSteps;
  }

  @Override
  public Outcome run(Workspace workspace) {
    throw new Refusal("engine", "the mps engine cannot run this yet; use dense");
  }
}
