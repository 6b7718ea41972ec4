package org.scrambler.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.SiteBasis;

/** The contract of a basis. */
final class BasisChecks {
  private BasisChecks() {}

  static void states(Verdict verdict, SiteBasis basis, int q, int order) {
    List<ReplicaOperator> states = basis.states().stream().map(SiteBasis.State::operator).toList();
    List<ReplicaOperator> permutations = ReplicaOperator.permutations(q, order);
    verdict.require(
        Stream.concat(states.stream(), basis.vacua().stream())
            .allMatch(state -> state.q() == q && state.order() == order),
        "each state must be one of " + order + " replicas at q = " + q);
    verdict.require(
        basis.states().stream().map(SiteBasis.State::label).distinct().count() == states.size(),
        "two states have one label");
    verdict.require(
        basis.states().stream().allMatch(state -> Math.abs(state.magnetization()) <= 1),
        "a magnetization must lie from -1 to 1");
    verdict.require(
        rank(states, List.of()) == states.size(), "the states are not linearly independent");
    verdict.require(
        rank(states, permutations) == states.size()
            && rank(permutations, List.of()) == states.size(),
        "the states must span the permutations, and no more");
    verdict.require(
        !basis.vacua().isEmpty()
            && rank(basis.vacua().subList(0, 1), permutations.subList(0, 1)) == 1,
        "the first vacuum must be the identity");
    verdict.require(
        rank(states, basis.vacua()) == states.size(), "a vacuum lies outside the states' span");
    GateAverage gate = GateAverage.of(HaarDraws.unitary(q * q, new SplittableRandom(0)));
    for (ReplicaOperator vacuum : basis.vacua()) {
      double norm = Math.pow(vacuum.inner(vacuum).real(), 2);
      verdict.requireClose(
          gate.moment(List.of(vacuum)).get(0, 0).real() / norm,
          1,
          Verdict.ROUNDING,
          "a vacuum is not stationary: its overlap after a gate");
    }
  }

  private static int rank(List<ReplicaOperator> some, List<ReplicaOperator> more) {
    List<ReplicaOperator> all = Stream.concat(some.stream(), more.stream()).toList();
    return new Span(ComplexMatrix.of(all.size(), (a, b) -> all.get(a).inner(all.get(b)))).rank();
  }
}
