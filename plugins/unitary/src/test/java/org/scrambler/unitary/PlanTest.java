package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.CircuitKind;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Modes;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Refusal;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.HaarU1;
import org.scrambler.ensembles.Xyz;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Purity;
import org.scrambler.unitary.circuit.Circuit;

/** The choice of engine, light cones, refusals and predictions. */
class PlanTest {
  static void assertRefused(Setup setup, String key, String... words) {
    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(setup::plan)
        .withMessageContainingAll(words)
        .extracting(Refusal::key)
        .isEqualTo(key);
  }

  private static Setup given(double gibibytes, Setup setup) {
    setup.memory = (long) (gibibytes * 0x1p30);
    return setup;
  }

  @Test
  void autoTakesTheLowerErrorForTheWork() {
    assertThat(given(2.5, new Setup(14, 56)).plan().engine()).isEqualTo("pauli");
    assertThat(given(2, new Setup(14, 56)).plan().engine()).isEqualTo("state-vector");
    assertThat(given(9, new Setup(15, 56)).plan().engine()).isEqualTo("pauli");
    assertThat(given(18, new Setup(28, 112)).plan().engine()).isEqualTo("state-vector");
    assertThat(new Setup(6, 24).sampled().plan().engine()).isEqualTo("pauli");
    assertThat(new Setup(12, 48).sampled().plan().engine()).isEqualTo("state-vector");
    assertThat(new Setup(6, 24).with("order", 4).plan().engine()).isEqualTo("state-vector");
    Setup onePoint = new Setup(12, 48).measuring(new OnePoint());
    assertThat(onePoint.plan().engine()).isEqualTo("state-vector");
    assertThat(onePoint.noise(new Depolarizing(), 0.1).plan().engine()).isEqualTo("pauli");
  }

  @Test
  void samplesHaveTheirDefaults() {
    assertThat(new Setup(6, 4).plan().samples()).isEmpty();
    assertThat(new Setup(6, 4).with("engine", "state-vector").plan().samples()).hasValue(1);
    assertThat(new Setup(6, 4).with("phi", "random").plan().samples()).hasValue(100);
    assertThat(new Setup(6, 4).sampled().plan().samples()).hasValue(100);
    assertThat(new Setup(6, 4).samples(9).run(() -> 1).warnings())
        .first()
        .asString()
        .contains("once");
    assertThat(new Setup(6, 4).sampled().samples(1).run(() -> 1).warnings())
        .first()
        .asString()
        .contains("one random circuit");
  }

  @Test
  void aLongChainCostsOnlyItsLightCone() {
    Outcome otoc = new Setup(100_000, 14).run(() -> 1);
    assertThat(otoc.details()).containsEntry("light-cone sites", "9");
    assertThat(otoc.series())
        .extracting(Point::value)
        .isEqualTo(new Setup(10, 14).series().stream().map(Point::value).toList());
    Outcome purity = new Setup(1000, 5).measuring(new Purity()).with("cut", 501).run(() -> 1);
    assertThat(purity.details()).containsEntry("light-cone sites", "10");
    Point small = new Setup(10, 5).measuring(new Purity()).series().get(5);
    assertThat(purity.series().get(5).value().doubleValue())
        .isCloseTo(small.value().doubleValue(), within(1e-13));
  }

  @Test
  void aNarrowConeKeepsTheNoiseOfTheChain() {
    Point first = new Setup(14, 1).with("engine", "state-vector").series().get(1);
    assertThat(first.error().doubleValue()).isCloseTo(0x1p-7, within(1e-9));
  }

  @Test
  void whatCannotWorkIsRefusedWithWhatWould() {
    Setup noisy = new Setup(6, 4).noise(new Depolarizing(), 0.1);
    assertRefused(noisy.with("engine", "state-vector"), "engine", "cannot carry noise", "pauli");
    assertRefused(noisy.with("engine", "auto").measuring(new Purity()), "noise", "averaged");
    assertRefused(
        new Setup(6, 4).with("engine", "pauli").with("order", 4), "engine", "state-vector");
    assertRefused(
        new Setup(6, 4).with("engine", "pauli").with("precision", "single"), "precision", "double");
    Setup qutrits = new Setup(4, 4);
    qutrits.q = 3;
    qutrits.ensemble = new Haar();
    assertRefused(qutrits, "q", "qubits", "averaged");
    assertRefused(
        new Setup(14, 56).with("engine", "pauli"),
        "sites",
        "2.06 GiB",
        "at most 13 sites, or at most 23 steps",
        "state-vector would fit");
    assertRefused(
        given(1e6, new Setup(100_000, 1_000_000)), "sites", "or more", "at most 29 sites");
  }

