package org.scrambler.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Settings;

/** The contracts of ensembles and noise. */
final class GateChecks {
  private static final int DRAWS = 2000;

  /** A gate's moments cost about (q²)^(2 order) each, so larger ones get fewer draws. */
  private static final int DRAWS_OF_LARGE_MOMENTS = 200;

  private GateChecks() {}

  static void gates(Verdict verdict, Gates gates, Settings settings, Heartbeat progress) {
    int q = settings.q();
    List<Bond> bonds =
        IntStream.range(1, settings.sites()).mapToObj(i -> new Bond(i - 1, i)).toList();
    List<ComplexMatrix> first = gates.draw(bonds, new SplittableRandom(0));
    verdict.require(
        first.equals(gates.draw(bonds, new SplittableRandom(0))),
        "the same generator gave other gates; use no other source of randomness");
    progress.at("drawing gates");
    gates.members().forEach(member -> unitary(verdict, member.gate(), q));
    List<List<ComplexMatrix>> draws = new ArrayList<>();
    RandomGenerator random = new SplittableRandom(1);
    for (int n = 0; n < (q == 2 ? DRAWS : DRAWS_OF_LARGE_MOMENTS); n++) {
      List<ComplexMatrix> drawn = gates.draw(bonds, random);
      verdict.require(drawn.size() == bonds.size(), "a draw must have one gate for each bond");
      drawn.forEach(gate -> unitary(verdict, gate, q));
      draws.add(drawn);
    }
    List<List<ComplexMatrix>> byBond =
        IntStream.range(0, bonds.size())
            .mapToObj(bond -> on(bond, draws, gates.isRandom()))
            .toList();
    AverageChecks checks = new AverageChecks(verdict, q, progress);
    gates.average().ifPresent(average -> checks.onPermutations(average, 2, byBond));
    if (q == 2) {
      // Two replicas cannot tell a gate from its complex conjugate; three can.
      List<ComplexMatrix> few = byBond.get(0).stream().limit(DRAWS_OF_LARGE_MOMENTS).toList();
      gates.average().ifPresent(average -> checks.onPermutations(average, 3, List.of(few)));
    }
    for (int order : new int[] {1, 2}) {
      gates
          .exactAverage()
          .ifPresent(average -> checks.onAnyStates(average, order, byBond.subList(0, 1)));
    }
  }

  private static void unitary(Verdict verdict, ComplexMatrix gate, int q) {
    verdict.require(
        gate.size() == q * q, "a gate must have " + q * q + " rows, got " + gate.size());
    verdict.requireIdentity(gate.adjoint().times(gate), "a gate is not unitary");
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
}
