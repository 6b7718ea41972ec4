package org.scrambler.api;

import java.util.List;

/**
 * The states that averaging leaves on one site. The choice changes pictures, never a result.
 *
 * @param states linearly independent, and spanning what the average projects on
 * @param vacua each site state v for which v ⊗ v is stationary under every gate, the identity
 *     first; they lie in the span, and need be neither basis states nor independent
 */
public record SiteBasis(List<State> states, List<ReplicaOperator> vacua) {
  /** Copies the lists. */
  public SiteBasis {
    states = List.copyOf(states);
    vacua = List.copyOf(vacua);
  }

  /**
   * One basis state.
   *
   * @param label how it is written inside a ket
   * @param meaning a word or two for a colour bar
   * @param operator the state among the replicas
   * @param magnetization what it counts for in a heat map, from −1 to 1
   */
  public record State(
      String label, String meaning, ReplicaOperator operator, double magnetization) {}
}
