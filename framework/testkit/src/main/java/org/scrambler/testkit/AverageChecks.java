package org.scrambler.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;

/** Compares an ensemble's average with the mean over its draws, which are listed bond by bond. */
record AverageChecks(Verdict verdict, int q, Heartbeat progress) {
  void onPermutations(GateAverage average, int order, List<List<ComplexMatrix>> draws) {
    List<ReplicaOperator> states = ReplicaOperator.permutations(q, order);
    int n = states.size();
    ComplexMatrix exact;
    try {
      exact = moment(average, states, "its average at order " + order);
    } catch (Refusal refusal) {
      verdict.require(order > 2, "its average refuses order 2: " + refusal.reason());
      return;
    }
    double scale = Math.pow(q, 2.0 * order);
    for (int vacuum = 0; vacuum < n; vacuum++) {
      for (int row = 0; row < n * n; row++) {
        Complex overlap =
            states
                .get(row / n)
                .inner(states.get(vacuum))
                .times(states.get(row % n).inner(states.get(vacuum)));
        verdict.requireClose(
            exact.get(row, vacuum * n + vacuum).real(),
            overlap.real(),
            Verdict.ROUNDING * scale,
            "its average moves a vacuum at order " + order);
      }
    }
    draws.forEach(gates -> compare(exact, gates, states, scale, "its average at order " + order));
  }

  /** Random states of unit length have a part along every direction that an average may miss. */
  void onAnyStates(GateAverage average, int order, List<List<ComplexMatrix>> draws) {
    RandomGenerator random = new SplittableRandom(2);
    List<ReplicaOperator> states =
        Stream.generate(
                () ->
                    ReplicaOperator.product(
                        Stream.generate(() -> hermitian(random)).limit(order).toList()))
            .map(state -> state.times(1 / Math.sqrt(state.inner(state).real())))
            .limit(3)
            .toList();
    String name = "its exact average at order " + order;
    ComplexMatrix exact = moment(average, states, name);
    draws.forEach(gates -> compare(exact, gates, states, 1, name));
  }

  private ComplexMatrix hermitian(RandomGenerator random) {
    ComplexMatrix unitary = HaarDraws.unitary(q, random);
    return unitary.plus(unitary.adjoint());
  }

  private ComplexMatrix moment(GateAverage average, List<ReplicaOperator> states, String name) {
    progress.at("computing " + name);
    ComplexMatrix moment = average.moment(states);
    int n = states.size();
    verdict.require(
        moment.size() == n * n, "the average of " + n + " states must have " + n * n + " rows");
    return moment;
  }

  private void compare(
      ComplexMatrix exact,
      List<ComplexMatrix> gates,
      List<ReplicaOperator> states,
      double scale,
      String name) {
    Map<ComplexMatrix, ComplexMatrix> known = new HashMap<>();
    ComplexMatrix[] moments = new ComplexMatrix[gates.size()];
    for (int n = 0; n < moments.length; n++) {
      progress.at("comparing " + name + " with draw " + (n + 1) + " of " + moments.length);
      moments[n] = known.computeIfAbsent(gates.get(n), gate -> GateAverage.of(gate).moment(states));
    }
    String fault = "its gates differ from " + name;
    if (moments.length == 1) {
      verdict.requireClose(moments[0].distance(exact), 0, Verdict.ROUNDING * scale, fault);
      return;
    }
    for (int entry = 0; entry < exact.size() * exact.size(); entry++) {
      int row = entry / exact.size();
      int column = entry % exact.size();
      for (ToDoubleFunction<Complex> part :
          List.<ToDoubleFunction<Complex>>of(Complex::real, Complex::imaginary)) {
        verdict.requireMean(
            Stream.of(moments).map(moment -> moment.get(row, column)).mapToDouble(part).toArray(),
            part.applyAsDouble(exact.get(row, column)),
            scale,
            fault);
      }
    }
  }
}