  @Test
  void aDrawThatIsNotUnitaryStopsTheRun() {
    Setup setup = new Setup(4, 4).sampled();
    setup.gates =
        Gates.drawn(random -> ComplexMatrix.identity(4).times(random.nextInt(50) == 0 ? 2 : 1));
    assertThatIllegalStateException().isThrownBy(setup::series).withMessageContaining("unitary");
  }

  @Test
  void aDualUnitaryFloquetGateHasTheRateOfItsLightConeChannel() {
    double rate = new Setup(8, 4).plan().modes().orElseThrow().magnonRate();
    assertThat(Math.pow(2, -rate / 2)).isCloseTo(0.8962, within(5e-5));
    assertThat(new Setup(8, 4).with("phi", 0).plan().modes().orElseThrow().magnonRate()).isZero();
  }

  private static Optional<Modes> modesOf(ComplexMatrix gate) {
    Setup setup = new Setup(8, 4);
    setup.gates = Gates.fixed(gate);
    return setup.plan().modes();
  }

  @Test
  void aGateAndItsMirrorImageHaveTheRateOfTheSlowerDirection() {
    for (List<Double> kicks : List.of(List.of(0.6, 0.8), List.of(0.8, 0.6))) {
      Circuit circuit = new Setup(2, 1).with("phi", kicks).circuits().sample(0);
      Modes modes = modesOf(circuit.gates(gate -> gate).apply(0)).orElseThrow();
      assertThat(modes.magnonRate()).isCloseTo(0.316, within(5e-4));
      assertThat(modes.domainWallRate()).isNaN();
    }
  }

  /** The magnon's rates are 17.0, 0.98 and 0.38, and those on five sites 2.4, 0.49 and 0.17. */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.2, 0.6", "0, 0.3"})
  void aMagnonThatWiderOperatorsOutliveIsNoPrediction(double az, double phi) {
    assertThat(new Setup(8, 4).with("az", az).with("phi", phi).plan().modes()).isEmpty();
  }

  @Test
  void aPlanSaysWhichCircuitsItComputes() {
    Map<String, Setup> setups =
        Map.of(
            "One Floquet circuit", new Setup(4, 4),
            "Averaged over Floquet", new Setup(4, 4).with("phi", "random"),
            "Haar-random", new Setup(4, 4).sampled(),
            "symmetry = u1", new Setup(4, 4).sampled().of(new HaarU1()),
            "random phase", new Setup(4, 4).sampled().of(new HaarU1()).conserving(0),
            "new draw", new Setup(4, 4).sampled().of(new Haar()).with("dressing", "none"));
    setups.forEach(
        (words, setup) -> {
          CircuitKind kind = setup.plan().circuits().orElseThrow();
          assertThat(kind.description()).contains(words);
          assertThat(kind.haarDressed()).isEqualTo(words.matches("Haar-random|symmetry = u1"));
        });
  }

  @Test
  void sampledGatesHaveTheAveragedRate() {
    Setup setup = new Setup(8, 4).sampled().with("phi", "random").with("az", 0.2);
    assertThat(Math.pow(2, setup.plan().modes().orElseThrow().magnonRate()))
        .isCloseTo(3 / (2 - Math.cos(0.2 * Math.PI)), within(1e-12));
  }

  @Test
  void otherCircuitsHaveNoPrediction() {
    Setup generic = new Setup(4, 4).with("ax", 0.9).with("ay", 1);
    generic.ensemble = new Xyz();
    assertThat(generic.plan().modes()).isEmpty();
    assertThat(new Setup(4, 4).with("phi", "random").plan().modes()).isEmpty();
    assertThat(new Setup(4, 4).with("phi", List.of(1, 2, 3, 4)).plan().modes()).isEmpty();
    assertThat(new Setup(4, 4).noise(new Depolarizing(), 0.1).plan().modes()).isEmpty();
  }
}
