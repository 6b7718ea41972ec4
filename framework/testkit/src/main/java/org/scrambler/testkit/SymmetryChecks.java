package org.scrambler.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Charge;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Measurement;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;
import org.scrambler.api.Symmetry;

/** The contract of a symmetry, and what it asks of gates and observables. */
final class SymmetryChecks {
  private static final int DRAWS = 1000;

  private SymmetryChecks() {}

  static Optional<Charge> charge(Verdict verdict, Symmetry symmetry, Settings settings) {
    Optional<Charge> charge = symmetry.charge(settings);
    verdict.require(charge != null, "it returned null; return Optional.empty() for no charge");
    verdict.require(
        symmetry.charge(settings).equals(charge), "the same settings gave another charge");
    if (charge.isPresent()) {
      int levels = charge.get().levels().size();
      verdict.require(
          levels == settings.q(),
          "its charge has " + levels + " levels, and a site " + settings.q() + "; refuse that q");
    }
    return charge;
  }

  static void gates(Verdict verdict, Charge charge, Gates gates) {
    List<ComplexMatrix> all = new ArrayList<>();
    gates.members().forEach(member -> all.add(member.gate()));
    RandomGenerator random = new SplittableRandom(0);
    for (int n = 0; n < DRAWS; n++) {
      all.addAll(gates.draw(List.of(new Bond(0, 1), new Bond(1, 2)), random));
    }
    for (ComplexMatrix gate : all) {
      charge.breach(gate).ifPresent(entry -> verdict.require(false, "a gate breaks it: " + entry));
    }
  }

  /**
   * The dressing alone is the circuit at t = 0, and a unitary in each sector that at late times.
   */
  static void measurement(Verdict verdict, Charge charge, Measurement measurement, Chain chain) {
    RandomGenerator random = new SplittableRandom(0);
    double[] early = new double[DRAWS];
    double[] late = new double[DRAWS];
    for (int n = 0; n < DRAWS; n++) {
      ComplexMatrix dressing = ComplexMatrix.identity(1);
      for (int site = 0; site < chain.sites(); site++) {
        dressing = dressing.tensor(charge.dressing(random));
      }
      early[n] = new WholeCircuit(chain, dressing).read(measurement.readout());
      late[n] =
          new WholeCircuit(chain, inSectors(charge, chain, random)).read(measurement.readout());
    }
    String fault =
        "the readout's mean differs from that of bra and ket, which a symmetry takes as they stand, ";
    verdict.requireMean(early, dressed(charge, measurement), 0, fault + "under its dressing");
    verdict.requireMean(
        late,
        Experiments.lateTimeValue(chain, measurement, charge),
        0,
        fault + "under a Haar-random unitary in each sector");
  }

  private static double dressed(Charge charge, Measurement measurement) {
    List<ReplicaOperator> states =
        charge.basis(measurement.order()).states().stream().map(SiteBasis.State::operator).toList();
    Span span =
        new Span(ComplexMatrix.of(states.size(), (a, b) -> states.get(a).inner(states.get(b))));
    Complex value = Complex.of(1);
    for (int site = 0; site < measurement.ket().size(); site++) {
      ReplicaOperator bra = measurement.bra().get(site);
      ReplicaOperator ket = measurement.ket().get(site);
      value =
          value.times(span.projected(a -> states.get(a).inner(bra), b -> states.get(b).inner(ket)));
    }
    return value.real();
  }

  private static ComplexMatrix inSectors(Charge charge, Chain chain, RandomGenerator random) {
    int size = (int) Math.pow(chain.q(), chain.sites());
    Map<Integer, List<Integer>> sectors =
        IntStream.range(0, size)
            .boxed()
            .collect(Collectors.groupingBy(n -> sector(charge, chain, n)));
    Complex[][] entries = new Complex[size][size];
    Arrays.stream(entries).forEach(row -> Arrays.fill(row, Complex.of(0)));
    for (List<Integer> states : sectors.values()) {
      ComplexMatrix block = HaarDraws.unitary(states.size(), random);
      for (int a = 0; a < states.size(); a++) {
        for (int b = 0; b < states.size(); b++) {
          entries[states.get(a)][states.get(b)] = block.get(a, b);
        }
      }
    }
    return ComplexMatrix.of(size, (row, column) -> entries[row][column]);
  }

  private static int sector(Charge charge, Chain chain, int state) {
    int sum = 0;
    for (int site = 0, rest = state; site < chain.sites(); site++, rest /= chain.q()) {
      sum += charge.levels().get(rest % chain.q());
    }
    return charge.sector(sum);
  }
}
