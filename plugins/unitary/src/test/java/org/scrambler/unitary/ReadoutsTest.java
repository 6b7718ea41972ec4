package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.unitary.EnginesTest.anyCircuit;
import static org.scrambler.unitary.EnginesTest.assertExact;
import static org.scrambler.unitary.PlanTest.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Bond;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.geometries.Square;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;

/** Two-point functions, regions, states and profiles against whole matrices, on any graph. */
class ReadoutsTest {
  private static Setup inAnyState(long seed) {
    Setup setup = anyCircuit(seed);
    Random random = new Random(seed);
    StringBuilder pattern = new StringBuilder();
    random.ints(setup.sites, 0, 4).forEach(letter -> pattern.append("01+-".charAt(letter)));
    return setup.with("state", pattern.toString());
  }

  /** Keeps the first sample's gates, so that samples differ by their states alone. */
  private static Setup frozen(Setup setup) {
    setup.periodic = true;
    LongFunction<ComplexMatrix> first = setup.circuits().sample(0).gates(gate -> gate);
    List<Bond> bonds = setup.circuits().wiring().bonds();
    setup.gates = Gates.fixedPerBond(bond -> first.apply(bonds.indexOf(bond)));
    return setup;
  }

  private static void assertProfile(Setup setup, double errors, double largestError) {
    Outcome outcome = setup.profiled().outcome();
    List<Profile.Row> rows = outcome.profile().orElseThrow().rows();
    int probe = (Integer) setup.options.get("probe");
    for (int site = 0; site < setup.sites; site++) {
      WholeMatrices whole = new WholeMatrices(setup.with("probe", site), 0);
      for (int n = 0; n < rows.size(); n++) {
        Profile.Row row = rows.get(n);
        assertThat(row.error(site)).isLessThan(largestError);
        assertThat(row.value(site))
            .as("site %d after %d layers", site, n)
            .isCloseTo(whole.value(n), within(errors * row.error(site) + 2e-14));
        if (row.isNormalized()) {
          assertThat(row.normalized(site)).isCloseTo(whole.value(n) / whole.norm(n), within(1e-11));
        }
        assertThat(outcome.series().get(n).value().doubleValue()).isEqualTo(row.value(probe));
      }
    }
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void pauliGivesTheTwoPointFunction(@ForAll long seed) {
    Setup setup = anyCircuit(seed).measuring(new TwoPoint()).with("order", 1 + (seed >> 3 & 1));
    assertExact(setup.with("engine", "pauli"));
    assertExact(setup.noise(new Dephasing(), 0.1));
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void stateVectorGivesTheOtocOfAnyOrderInAState(@ForAll long seed) {
    assertExact(inAnyState(seed).with("order", 2 + (seed >> 3 & 3)));
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void bothEnginesGiveTheOnePointFunctionInAState(@ForAll long seed) {
    Setup setup = inAnyState(seed).measuring(new OnePoint());
    assertExact(setup.with("engine", "state-vector"));
    assertExact(setup.with("engine", "pauli").noise(new Depolarizing(), 0.05));
  }

  @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
  void stateVectorGivesThePurityOfAnyRegion(@ForAll long seed) {
    Setup setup = inAnyState(seed).measuring(new Purity());
    int mask = 1 + new Random(seed).nextInt((1 << setup.sites) - 2);
    setup.options.remove("cut");
    assertExact(
        setup.with(
            "region",
            IntStream.range(0, setup.sites)
                .filter(site -> (mask >> site & 1) == 1)
                .boxed()
                .toList()));
  }

  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void pauliGivesProfiles(@ForAll long seed) {
    assertProfile(anyCircuit(seed).with("engine", "pauli"), 1, 1e-11);
    assertProfile(anyCircuit(seed).noise(new Depolarizing(), 0.05), 1, 1e-11);
    assertProfile(anyCircuit(seed).measuring(new TwoPoint()).with("engine", "pauli"), 1, 1e-11);
  }

  @Property(tries = 16, seed = "6", shrinking = ShrinkingMode.OFF)
  void stateVectorGivesAProfileInAState(@ForAll long seed) {
    assertProfile(inAnyState(seed).with("order", 2 + (seed >> 3 & 2)), 1, 1e-11);
  }

  @Property(tries = 10, seed = "7", shrinking = ShrinkingMode.OFF)
  void randomStatesEstimateProfiles(@ForAll long seed) {
    Setup otoc = frozen(anyCircuit(seed)).with("order", 2 + (seed >> 3 & 3));
    assertProfile(otoc.with("engine", "state-vector").samples(100), 4.5, 0.1);
    Setup point =
        frozen(anyCircuit(seed)).measuring(new TwoPoint()).with("order", 1 + (seed >> 3 & 1));
    assertProfile(point.with("engine", "state-vector").samples(200), 4.5, 0.1);
  }

  @Test
  void manyCircuitsGiveAProfileFromOneEchoEach() {
    Setup setup = new Setup(5, 6).sampled().samples(400).profiled().with("source", 2);
    List<Profile.Row> exact =
        setup.with("engine", "pauli").outcome().profile().orElseThrow().rows();
    setup.with("engine", "state-vector");
    assertThat(setup.plan().tasks().get(0).name()).endsWith("in product states");
    for (Profile.Row row : setup.outcome().profile().orElseThrow().rows()) {
      for (int site = 0; site < 5; site++) {
        assertThat(row.error(site)).isLessThan(0.04);
        assertThat(row.value(site))
            .isCloseTo(exact.get(row.time()).value(site), within(4 * row.error(site) + 1e-13));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "4, 2"})
  void theErrorOfATwoPointFunctionIsItsScatter(int samples, int order) {
    Setup setup = new Setup(6, 8).measuring(new TwoPoint()).with("order", order).with("probe", 3);
    double exact =
        new WholeMatrices(setup.with("engine", "state-vector").samples(samples), 0).value(8);
    double squares = 0;
    for (setup.seed = 0; setup.seed < 100; setup.seed++) {
      Point point = setup.series().get(8);
      squares += Math.pow((point.value().doubleValue() - exact) / point.error().doubleValue(), 2);
    }
    assertThat(Math.sqrt(squares / 100)).isBetween(0.2, 1.1);
  }

  @Test
  void aLatticeCostsOnlyItsLightCone() {
    Setup setup = new Setup(100, 4).with("width", 10).with("source", 0).with("probe", 11);
    setup.geometry = new Square();
    assertThat(setup.outcome().details()).containsEntry("light-cone sites", "5");
    assertThat(setup.with("state", "0").with("order", 4).outcome().details())
        .containsEntry("light-cone sites", "9");
  }

  @Test
  void whatNoEngineComputesIsRefused() {
    assertRefused(
        new Setup(4, 4).with("state", "0").with("engine", "pauli"),
        "engine",
        "without a state",
        "state-vector");
    assertRefused(
        new Setup(4, 4).with("state", "0").noise(new Dephasing(), 0.1), "noise", "averaged");
    assertRefused(
        new Setup(4, 4).with("state", "0").with("order", 3).profiled(), "profile", "even order");
    assertRefused(
        new Setup(4, 4).measuring(new Purity()).profiled(), "profile", "otoc or two-point");
  }
}
