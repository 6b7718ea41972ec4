package org.scrambler.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Basis;
import org.scrambler.api.Bond;
import org.scrambler.api.Boundary;
import org.scrambler.api.Chain;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Component;
import org.scrambler.api.Ensemble;
import org.scrambler.api.GateAverage;
import org.scrambler.api.Gates;
import org.scrambler.api.Geometry;
import org.scrambler.api.Layer;
import org.scrambler.api.Measurement;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Option;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Schedule;
import org.scrambler.api.Settings;
import org.scrambler.api.SiteBasis;

/** Each check must catch the fault that it is there for. */
class ContractTest {
  private static final Settings THREE = Settings.of(new Chain(3, 2), Map.of());
  private static final ComplexMatrix ONE = ComplexMatrix.identity(2);
  private static final ComplexMatrix ISING = ComplexMatrix.Z.tensor(ComplexMatrix.Z).rotation(0.7);
  private static final ComplexMatrix IDLE = ComplexMatrix.identity(4);

  private abstract static class Named implements Component {
    @Override
    public String name() {
      return "trial";
    }

    @Override
    public String summary() {
      return "A component on trial.";
    }
  }

  @Test
  void passesOneGateAWeightedSetAndADraw() {
    for (Gates gates :
        List.of(
            Gates.fixed(ISING),
            Gates.weighted(List.of(ISING, IDLE), 1, 1e-4),
            Gates.drawn(random -> HaarDraws.unitary(4, random)))) {
      assertThatCode(ensemble(gates)).doesNotThrowAnyException();
    }
  }

  /** As many as the Clifford group has, of two local classes; the last is hardly ever drawn. */
  @Test
  void checksEveryGateOfALargeSet() {
    RandomGenerator random = new SplittableRandom(3);
    List<ComplexMatrix> set = new ArrayList<>();
    while (set.size() < 11_520) {
      ComplexMatrix local = HaarDraws.unitary(2, random).tensor(HaarDraws.unitary(2, random));
      set.add(local.times(set.size() % 3 == 0 ? ISING : IDLE));
    }
    double[] weights = new double[set.size()];
    Arrays.fill(weights, 1);
    weights[set.size() - 1] = 1e-9;
    assertThatCode(ensemble(Gates.weighted(set, weights))).doesNotThrowAnyException();
    set.set(set.size() - 1, ISING.times(2));
    fails(ensemble(Gates.weighted(set, weights)), "not unitary");
  }

  @Test
  void catchesFaultyGates() {
    fails(ensemble(Gates.fixed(ISING.times(1.0001))), "not unitary");
    fails(ensemble(Gates.fixed(ONE)), "must have 4 rows, got 2");
    RandomGenerator own = new SplittableRandom(5);
    fails(
        ensemble(Gates.drawn(random -> HaarDraws.unitary(4, own))),
        "no other source of randomness");
  }

  @Test
  void catchesAnAverageThatIsNotThatOfTheGates() {
    GateAverage ising = GateAverage.of(ISING);
    fails(ensemble(Gates.fixed(IDLE).withAverage(ising)), "differ from its average at order 2");
    fails(
        ensemble(Gates.weighted(List.of(ISING, IDLE), 0.9, 0.1).withAverage(ising)),
        "differ from its average");
    fails(
        ensemble(Gates.fixed(ISING).withAverage(states -> ising.moment(states).times(0.99))),
        "moves a vacuum");
  }

  @Test
  void catchesAnExactAverageThatHoldsOnlyOnThePermutations() {
    GateAverage turned = GateAverage.of(ComplexMatrix.X.tensor(ComplexMatrix.X).rotation(0.7));
    Gates drawn = Gates.drawn(random -> ISING);
    assertThatCode(ensemble(drawn.withAverage(turned))).doesNotThrowAnyException();
    fails(ensemble(drawn.withExactAverage(turned)), "differ from its exact average");
  }

  @Test
  void catchesAChannelThatIsNotUnital() {
    final class Decay extends Named implements Noise {
      @Override
      public Channel channel(Settings settings) {
        return new Channel(
            List.of(
                ComplexMatrix.of(new double[][] {{1, 0}, {0, 0.6}}, new double[2][2]),
                ComplexMatrix.of(new double[][] {{0, 0.8}, {0, 0}}, new double[2][2])));
      }
    }
    fails(() -> Contract.noise(new Decay(), THREE), "not unital");
  }

