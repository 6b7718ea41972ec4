package org.scrambler.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Channel;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Gates;
import org.scrambler.api.Refusal;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;

/** The contracts of ensembles and noise. */
final class GateChecks {
  private static final int DRAWS = 2000;

  /** A gate's moments cost about (q²)^(2 order) each, so larger ones get fewer draws. */
  private static final int DRAWS_OF_LARGE_MOMENTS = 200;

  private GateChecks() {}

  static void gates(Verdict verdict, Gates gates, Settings settings) {
    int q = settings.q();
    List<Bond> bonds =
        IntStream.range(1, settings.sites()).mapToObj(i -> new Bond(i - 1, i)).toList();
    List<ComplexMatrix> first = gates.draw(bonds, new SplittableRandom(0));
    verdict.require(
        first.equals(gates.draw(bonds, new SplittableRandom(0))),
        "the same generator gave other gates; use no other source of randomness");
    List<List<ComplexMatrix>> draws = new ArrayList<>();
    RandomGenerator random = new SplittableRandom(1);
    for (int n = 0; n < (q == 2 ? DRAWS : DRAWS_OF_LARGE_MOMENTS); n++) {
      List<ComplexMatrix> drawn = gates.draw(bonds, random);
      verdict.require(drawn.size() == bonds.size(), "a draw must have one gate for each bond");
      for (ComplexMatrix gate : drawn) {
        verdict.require(
            gate.size() == q * q, "a gate must have " + q * q + " rows, got " + gate.size());
        verdict.requireIdentity(gate.adjoint().times(gate), "a gate is not unitary");
      }
      draws.add(drawn);
    }
    if (gates.average().isPresent()) {
      GateAverage average = gates.average().get();
      for (int bond = 0; bond < bonds.size(); bond++) {
        average(verdict, average, on(bond, draws, gates.isRandom()), q, 2);
      }
      if (q == 2) {
        // Two replicas cannot tell a gate from its complex conjugate; three can.
        average(
            verdict,
            average,
            on(0, draws.subList(0, DRAWS_OF_LARGE_MOMENTS), gates.isRandom()),
            q,
            3);
      }
    }
  }

  static void channel(Verdict verdict, Channel channel, int q) {
    verdict.require(
        channel.kraus().stream().allMatch(kraus -> kraus.size() == q),
        "each Kraus operator must have " + q + " rows");
    verdict.requireIdentity(
        channel.onObservable(ComplexMatrix.identity(q)), "the channel does not keep the trace");
    verdict.requireIdentity(
        channel.kraus().stream()
            .map(k -> k.times(k.adjoint()))
            .reduce(ComplexMatrix::plus)
            .orElseThrow(),
        "the channel is not unital");
  }

  /** Returns the gates drawn for one bond; of a fixed gate, just the one. */
  private static List<ComplexMatrix> on(int bond, List<List<ComplexMatrix>> draws, boolean random) {
    return draws.stream().limit(random ? draws.size() : 1).map(drawn -> drawn.get(bond)).toList();
  }

  private static void average(
      Verdict verdict, GateAverage average, List<ComplexMatrix> gates, int q, int order) {
    List<ReplicaOperator> states = ReplicaOperator.permutations(q, order);
    int n = states.size();
    ComplexMatrix exact;
    try {
      exact = average.moment(states);
    } catch (Refusal refusal) {
      verdict.require(order > 2, "its average refuses order 2: " + refusal.reason());
      return;
    }
    verdict.require(
        exact.size() == n * n, "the average of " + n + " states must have " + n * n + " rows");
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
    Map<ComplexMatrix, ComplexMatrix> known = new HashMap<>();
    List<ComplexMatrix> moments =
        gates.stream()
            .map(gate -> known.computeIfAbsent(gate, one -> GateAverage.of(one).moment(states)))
            .toList();
    String fault = "its gates differ from its average at order " + order;
    if (moments.size() == 1) {
      verdict.requireClose(moments.get(0).distance(exact), 0, Verdict.ROUNDING * scale, fault);
      return;
    }
    for (int entry = 0; entry < n * n * n * n; entry++) {
      int row = entry / (n * n);
      int column = entry % (n * n);
      for (ToDoubleFunction<Complex> part :
          List.<ToDoubleFunction<Complex>>of(Complex::real, Complex::imaginary)) {
        verdict.requireMean(
            moments.stream().map(moment -> moment.get(row, column)).mapToDouble(part).toArray(),
            part.applyAsDouble(exact.get(row, column)),
            scale,
            fault);
      }
    }
  }
}
