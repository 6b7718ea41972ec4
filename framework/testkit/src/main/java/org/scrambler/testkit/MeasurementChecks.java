package org.scrambler.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Measurement;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;

/** The contract of an observable. */
final class MeasurementChecks {
  private static final int DRAWS = 1000;
  private static final int MOST_ROWS = 32;
  private static final int HIGHEST_ORDER = 4;

  private MeasurementChecks() {}

  static void measurement(Verdict verdict, Measurement measurement, Settings settings) {
    Chain chain = new Chain(settings.sites(), settings.q());
    if (Math.pow(chain.q(), chain.sites()) > MOST_ROWS || measurement.order() > HIGHEST_ORDER) {
      throw new IllegalArgumentException(
          "an observable is checked with q^sites up to "
              + MOST_ROWS
              + " and an order up to "
              + HIGHEST_ORDER);
    }
    for (List<ReplicaOperator> side : List.of(measurement.ket(), measurement.bra())) {
      verdict.require(
          side.size() == chain.sites()
              && side.stream()
                  .allMatch(
                      state -> state.q() == chain.q() && state.order() == measurement.order()),
          "bra and ket need one state of " + measurement.order() + " replicas for each site");
    }
    verdict.require(
        isHermitian(measurement.ket()) || isHermitian(measurement.bra()),
        "the bra or the ket must be Hermitian");
    verdict.requireClose(
        measurement.lateTimeValue(false).doubleValue(),
        averaged(measurement, chain, List.of(0, chain.sites())),
        Verdict.ROUNDING,
        "the late-time value differs from the Haar average of bra and ket");

    // Each partition tells whether the readout's sites lie on the same side as bra's and ket's.
    List<List<Integer>> partitions = new ArrayList<>();
    partitions.add(IntStream.rangeClosed(0, chain.sites()).boxed().toList());
    partitions.add(List.of(0, chain.sites()));
    IntStream.range(1, chain.sites())
        .forEach(cut -> partitions.add(List.of(0, cut, chain.sites())));
    RandomGenerator random = new SplittableRandom(0);
    for (List<Integer> edges : partitions) {
      double[] draws = new double[DRAWS];
      Arrays.setAll(draws, n -> drawn(chain, edges, random).read(measurement.readout()));
      verdict.requireMean(
          draws,
          averaged(measurement, chain, edges),
          0,
          "the readout's mean differs from that of bra and ket, under Haar-random unitaries between the edges "
              + edges);
    }
  }

  private static boolean isHermitian(List<ReplicaOperator> states) {
    return states.stream()
        .map(ReplicaOperator::matrix)
        .allMatch(matrix -> matrix.distance(matrix.adjoint()) < Verdict.ROUNDING);
  }

  private static WholeCircuit drawn(Chain chain, List<Integer> edges, RandomGenerator random) {
    ComplexMatrix unitary = ComplexMatrix.identity(1);
    for (int i = 1; i < edges.size(); i++) {
      int size = (int) Math.pow(chain.q(), edges.get(i) - edges.get(i - 1));
      unitary = unitary.tensor(HaarDraws.unitary(size, random));
    }
    return new WholeCircuit(chain, unitary);
  }

  /** A Haar average projects each block on the states that have one permutation throughout. */
  private static double averaged(Measurement measurement, Chain chain, List<Integer> edges) {
    List<ReplicaOperator> permutations =
        ReplicaOperator.permutations(chain.q(), measurement.order());
    Complex value = Complex.of(1);
    for (int i = 1; i < edges.size(); i++) {
      List<ReplicaOperator> bra = measurement.bra().subList(edges.get(i - 1), edges.get(i));
      List<ReplicaOperator> ket = measurement.ket().subList(edges.get(i - 1), edges.get(i));
      Span span =
          new Span(
              ComplexMatrix.of(
                  permutations.size(),
                  (a, b) ->
                      overlap(
                          permutations.get(a),
                          Collections.nCopies(ket.size(), permutations.get(b)))));
      value =
          value.times(
              span.projected(
                  a -> overlap(permutations.get(a), bra), b -> overlap(permutations.get(b), ket)));
    }
    return value.real();
  }

  private static Complex overlap(ReplicaOperator everywhere, List<ReplicaOperator> sites) {
    return sites.stream().map(everywhere::inner).reduce(Complex.of(1), Complex::times);
  }
}
