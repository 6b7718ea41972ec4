package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.scrambler.unitary.PlanTest.assertRefused;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Complex;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Gates;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.ensembles.Clifford;
import org.scrambler.ensembles.Fsim;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.HaarU1;
import org.scrambler.numerics.RandomStreams;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.observables.TwoPoint;
import org.scrambler.unitary.circuit.Matrices;
import org.scrambler.unitary.statistics.Sums;

/** Circuits with a conserved charge, and circuits without dressing. */
class SectorsTest {
  private static ComplexMatrix anyEvenGate(RandomGenerator random) {
    List<ComplexMatrix> blocks =
        Stream.generate(() -> Matrices.fromParts(2, RandomStreams.haarUnitary(2, random)))
            .limit(2)
            .toList();
    return ComplexMatrix.of(
        4,
        (row, column) ->
            Integer.bitCount(row ^ column) % 2 == 0
                ? blocks.get(Integer.bitCount(row) % 2).get(row / 2, column / 2)
                : Complex.of(0));
  }

  /** A deep circuit is a Haar-random unitary in each sector. */
  @ParameterizedTest
  @CsvSource({
    "0, otoc, z, , 2",
    "0, otoc, x, , 2",
    "0, otoc, z, 01, 2",
    "0, otoc, x, +, 2",
    "0, two-point, z, , 1",
    "0, two-point, z, , 2",
    "0, one-point, z, 001, 2",
    "0, one-point, x, +, 2",
    "0, purity, z, 01, 2",
    "0, purity, z, +, 2",
    "2, otoc, x, , 2",
    "2, purity, z, 0, 2"
  })
  void theSectorsGiveTheLateTimeValueAndTheFloor(
      int modulus, String name, String axis, String state, int order) {
    Setup setup = new Setup(5, 40).sampled().samples(80).of(new HaarU1()).conserving(modulus);
    setup.gates = modulus == 2 ? Gates.drawn(SectorsTest::anyEvenGate) : null;
    setup.observable =
        switch (name) {
          case "otoc" -> new Otoc();
          case "two-point" -> new TwoPoint();
          case "purity" -> new Purity();
          default -> new OnePoint();
        };
    setup.with("v", axis).with("w", axis).with("order", order);
    if (state == null) {
      setup.with("engine", "pauli");
    } else {
      setup.with("state", state);
    }
    Plan plan = setup.plan();
    Outcome batch = plan.tasks().get(0).run(() -> 1);
    Point point = plan.gather(List.of(batch)).series().get(40);
    double scatter = Sums.ofPoint(batch.series().get(40)).moments().get(0).scatter();
    assertThat(point.deviation().abs().doubleValue()).isLessThan(3.5 * point.error().doubleValue());
    assertThat(point.columns().get(Point.FLOOR).doubleValue() * Math.sqrt(80) / scatter)
        .isBetween(0.5, 2.0);
  }

  @Test
  void aSymmetryLeavesAFloquetCircuitsValuesAlone() {
    Setup setup = new Setup(6, 12).of(new Fsim()).with("theta", 0.9).with("phi", 1.3);
    List<Point> plain = setup.series();
    List<Point> charged = setup.conserving(0).series();
    assertThat(charged)
        .extracting(Point::value)
        .isEqualTo(plain.stream().map(Point::value).toList());
    assertThat(charged.get(12).value().minus(charged.get(12).deviation()).doubleValue())
        .isCloseTo(setup.experiment().lateTimeValue().doubleValue(), within(1e-15))
        .isGreaterThan(0.2);
    assertThat(setup.with("theta", Math.PI / 2).plan().modes()).isEmpty();
  }

  @Test
  void whatTheSectorsDoNotCoverIsRefused() {
    Setup setup = new Setup(4, 4).of(new HaarU1()).conserving(0);
    assertRefused(setup.with("order", 4), "observable.order", "at most 2", "leave symmetry out");
    assertRefused(setup.sampled(), "observable.order", "dressing = none");
    setup.sites = 1001;
    assertRefused(setup.with("order", 2), "sites", "at most 1000");
    assertThatIllegalStateException()
        .isThrownBy(new Setup(4, 4).sampled().of(new Haar()).conserving(0)::series)
        .withMessageContaining("breaks the symmetry");
  }

  @Test
  void cliffordCircuitsHaveAnOtocOfOrderFourOfOne() {
    Setup setup = new Setup(5, 10).sampled().of(new Clifford()).with("order", 4).samples(40);
    assertThat(setup.series().get(10).value().doubleValue()).isLessThan(0.3);
    assertThat(setup.with("dressing", "none").series())
        .allSatisfy(
            point -> {
              assertThat(point.value().doubleValue()).isCloseTo(1, within(1e-13));
              assertThat(point.resolved()).isTrue();
            });
  }

  /** The mean is 4^−5, but nearly each Clifford circuit gives 0. */
  @Test
  void samplesThatAgreeByChanceAreNotExact() {
    Setup setup = new Setup(5, 20).sampled().of(new Clifford()).measuring(new TwoPoint());
    Point point =
        setup.with("dressing", "none").with("engine", "pauli").samples(40).series().get(20);
    assertThat(point.value().abs().doubleValue()).isLessThan(1e-20);
    assertThat(point.error().doubleValue()).isGreaterThan(0x1p-10);
    assertThat(point.resolved()).isFalse();
  }

  @Test
  void aFixedGateWithoutDressingIsAFloquetCircuit() {
    assertThat(new Setup(6, 8).sampled().with("dressing", "none").outcome())
        .isEqualTo(new Setup(6, 8).outcome());
  }
}
