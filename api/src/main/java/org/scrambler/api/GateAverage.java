package org.scrambler.api;

import java.util.List;

/** The exact mean of a gate's action on k replicas. */
@FunctionalInterface
public interface GateAverage {
  /**
   * Returns the mean of Tr[(a ⊗ b)† U†^⊗k (c ⊗ d) U^⊗k], for n states of a site, in row a·n + b and
   * column c·n + d. The states lie in the span of the permutations, so single-site unitaries on the
   * gate's legs make no difference.
   */
  ComplexMatrix moment(List<ReplicaOperator> states);

  /**
   * Returns the gates that this is the mean of, if it knows them, and otherwise none. From those a
   * dynamics can find weights that are too small to show in a moment.
   */
  default List<Gates.Member> members() {
    return List.of();
  }

  /** Returns the moments of one gate. */
  static GateAverage of(ComplexMatrix gate) {
    return new SetAverage(List.of(new Gates.Member(gate, 1)));
  }
}
