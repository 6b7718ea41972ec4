package org.scrambler.averaged.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scrambler.api.Outcome;
import org.scrambler.api.Point;
import org.scrambler.api.Refusal;
import org.scrambler.api.Scaled;
import org.scrambler.averaged.Case;

class ChargedEngineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sites=6 steps=14 u1 haar-u1 | 8",
        "sites=6 steps=12 u1 haar-u1 v=x w=x source=2 probe=4 | 8",
        "sites=6 steps=10 u1 fsim=1.1,0.8 v=x periodic | 4",
        "sites=5 steps=12 u1 fsim=1.1,0.8 staircase periodic source=3 probe=2 | 4",
        "sites=5 steps=8 u1 fsim=0.9,1.3 w=x state=01+ | 2",
        "sites=6 steps=10 u1 haar-u1 dephasing=0.1 | 8",
        "sites=6 steps=10 u1 fsim=0.9,1.3 noise=0.02 | 4",
        "sites=6 steps=10 u1 haar-u1 purity cut=3 state=01 | 8",
        "sites=6 steps=10 u1 haar-u1 one-point state=001 source=2 | 4",
        "sites=6 steps=10 u1 haar-u1 two-point v=x w=x probe=3 | 8",
        "sites=5 steps=40 u1 haar-u1 noise=0.2 | 8",
        "sites=5 steps=40 u1 haar-u1 two-point noise=0.2 | 8",
        "sites=2 steps=4 u1 fsim=0.9,1.3 | 4",
        "sites=5 steps=6 parity xyz=0.9,0.6,0.2 v=x w=x | 4"
      })
  void agreesWithTheDenseEngine(String line, String blocks) {
    Outcome outcome = new Case(line + " engine=mps").run();
    assertThat(outcome.series()).allMatch(Point::resolved);
    assertThat(outcome.details()).containsEntry("blocks", blocks);
    assertHonest(outcome.series(), line);
  }

  @Test
  void aFullBondLeavesPointsUnresolvedWithErrorsThatHold() {
    String line = "sites=6 steps=16 u1 haar-u1 v=x w=x";
    Outcome outcome = new Case(line + " engine=mps max-bond=16").run();
    assertThat(outcome.series().get(16).resolved()).isFalse();
    assertThat(outcome.warnings())
        .singleElement()
        .asString()
        .contains("max-bond = 16", "zero within its error");
    assertHonest(outcome.series(), line);
  }

  @Test
  void aDeviationBelowRoundingIsUnresolved() {
    Outcome outcome = new Case("sites=4 steps=300 u1 haar-u1 engine=mps").run();
    assertThat(outcome.series().get(20).resolved()).isTrue();
    assertThat(outcome.series().get(300).resolved()).isFalse();
    assertThat(outcome.warnings()).singleElement().asString().contains("rounding");
  }

  /** Each gate gives both of its sites their mean. */
  @Test
  void theChargeDiffusesOnALongRing() {
    int sites = 60;
    List<Point> series =
        new Case(
                "sites=60 steps=200 u1 haar-u1 two-point order=1 periodic source=57 probe=9 engine=mps")
            .series();
    double[] charge = new double[sites];
    charge[57] = 1;
    for (int t = 1; t <= 200; t++) {
      for (int left = (t - 1) % 2; left < sites; left += 2) {
        int right = (left + 1) % sites;
        charge[left] = (charge[left] + charge[right]) / 2;
        charge[right] = charge[left];
      }
      Point point = series.get(t);
      assertThat(point.resolved()).isTrue();
      assertThat(point.value().doubleValue())
          .isCloseTo(charge[9], within(3 * point.error().doubleValue()));
    }
  }

  @Test
  void aValueIsExactUntilTheLightConesTouch() {
    List<Point> series =
        new Case("sites=60 steps=8 u1 haar-u1 two-point v=x w=x probe=20 engine=mps").series();
    assertThat(series).allMatch(point -> point.resolved() && point.value().signum() == 0);
  }

  /** Every run cuts off the same small change at each layer, so they agree among themselves. */
  @Test
  void theLossesOfASlowGateAddUp() {
    String line = "sites=5 steps=300 u1 fsim=0.002,0.002 tolerance=3e-2";
    List<Point> series = new Case(line + " engine=mps").series();
    assertThat(series).allMatch(Point::resolved);
    assertHonest(series, line);
  }

  @Test
  void roundingOutlivesAStateUnderStrongNoise() {
    String line = "sites=7 steps=6 u1 fsim=1.555,0.0156 noise=0.994 source=2 probe=4 w=x";
    List<Point> series = new Case(line + " engine=mps").series();
    assertThat(series.subList(0, 4)).allMatch(Point::resolved);
    assertHonest(series, line);
  }

  @Test
  void refusesALattice() {
    assertThatThrownBy(() -> new Case("sites=6 width=3 u1 haar-u1 engine=mps").run())
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("chains and rings");
  }

  private static void assertHonest(List<Point> series, String line) {
    List<Point> exact = new Case(line).series();
    for (int n = 0; n < exact.size(); n++) {
      Point point = series.get(n);
      Point truth = exact.get(n);
      assertThat(point.deviation().minus(truth.deviation()).abs())
          .isLessThanOrEqualTo(point.error().times(3).plus(truth.error()));
      Scaled normalized = truth.columns().get(Point.NORMALIZED);
      if (normalized != null && (point.resolved() || !point.columns().isEmpty())) {
        assertThat(point.columns().get(Point.NORMALIZED).doubleValue())
            .isCloseTo(normalized.doubleValue(), within(2e-3 * normalized.abs().doubleValue()));
      }
    }
  }
}
