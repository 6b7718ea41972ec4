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

  /**
   * (Tr[V(t) W] / q^L)^order.
   *
   * @param v at the source; Hermitian and traceless, with square 1 for qubits
   * @param source the site of V
   * @param w at the probe, likewise
   * @param probe the site of W
   * @param order the power
   */
  record TwoPoint(ComplexMatrix v, int source, ComplexMatrix w, int probe, int order)
      implements Readout {}

  /**
   * Tr ρ^order, where ρ is the state ψ of any set of sites.
   *
   * @param sites the sites, in increasing order
   * @param order the power
   */
  record RegionPurity(List<Integer> sites, int order) implements Readout {
    /** Copies and sorts the sites. */
    public RegionPurity {
      sites = sites.stream().sorted().toList();
    }
  }

  /**
   * Another readout, from a product state φ. It takes the place of ∣0…0⟩, and turns a {@link
   * Correlator} into Re ⟨φ∣(V(t) W)^order∣φ⟩.
   *
   * @param readout neither a {@link TwoPoint} nor another of these
   * @param state for each site, its q amplitudes, of unit length
   */
  record InState(Readout readout, List<List<Complex>> state) implements Readout {
    /** Copies the state, and checks the readout. */
    public InState {
      state = state.stream().map(List::copyOf).toList();
      if (readout instanceof TwoPoint || readout instanceof InState) {
        throw new IllegalArgumentException("a two-point function has no state, and no readout two");
      }
    }
  }
}