  @Test
  void catchesARingWithoutItsClosingGate() {
    final class OpenOnly extends Named implements Geometry {
      @Override
      public Schedule schedule(Settings settings, List<Bond> bonds) {
        return new Schedule(List.of(new Layer(bonds.subList(0, settings.sites() - 1), 2)));
      }
    }
    fails(() -> Contract.geometry(new OpenOnly(), THREE), "Bond[first=2, second=0] gets no gate");
  }

  @Test
  void catchesABondOutsideTheChainAndADefaultOutsideItsRange() {
    class TooLong extends Named implements Boundary {
      @Override
      public List<Bond> bonds(Settings settings) {
        return List.of(new Bond(0, 1), new Bond(2, 3));
      }
    }
    final class BadDefault extends TooLong {
      @Override
      public List<Option<?>> options() {
        return List.of(Option.real("p", "a chance", 0, 1).withDefault(2));
      }
    }
    fails(() -> Contract.boundary(new TooLong(), THREE), "must join two sites of the chain");
    fails(() -> Contract.boundary(new BadDefault(), THREE), "the default of p must be");
  }

  @Test
  void catchesAFaultyBasis() {
    List<ReplicaOperator> spins = ReplicaOperator.permutations(2, 2);
    fails(basis(spins.subList(0, 1), spins), "must span the permutations");
    fails(basis(List.of(spins.get(0), spins.get(0).times(2)), spins), "not linearly independent");
    fails(basis(spins, List.of(spins.get(1), spins.get(0))), "first vacuum must be the identity");
    fails(basis(spins, List.of(spins.get(0), spins.get(0).plus(spins.get(1)))), "not stationary");
  }

  @Test
  void catchesAnObservableWhosePartsDisagree() {
    Contract.observable(purity(1, 6 / 9.0), THREE);
    fails(() -> Contract.observable(purity(1, 0.5), THREE), "late-time value");
    fails(() -> Contract.observable(purity(2, 6 / 9.0), THREE), "the readout's mean differs");
  }

  @Test
  void catchesSeriesThatDisagree() {
    Contract.agree(series(0.50), series(0.56));
    fails(() -> Contract.agree(series(0.50), series(0.58)), "differ at t = 0");
  }

  private static Outcome series(double value) {
    return Outcome.of(
        List.of(new Point(0, Scaled.of(value), Scaled.of(value), Scaled.of(0.01), true, Map.of())));
  }

  /** Returns the purity of site 0 among the replicas, with that readout and late-time value. */
  private static Observable purity(int cut, double late) {
    final class FirstSite extends Named implements Observable, Measurement {
      @Override
      public Measurement measurement(Settings settings) {
        return this;
      }

      @Override
      public int order() {
        return 2;
      }

      @Override
      public List<ReplicaOperator> ket() {
        List<ReplicaOperator> spins = ReplicaOperator.permutations(2, 2);
        return List.of(spins.get(1), spins.get(0), spins.get(0));
      }

      @Override
      public List<ReplicaOperator> bra() {
        ComplexMatrix up = ONE.plus(ComplexMatrix.Z).times(0.5);
        return Collections.nCopies(3, ReplicaOperator.product(List.of(up, up)));
      }

      @Override
      public Readout readout() {
        return new Readout.Purity(cut, 2);
      }

      @Override
      public Scaled lateTimeValue(boolean noisy) {
        return Scaled.of(noisy ? 0.5 : late);
      }
    }
    return new FirstSite();
  }

  private static ThrowingCallable basis(List<ReplicaOperator> states, List<ReplicaOperator> vacua) {
    final class Given extends Named implements Basis {
      @Override
      public boolean supports(int order) {
        return true;
      }

      @Override
      public SiteBasis states(Settings settings, int order) {
        return new SiteBasis(
            IntStream.range(0, states.size())
                .mapToObj(i -> new SiteBasis.State("s" + i, "", states.get(i), 0))
                .toList(),
            vacua);
      }
    }
    return () -> Contract.basis(new Given(), THREE, 2);
  }

  private static ThrowingCallable ensemble(Gates gates) {
    final class Given extends Named implements Ensemble {
      @Override
      public Gates gates(Settings settings) {
        return gates;
      }
    }
    return () -> Contract.ensemble(new Given(), THREE);
  }

  private static void fails(ThrowingCallable check, String fault) {
    assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContaining(fault);
  }
}
