package org.scrambler.averaged.model;

import java.util.Optional;
import org.scrambler.api.Modes;

/** Reads the rates of a dual-unitary gate's modes off its transfer matrix for two replicas. */
public final class DualUnitaryModes {
  /** A weight below this is rounding, as is that of a gate typed with six digits or more. */
  private static final double NONE = 1e-10;

  private DualUnitaryModes() {}

  /** Returns the modes of a model without noise, if every gate of its ensemble is dual unitary. */
  public static Optional<Modes> of(ReplicaModel model, int q) {
    // Each gate's weight is at least 0, so the mean vanishes only if all do.
    if (Math.abs(weight(model, false)) > NONE) {
      return Optional.empty();
    }
    double magnon = Math.min(1, weight(model, true));
    // Entanglement grows by one whole site a layer; a perfect tensor has no magnon at all.
    return magnon > NONE
        ? Optional.of(new Modes(1, StrictMath.log(1 / magnon) / StrictMath.log(q)))
        : Optional.empty();
  }

  /**
   * Returns the chance that a traceless operator on the first site ends on one site alone: the
   * trace of that one-site channel, less the 1 of the identity.
   *
   * @param moves whether that site is the second
   */
  private static double weight(ReplicaModel model, boolean moves) {
    int d = model.dimension();
    double[] identity = model.vacua().get(0).real();
    double[] trace = model.covacua().get(0).real();
    double sum = 0;
    for (int carried = 0; carried < d; carried++) {
      for (int in = 0; in < d; in++) {
        for (int out = 0; out < d; out++) {
          int now = moves ? out * d + carried : carried * d + out;
          sum += trace[out] * model.gate()[now][carried * d + in] * identity[in];
        }
      }
    }
    return sum - 1;
  }
}
