package org.scrambler.unitary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.ComplexMatrix;
import org.scrambler.api.Outcome;
import org.scrambler.api.Plan;
import org.scrambler.api.Point;
import org.scrambler.api.Readout;
import org.scrambler.api.Scaled;
import org.scrambler.ensembles.Haar;
import org.scrambler.ensembles.Xyz;
import org.scrambler.noise.Dephasing;
import org.scrambler.noise.Depolarizing;
import org.scrambler.observables.OnePoint;
import org.scrambler.observables.Otoc;
import org.scrambler.observables.Purity;
import org.scrambler.unitary.circuit.Question;
import org.scrambler.unitary.statistics.Floor;
import org.scrambler.unitary.statistics.Sums;

/** Errors and floors are what they claim to be. */
class StatisticsTest {
  private static Point last(Setup setup) {
    List<Point> series = setup.series();
    return series.get(series.size() - 1);
  }

  /** Returns the standard deviation of the samples at the last time. */
  static double scatter(Setup setup) {
    return setup.plan().tasks().stream()
        .map(task -> task.run(() -> 1).series())
        .map(series -> Sums.ofPoint(series.get(series.size() - 1)))
        .reduce(Sums.NONE, Sums::plus)
        .moments()
        .get(0)
        .scatter();
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "1, 4", "3, 2", "40, 2"})
  void theErrorOfRandomStatesIsTheirScatterAboutTheExactTrace(int samples, int order) {
    Setup setup = new Setup(6, 14).with("order", order).with("engine", "state-vector");
    double exact = new WholeMatrices(setup, 0).value(14);
    double squares = 0;
    int runs = 100;
    for (int seed = 0; seed < runs; seed++) {
      setup.seed = seed;
      Point point = last(setup.samples(samples));
      squares += Math.pow((point.value().doubleValue() - exact) / point.error().doubleValue(), 2);
    }
    assertThat(Math.sqrt(squares / runs)).isBetween(0.65, 1.2);
  }

  /** In a deep circuit of Haar gates, the scatter between circuits is the floor. */
  @ParameterizedTest
  @CsvSource({"otoc, 2, 3", "one-point, 2, 3", "purity, 2, 3", "purity, 3, 2", "purity, 4, 4"})
  void theFloorIsTheScatterOfScramblingCircuits(String observable, int order, int cut) {
    Setup setup = new Setup(6, 50).sampled().samples(200).with("order", order).with("cut", cut);
    setup.ensemble = new Haar();
    setup.observable =
        switch (observable) {
          case "otoc" -> new Otoc();
          case "purity" -> new Purity();
          default -> new OnePoint();
        };
    Point point = last(setup.with("engine", observable.equals("purity") ? "auto" : "pauli"));
    assertThat(scatter(setup) / Math.sqrt(200))
        .isCloseTo(point.columns().get(Point.FLOOR).doubleValue(), withinPercentage(30));
    assertThat(point.resolved()).isFalse();
  }

  @Test
  void theFloorOfAFunctionOfAFewSitesIsDrawn() {
    Readout spin = new Readout.Local(List.of(3), rho -> rho.times(ComplexMatrix.Z).trace().real());
    Question question = new Question(spin, Optional.empty(), Optional.empty(), false, 1);
    assertThat(Floor.of(question, 30, Optional.empty(), Scaled.ZERO).doubleValue())
        .isCloseTo(0x1p-15, withinPercentage(25));
  }

  @Test
  void aPointIsResolvedAboveThreeErrorsAndThreeFloors() {
    for (String engine : List.of("pauli", "state-vector")) {
      List<Point> series = new Setup(8, 60).with("engine", engine).series();
      for (Point point : series) {
        double floor = point.columns().get(Point.FLOOR).doubleValue();
        assertThat(floor).isEqualTo(Math.sqrt(2) / 256);
        assertThat(point.resolved())
            .isEqualTo(
                point.deviation().abs().doubleValue()
                    > 3 * Math.max(floor, point.error().doubleValue()));
      }
      assertThat(series).extracting(Point::resolved).contains(true, false);
    }
  }

  @Test
  void anOddOrderIsExactlyZeroUntilTheConesMeet() {
    Point point = last(new Setup(8, 3).with("order", 3).with("probe", 6));
    assertThat(point.value().signum()).isZero();
    assertThat(point.resolved()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"12, 60, 2, 0.6", "12, 60, 2, 0.05", "12, 24, 5, 0.6", "14, 30, 2, 0.6"})
  void floatsRoundFarBelowTheNoise(int sites, int steps, int order, double phi) {
    Setup setup = new Setup(sites, steps).with("order", order).with("phi", phi);
    Outcome floats = setup.with("engine", "state-vector").run(() -> 1);
    assertThat(floats.details()).containsEntry("precision", "single");
    List<Point> doubles = setup.with("precision", "double").series();
    Plan plan = setup.with("precision", "single").plan();
    List<Point> stated = plan.tasks().get(0).run(() -> 1).series();
    for (int n = 1; n <= steps; n++) {
      double rounding = stated.get(n).error().doubleValue();
      assertThat(floats.series().get(n).value().doubleValue())
          .isCloseTo(doubles.get(n).value().doubleValue(), within(rounding));
      assertThat(rounding).isLessThan(doubles.get(n).error().doubleValue() / 100);
    }
  }

  @Test
  void floatsStateTheirRoundingOfAnExactReadout() {
    Setup setup = new Setup(10, 200).measuring(new Purity());
    List<Point> doubles = setup.series();
    List<Point> floats = setup.with("precision", "single").series();
    assertThat(IntStream.rangeClosed(0, 200))
        .allSatisfy(
            n ->
                assertThat(floats.get(n).value().doubleValue())
                    .isCloseTo(
                        doubles.get(n).value().doubleValue(),
                        within(floats.get(n).error().doubleValue())));
  }

  /** Z is conserved and undamped here, so rounding that leaks into it outlives V = X. */
  @Test
  void aValueThatRoundingCouldExplainIsNotResolved() {
    Setup setup = new Setup(4, 400).noise(new Dephasing(), 0.3).with("v", "x");
    setup.ensemble = new Xyz();
    Point point = last(setup.with("ax", 0.7).with("ay", 0.7));
    assertThat(point.value().abs().doubleValue()).isLessThan(point.error().doubleValue());
    assertThat(point.resolved()).isFalse();
    assertThat(point.columns()).doesNotContainKey(Point.NORMALIZED);
  }

  @Test
  void aValueThatUnderflowsIsNoExactZero() {
    assertThat(last(new Setup(3, 3000).noise(new Depolarizing(), 0.5)).resolved()).isFalse();
    Point erased = last(new Setup(3, 3).noise(new Depolarizing(), 1));
    assertThat(erased.value().signum()).isZero();
    assertThat(erased.resolved()).isTrue();
  }
}
