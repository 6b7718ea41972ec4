package org.scrambler.testkit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.scrambler.api.Bond;
import org.scrambler.api.Chain;
import org.scrambler.api.Charge;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Experiment;
import org.scrambler.api.Gates;
import org.scrambler.api.Layer;
import org.scrambler.api.Measurement;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.SiteBasis;

/** Experiments for the tests of a dynamics, which have no config to make one from. */
public final class Experiments {
  private static final ComplexMatrix ONE = ComplexMatrix.identity(2);

  private Experiments() {}

  /** Returns the OTOC of Z on site 0 and Z on site 1, on an open brickwork of qubits. */
  public static Experiment otoc(int sites, int steps, Gates gates) {
    return brickwork(new Chain(sites, 2), steps, gates, new Otoc(sites), Optional.empty());
  }

  static double lateTimeValue(Chain chain, Measurement measurement, Charge charge) {
    Gates idle = Gates.fixed(ComplexMatrix.identity(chain.q() * chain.q()));
    return brickwork(chain, 0, idle, measurement, Optional.of(charge))
        .lateTimeValue()
        .doubleValue();
  }

  private static Experiment brickwork(
      Chain chain, int steps, Gates gates, Measurement measurement, Optional<Charge> charge) {
    return new Experiment(
        chain,
        steps,
        new Schedule(List.of(layer(0, chain.sites()), layer(1, chain.sites()))),
        gates,
        () -> spins(chain.q()),
        measurement,
        Optional.empty(),
        1e-3,
        OptionalInt.empty(),
        1,
        charge,
        false);
  }

  private static Layer layer(int first, int sites) {
    return new Layer(
        IntStream.iterate(first, site -> site + 1 < sites, site -> site + 2)
            .mapToObj(site -> new Bond(site, site + 1))
            .toList(),
        1);
  }

  private static SiteBasis spins(int q) {
    List<ReplicaOperator> spins = ReplicaOperator.permutations(q, 2);
    return new SiteBasis(
        List.of(
            new SiteBasis.State("+", "identity", spins.get(0), 1),
            new SiteBasis.State("-", "swap", spins.get(1), -1)),
        spins);
  }

  private record Otoc(int sites) implements Measurement {
    @Override
    public int order() {
      return 2;
    }

    @Override
    public List<ReplicaOperator> ket() {
      return IntStream.range(0, sites)
          .mapToObj(i -> ReplicaOperator.product(both(i == 0)))
          .toList();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return IntStream.range(0, sites)
          .mapToObj(i -> ReplicaOperator.of(both(i == 1), 1, 0).times(0.5))
          .toList();
    }

    @Override
    public Readout readout() {
      return new Readout.Correlator(ComplexMatrix.Z, 0, ComplexMatrix.Z, 1, 2);
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return noisy ? Scaled.ZERO : Scaled.of(-1 / (Math.pow(4, sites) - 1));
    }

    private static List<ComplexMatrix> both(boolean z) {
      return Collections.nCopies(2, z ? ComplexMatrix.Z : ONE);
    }
  }
}
