package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.scrambler.api.Channel;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Measurement;
import org.scrambler.api.Noise;
import org.scrambler.api.Observable;
import org.scrambler.api.Point;
import org.scrambler.api.Readout;
import org.scrambler.api.ReplicaOperator;
import org.scrambler.api.Scaled;
import org.scrambler.api.Settings;
import org.scrambler.boundaries.Open;
import org.scrambler.boundaries.Periodic;
import org.scrambler.ensembles.Fsim;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.KickedXxz;
import org.scrambler.ensembles.Xyz;
import org.scrambler.geometries.Layers;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Purity;
import org.scrambler.unitary.circuit.Circuit;
import org.scrambler.unitary.circuit.Wiring;

/** Each engine against whole matrices, on random shapes, gates and operators. */
class EnginesTest {
  static Setup anyCircuit(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Setup setup = new Setup(2 + random.nextInt(4), 2 + 2 * random.nextInt(4)).samples(1);
    boolean staircase = random.nextBoolean();
    if (staircase) {
      setup.geometry = new Staircase();
    }
    if (random.nextBoolean() && setup.sites > 2 && (staircase || setup.sites % 2 == 0)) {
      setup.boundary = new Periodic();
    }
    if (random.nextInt(3) == 0) {
      setup.geometry = new Layers();
      setup.boundary = new Open();
      setup.with("layers", anyLayers(setup.sites, random));
    }
    setup.periodic = random.nextBoolean();
    setup.with("dressing", random.nextInt(3) == 0 ? "none" : "random");
    setup.seed = seed;
    setup.ensemble =
        List.of(new Haar(), new KickedXxz(), new Xyz(), new Fsim()).get(random.nextInt(4));
    for (String angle : List.of("ax", "ay", "az", "theta", "phi")) {
      setup.with(angle, random.nextBoolean() ? random.nextInt(3) / 2.0 : random.nextDouble());
    }
    if (setup.ensemble.name().equals("kicked-xxz")) {
      setup.with("phi", "random-per-site");
    }
    return setup
        .with("source", random.nextInt(setup.sites))
        .with("probe", random.nextInt(setup.sites))
        .with("cut", 1 + random.nextInt(setup.sites - 1))
        .with("v", "xyz".substring(random.nextInt(3)).substring(0, 1))
        .with("w", "xyz".substring(random.nextInt(3)).substring(0, 1));
  }

  /** Bonds face either way, a layer may be empty, and a site may have no gate at all. */
  static List<List<List<Integer>>> anyLayers(int sites, Random random) {
    List<List<List<Integer>>> layers = new ArrayList<>();
    List<Integer> order = new ArrayList<>(IntStream.range(0, sites).boxed().toList());
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      Collections.shuffle(order, random);
      int bonds = Math.max(left == 1 ? 1 : 0, sites / 2 - random.nextInt(2));
      layers.add(
          IntStream.range(0, bonds)
              .mapToObj(n -> List.copyOf(order.subList(2 * n, 2 * n + 2)))
              .toList());
    }
    return layers;
  }

  static void assertExact(Setup setup) {
    WholeMatrices whole = new WholeMatrices(setup, 0);
    List<Point> series = setup.series();
    for (int n = 0; n < series.size(); n++) {
      double error = series.get(n).error().doubleValue();
      assertThat(error).isLessThan(1e-11);
      assertThat(series.get(n).value().doubleValue())
          .as("after %d layers", n)
          .isCloseTo(whole.value(n), within(error + 2e-14));
    }
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void pauliGivesTheOtoc(@ForAll long seed) {
    assertExact(anyCircuit(seed).with("engine", "pauli"));
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void bothEnginesGiveTheOnePointFunction(@ForAll long seed) {
    assertExact(anyCircuit(seed).measuring(new OnePoint()).with("engine", "pauli"));
    assertExact(anyCircuit(seed).measuring(new OnePoint()).with("engine", "state-vector"));
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void stateVectorGivesThePurityOfAnyOrder(@ForAll long seed) {
    assertExact(anyCircuit(seed).measuring(new Purity()).with("order", 2 + (seed >> 3 & 3)));
  }

  @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
  void pauliCarriesNoise(@ForAll long seed) {
    Noise noise =
        List.of(new Depolarizing(), new Dephasing(), new Drift()).get(Math.floorMod(seed, 3));
    Setup setup = anyCircuit(seed).noise(noise, 0.07);
    assertExact(setup);
    WholeMatrices whole = new WholeMatrices(setup, 0);
    List<Point> series = setup.series();
    int last = series.size() - 1;
    assertThat(series.get(last).columns().get(Point.NORMALIZED).doubleValue())
        .isCloseTo(whole.value(last) / whole.norm(last), within(1e-11));
    assertExact(setup.measuring(new OnePoint()));
  }

  @Property(tries = 40, seed = "5", shrinking = ShrinkingMode.OFF)
  void randomStatesEstimateTheOtocOfAnyOrder(@ForAll long seed) {
    Setup setup = anyCircuit(seed).with("engine", "state-vector");
    setup.with("order", 2 + (seed >> 3 & 3)).samples(400);
    setup.periodic = true;
    Circuit first = setup.circuits().sample(0);
    Wiring wiring = setup.circuits().wiring();
    setup.gates =
        Gates.fixedPerBond(bond -> first.gates(gate -> gate).apply(wiring.bonds().indexOf(bond)));
    WholeMatrices whole = new WholeMatrices(setup, 0);
    List<Point> series = setup.series();
    for (int n = 0; n < series.size(); n++) {
      double error = series.get(n).error().doubleValue();
      assertThat(error).isLessThan(0.04);
      assertThat(series.get(n).value().doubleValue())
          .isCloseTo(whole.value(n), within(4.5 * error + 2e-14));
    }
  }

  @Property(tries = 30, seed = "6", shrinking = ShrinkingMode.OFF)
  void stateVectorGivesAnyFunctionOfAFewSites(@ForAll long seed) {
    Setup setup = anyCircuit(seed);
    assertExact(setup.measuring(new EndToEnd(setup.sites)));
  }

  /** A unital channel that is not its own adjoint. */
  private record Drift() implements Noise {
    @Override
    public String name() {
      return "drift";
    }

    @Override
    public String summary() {
      return name();
    }

    @Override
    public Channel channel(Settings settings) {
      return new Channel(
          List.of(
              ComplexMatrix.X.rotation(0.2).times(0.8), ComplexMatrix.Y.rotation(0.5).times(0.6)));
    }
  }

  /** ⟨Y Z⟩ on the last site and the first. */
  private record EndToEnd(int sites) implements Observable, Measurement {
    @Override
    public String name() {
      return "end-to-end";
    }

    @Override
    public String summary() {
      return name();
    }

    @Override
    public Measurement measurement(Settings settings) {
      return this;
    }

    @Override
    public int order() {
      return 1;
    }

    @Override
    public List<ReplicaOperator> ket() {
      return List.of();
    }

    @Override
    public List<ReplicaOperator> bra() {
      return List.of();
    }

    @Override
    public Readout readout() {
      ComplexMatrix both = ComplexMatrix.Y.tensor(ComplexMatrix.Z);
      return new Readout.Local(List.of(sites - 1, 0), rho -> rho.times(both).trace().real());
    }

    @Override
    public Scaled lateTimeValue(boolean noisy) {
      return Scaled.ZERO;
    }
  }
}
