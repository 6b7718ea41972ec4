package org.scrambler.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scrambler.api.Chain;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Measurement;
import org.scrambler.api.Probe;
import org.scrambler.api.Readout;
import org.scrambler.api.Refusal;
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
    List<List<ReplicaOperator>> sides =
        new ArrayList<>(List.of(measurement.ket(), measurement.bra()));
    measurement.probe().ifPresent(probe -> sides.addAll(List.of(probe.absent(), probe.present())));
    measurement.normalizingBra().ifPresent(sides::add);
    for (List<ReplicaOperator> side : sides) {
      verdict.require(
          side.size() == chain.sites()
              && side.stream()
                  .allMatch(
                      state -> state.q() == chain.q() && state.order() == measurement.order()),
          "bra, ket and probe need one state of "
              + measurement.order()
              + " replicas for each site");
    }
    verdict.require(
        isHermitian(measurement.ket()) || isHermitian(measurement.bra()),
        "the bra or the ket must be Hermitian");
    lateTimeValues(verdict, measurement, chain);
    List<Pair> pairs =
        new ArrayList<>(List.of(new Pair("", measurement.bra(), measurement.readout())));
    measurement.probe().ifPresent(probe -> pairs.addAll(moved(verdict, measurement, probe)));

    // Each partition tells whether the readout's sites lie on the same side as bra's and ket's.
    List<List<Integer>> partitions = new ArrayList<>();
    partitions.add(IntStream.rangeClosed(0, chain.sites()).boxed().toList());
    partitions.add(List.of(0, chain.sites()));
    IntStream.range(1, chain.sites())
        .forEach(cut -> partitions.add(List.of(0, cut, chain.sites())));
    RandomGenerator random = new SplittableRandom(0);
    for (List<Integer> edges : partitions) {
      List<WholeCircuit> circuits =
          Stream.generate(() -> drawn(chain, edges, random)).limit(DRAWS).toList();
      for (Pair pair : pairs) {
        verdict.requireMean(
            circuits.stream().mapToDouble(circuit -> circuit.read(pair.readout())).toArray(),
            averaged(measurement, pair.bra(), chain, edges),
            0,
            pair.place()
                + "the readout's mean differs from that of bra and ket, under Haar-random unitaries between the edges "
                + edges);
      }
    }
  }

  /** A bra, and the readout that must have the same mean. */
  private record Pair(String place, List<ReplicaOperator> bra, Readout readout) {}

  private static void lateTimeValues(Verdict verdict, Measurement measurement, Chain chain) {
    verdict.requireClose(
        measurement.lateTimeValue(false).doubleValue(),
        averaged(measurement, measurement.bra(), chain, List.of(0, chain.sites())),
        Verdict.ROUNDING,
        "the late-time value differs from the Haar average of bra and ket");
    // Noise leaves of each site only its part along the identity.
    ReplicaOperator identity = ReplicaOperator.permutations(chain.q(), measurement.order()).get(0);
    Complex mixed =
        overlap(identity, measurement.bra())
            .conjugate()
            .times(overlap(identity, measurement.ket()));
    try {
      verdict.requireClose(
          measurement.lateTimeValue(true).doubleValue(),
          mixed.real() / Math.pow(identity.inner(identity).real(), chain.sites()),
          Verdict.ROUNDING,
          "the late-time value with noise differs from that of bra and ket in the fully mixed state");
    } catch (Refusal refusal) {
      verdict.require(!refusal.reason().isBlank(), "a refusal must give its reason");
    }
  }

  /** Returns the probe's bra on each site, with the readout moved there. */
  private static List<Pair> moved(Verdict verdict, Measurement measurement, Probe probe) {
    int sites = measurement.bra().size();
    verdict.require(
        IntStream.range(0, sites).anyMatch(site -> isSame(probe.bra(site), measurement.bra())),
        "on no site does the probe give the measurement's own bra");
    return IntStream.range(0, sites)
        .boxed()
        .flatMap(
            site ->
                moved(measurement.readout(), site)
                    .map(
                        there ->
                            new Pair(
                                "with the probe on site " + site + ", ", probe.bra(site), there))
                    .stream())
        .toList();
  }

  private static Optional<Readout> moved(Readout readout, int site) {
    if (readout instanceof Readout.InState prepared) {
      return moved(prepared.readout(), site).map(it -> new Readout.InState(it, prepared.state()));
    }
    if (readout instanceof Readout.Correlator it) {
      return Optional.of(new Readout.Correlator(it.v(), it.source(), it.w(), site, it.order()));
    }
    return readout instanceof Readout.TwoPoint it
        ? Optional.of(new Readout.TwoPoint(it.v(), it.source(), it.w(), site, it.order()))
        : Optional.empty();
  }

  /** Compares two products as wholes, since a factor may stand on any site. */
  private static boolean isSame(List<ReplicaOperator> one, List<ReplicaOperator> other) {
    double norms = inner(one, one) + inner(other, other);
    return norms - 2 * inner(one, other) <= Verdict.ROUNDING * norms;
  }

  private static double inner(List<ReplicaOperator> bra, List<ReplicaOperator> ket) {
    return IntStream.range(0, bra.size())
        .mapToObj(site -> bra.get(site).inner(ket.get(site)))
        .reduce(Complex.of(1), Complex::times)
        .real();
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
  private static double averaged(
      Measurement measurement, List<ReplicaOperator> whole, Chain chain, List<Integer> edges) {
    List<ReplicaOperator> permutations =
        ReplicaOperator.permutations(chain.q(), measurement.order());
    Complex value = Complex.of(1);
    for (int i = 1; i < edges.size(); i++) {
      List<ReplicaOperator> bra = whole.subList(edges.get(i - 1), edges.get(i));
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
