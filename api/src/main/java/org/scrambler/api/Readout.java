package org.scrambler.api;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What to measure on one given circuit U = U_1 … U_t, where V(t) = U† V U and ψ = U ∣0…0⟩. */
public sealed interface Readout {
  /**
   * Tr[(V(t) W)^order] / q^L.
   *
   * @param v at the source; Hermitian, with square 1 for qubits
   * @param source the site of V
   * @param w at the probe, likewise
   * @param probe the site of W
   * @param order the power
   */
  record Correlator(ComplexMatrix v, int source, ComplexMatrix w, int probe, int order)
      implements Readout {}

  /**
   * ⟨ψ∣V∣ψ⟩².
   *
   * @param v Hermitian
   * @param source the site of V
   */
  record SquaredExpectation(ComplexMatrix v, int source) implements Readout {}

  /**
   * Tr ρ^order, where ρ is the state ψ of the sites left of the cut.
   *
   * @param cut the number of those sites
   * @param order the power
   */
  record Purity(int cut, int order) implements Readout {}

  /**
   * Any function of the state ψ of a few sites.
   *
   * @param sites the sites, the first tensor factor first
   * @param value takes their reduced density matrix
   */
  record Local(List<Integer> sites, ToDoubleFunction<ComplexMatrix> value) implements Readout {
    /** Copies the sites. */
    public Local {
      sites = List.copyOf(sites);
    }
  }
}
