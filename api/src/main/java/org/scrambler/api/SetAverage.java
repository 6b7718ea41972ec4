package org.scrambler.api;

import java.util.List;

/**
 * The mean of a weighted set of gates, on any states.
 *
 * @param members the gates
 */
record SetAverage(List<Gates.Member> members) implements GateAverage {
  @Override
  public ComplexMatrix moment(List<ReplicaOperator> states) {
    if (!PermutationMoments.takes(states)) {
      return members.stream()
          .map(member -> GateMoments.of(member.gate(), states).times(member.share()))
          .reduce(ComplexMatrix::plus)
          .orElseThrow();
    }
    boolean areQubits = states.get(0).q() == 2;
    return PermutationMoments.of(areQubits ? LocalClasses.few(members) : members, states);
  }
}
