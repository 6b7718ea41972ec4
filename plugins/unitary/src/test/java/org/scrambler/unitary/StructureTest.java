package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Observable;
import org.scrambler.api.Point;
import org.scrambler.boundaries.Periodic;
import org.scrambler.geometries.Layers;
import org.scrambler.geometries.Staircase;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;

/** Dual-unitary gates take a path of their own, which a gate 1e-12 away from them does not. */
class StructureTest {
  private static Setup anyCircuit(long seed, int sites, double off) {
    Random random = new Random(seed);
    Setup setup =
        new Setup(sites, 12).with("phi", "random-per-site").with("az", random.nextInt(5) / 4.0);
    switch (random.nextInt(4)) {
      case 0 -> setup.boundary = new Periodic();
      case 1 -> setup.geometry = new Staircase();
      case 2 -> {
        setup.geometry = new Layers();
        setup.with("layers", EnginesTest.anyLayers(sites, random));
      }
      default -> {}
    }
    LongFunction<ComplexMatrix> drawn = setup.circuits().sample(0).gates(gate -> gate);
    List<Bond> bonds = setup.circuits().wiring().bonds();
    ComplexMatrix nudge = ComplexMatrix.X.tensor(ComplexMatrix.Y).rotation(off);
    setup.gates = Gates.fixedPerBond(bond -> drawn.apply(bonds.indexOf(bond)).times(nudge));
    return setup
        .with("source", random.nextInt(sites))
        .with("probe", random.nextInt(sites))
        .with("v", "x");
  }

  private static void assertAlike(long seed, int sites, UnaryOperator<Setup> asking) {
    List<Point> dual = asking.apply(anyCircuit(seed, sites, 0)).series();
    List<Point> generic = asking.apply(anyCircuit(seed, sites, 1e-12)).series();
    for (int n = 0; n < dual.size(); n++) {
      assertThat(dual.get(n).value().doubleValue())
          .isCloseTo(generic.get(n).value().doubleValue(), within(1e-9));
    }
  }

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void exactReadoutsOfAStateAreTheSame(@ForAll long seed) {
    assertAlike(seed, 10, setup -> setup.with("state", "0+1").with("order", 2 + (seed >> 3 & 3)));
    assertAlike(seed, 10, setup -> setup.measuring(new Purity()).with("state", "+0"));
    assertAlike(seed, 10, setup -> setup.measuring(new OnePoint()).with("engine", "state-vector"));
  }

  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void tracesAreTheSameOnPauli(@ForAll long seed) {
    assertAlike(seed, 8, setup -> setup.with("engine", "pauli"));
    assertAlike(seed, 6, setup -> setup.noise(new Depolarizing(), 0.02));
    assertAlike(seed, 6, setup -> setup.noise(new Dephasing(), 0.02));
    assertAlike(seed, 6, setup -> setup.sampled().samples(1).with("engine", "pauli"));
  }

  @Property(tries = 5, seed = "3", shrinking = ShrinkingMode.OFF)
  void randomStatesEstimateTheSameTraces(@ForAll long seed) {
    for (Observable observable : List.of(new Otoc(), new TwoPoint())) {
      Setup dual = anyCircuit(seed, 14, 0).measuring(observable).with("engine", "state-vector");
      Setup generic =
          anyCircuit(seed, 14, 1e-6).measuring(observable).with("engine", "state-vector");
      List<Point> expected = generic.series();
      List<Point> actual = dual.series();
      for (int n = 0; n < actual.size(); n++) {
        double error = actual.get(n).error().doubleValue() + expected.get(n).error().doubleValue();
        assertThat(actual.get(n).value().doubleValue())
            .isCloseTo(expected.get(n).value().doubleValue(), within(3 * error));
      }
    }
  }

  /** From 14 qubits on, the gates are sorted into rows or layers. */
  @Property(tries = 4, seed = "4", shrinking = ShrinkingMode.OFF)
  void rowsAndLayersGiveTheSame(@ForAll long seed) {
    assertAlike(seed, 14, setup -> setup.with("state", "0+1").with("order", 4).with("w", "y"));
    assertAlike(seed, 14, setup -> setup.measuring(new OnePoint()).with("engine", "state-vector"));
  }

  /** The scales of a Pauli vector's letters shrink with each gate, and must be applied in time. */
  @Test
  void aLongRunOnPauliIsTheSame() {
    assertAlike(1, 6, setup -> setup.steps(400).profiled().with("engine", "pauli"));
  }

  /** From 9 sites on, gates run ahead of the readings, unless there is noise of any strength. */
  @Property(tries = 4, seed = "5", shrinking = ShrinkingMode.OFF)
  void layersThatSharePassesGiveTheSame(@ForAll long seed) {
    for (Observable observable : List.of(new Otoc(), new TwoPoint())) {
      Setup setup =
          anyCircuit(seed, 10, 0)
              .steps(seed % 2 == 0 ? 40 : 28)
              .measuring(observable)
              .with("engine", "pauli");
      List<Point> ahead = setup.series();
      List<Point> inTurn = setup.noise(new Depolarizing(), 0).series();
      for (int n = 0; n < ahead.size(); n++) {
        assertThat(ahead.get(n).value().doubleValue())
            .isCloseTo(inTurn.get(n).value().doubleValue(), within(1e-13));
      }
    }
  }

  @Test
  void sampledGatesTakeThePathToo() {
    assertAlike(5, 16, setup -> setup.sampled().samples(1).with("state", "0"));
  }
}
