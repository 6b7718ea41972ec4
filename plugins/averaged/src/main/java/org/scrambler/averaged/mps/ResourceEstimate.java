package org.scrambler.averaged.mps;

import org.scrambler.api.Layer;
import org.scrambler.averaged.model.ReplicaModel;
import org.scrambler.averaged.mps.ladder.CircuitTraits;
import org.scrambler.averaged.mps.state.BoundaryState;

/**
 * Estimates of the memory and the time that the ladder takes.
 *
 * @param layers the number that a run applies
 */
record ResourceEstimate(ReplicaModel model, int layers) {
  /** No run starts unless bonds of this size fit. */
  private static final int LEAST_BOND = 24;

  /** Operations in a second, on one core. */
  private static final double SPEED = 8e9;

  /** Returns the bytes with every bond at that size, or as near to it as the chain allows. */
  double bytes(int bond) {
    int d = model.dimension();
    int n = model.vacua().size();
    double entries = 0;
    for (int site = 0; site < model.sites(); site++) {
      entries += d * (n + rank(site, bond)) * (n + rank(site + 1, bond)) + 64;
    }
    double pair = d * (n + rank(model.sites() / 2, bond));
    // Two runs are alive, each with the old and the new state of each chain.
    double states = 4 * chains() * (entries + 8 * pair * pair);
    double tables = 12.0 * model.sites() * (2.0 * n * d * n * d + 100);
    return Double.BYTES * (states + tables) + 2000.0 * layers + 16e6;
  }

  /** Returns the largest bond, up to the one allowed, that fits; or the least that is any use. */
  int fittingBond(int allowed, long memory) {
    int low = Math.min(allowed, LEAST_BOND);
    int high = allowed;
    while (low < high) {
      int middle = high - (high - low) / 2;
      if (bytes(middle) <= memory) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Returns the bond that the finest run is likely to need. */
  int likelyBond(double tolerance) {
    double digits = Math.max(1, -Math.log10(tolerance));
    boolean returns =
        layers * model.schedule().duration()
            > 2.0 * model.sites() * model.schedule().period().size();
    double open = (returns ? 10 : 5) * (digits + 3);
    return (int)
        Math.min(
            1e6,
            open
                * (CircuitTraits.isRing(model.schedule()) ? 3 : 1)
                * Math.pow(model.dimension() / 2.0, 2));
  }

  /** Returns the seconds that all the runs take on one core, if the finest has that bond. */
  double seconds(int bond) {
    int d = model.dimension();
    int n = model.vacua().size();
    double operations = 0;
    for (int site = 1; site < model.sites(); site++) {
      double side = d * (n + Math.min(rank(site - 1, bond), rank(site + 1, bond)));
      operations += side * side * (5 * rank(site, bond) + 2 * d * d) + 2000.0 * n * n * n * d * d;
    }
    double sweeps = 0;
    for (Layer layer : model.schedule().period()) {
      sweeps +=
          layer.bonds().stream().mapToDouble(gate -> 2 * CircuitTraits.distance(gate) - 1).sum()
              / (model.sites() - 1);
    }
    return 0.1 + 1.5 * operations * sweeps * layers / model.schedule().period().size() / SPEED;
  }

  private int chains() {
    return BoundaryState.of(model.bra(), model.covacua()).isLocal()
        ? model.schedule().period().size() + 1
        : 1;
  }

  /** Returns the most channels on the bond that has that many sites on its left. */
  private double rank(int left, int bond) {
    return Math.min(bond, Math.pow(model.dimension(), Math.min(left, model.sites() - left)));
  }
}
