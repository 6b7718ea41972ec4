package org.scrambler.api;

import java.util.List;
import java.util.Optional;

/**
 * An observable with its options filled in. Averaged, its value is the real part of Tr[bra†
 * ket(t)], where both are products over the sites, each factor is projected on the basis, and
 * ket(t) is the ket under the circuit in the Heisenberg picture. One of the two must be Hermitian.
 */
public interface Measurement {
  /** Returns the number of replicas, k. */
  int order();

  /** Returns the boundary state that the first layer acts on, site by site. */
  List<ReplicaOperator> ket();

  /** Returns the boundary state after the last layer, site by site. */
  List<ReplicaOperator> bra();

  /** Returns how to measure this on a given circuit. */
  Readout readout();

  /**
   * Returns the value from which deviations are taken: the mean over one Haar-random unitary of the
   * whole chain or, with noise, the value in the fully mixed state. It is not asked for under a
   * symmetry.
   */
  Scaled lateTimeValue(boolean noisy);

  /** Returns the bra of the quantity by which a noisy value is divided to normalize it, if any. */
  default Optional<List<ReplicaOperator>> normalizingBra() {
    return Optional.empty();
  }

  /** Returns how to move the probe to any site, if this observable has a profile. */
  default Optional<Probe> probe() {
    return Optional.empty();
  }

  /** Returns the options that only orient a site, and so have no effect under Haar dressing. */
  default List<String> orientations() {
    return List.of();
  }

  /** Returns the operators to mark on a heat map. */
  default List<Mark> marks() {
    return List.of();
  }

  /** Returns where in time to fit the rates; without this, none are fitted. */
  default Optional<Stages> stages(Schedule schedule) {
    return Optional.empty();
  }

  /**
   * Returns the rates that theory predicts for a dual-unitary gate with those modes, if it does. No
   * fit sees them. It is asked only about a {@link ChainCircuit} without noise or a symmetry.
   */
  default Optional<Prediction> predict(Modes modes, Schedule schedule) {
    return Optional.empty();
  }

  /**
   * Returns the same for any gate, averaged over Haar-random single-site unitaries at order 2. If
   * this is empty, {@link #predict} is asked about a gate that is dual unitary.
   */
  default Optional<Prediction> predictForAnyGate(GateModes modes, Schedule schedule) {
    return Optional.empty();
  }

  /**
   * An operator to mark on a heat map.
   *
   * @param label its name
   * @param site where it is
   * @param atStart true if it is part of the ket, false if of the bra
   */
  record Mark(String label, int site, boolean atStart) {}
}
