package org.scrambler.averaged.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Bond;
import org.scrambler.api.Layer;
import org.scrambler.api.Point;
import org.scrambler.api.Refusal;
import org.scrambler.api.Schedule;
import org.scrambler.averaged.Case;
import org.scrambler.averaged.model.ReplicaModel;

/** Nearly special gates and extreme noise, where a weight is far below the rounding of 1. */
class CornersTest {
  /**
   * The trough is linear in the weight that stays, 10⁻¹⁴; with that weight at 0 it is +2.09e-35.
   */
  @Test
  void theTroughNearDualUnitarityHasItsSign() {
    Point point = mps("sites=64 steps=132 xyz=0.9999999,1,0.3333333333333333").get(132);

    assertThat(point.resolved()).isTrue();
    assertThat(point.deviation().doubleValue()).isCloseTo(-4.93e-35, within(1e-37));
  }

  /** The weight that stays is the square of the distance, and it is all that tells these apart. */
  @Test
  void aTroughMovesByTheSquareOfTheDistanceFromDualUnitarity() {
    double exact = trough(Math.PI / 2);
    double near = trough(1.5707963) - exact;
    double far = trough(1.570796) - exact;
    double ratio = (Math.PI / 2 - 1.570796) / (Math.PI / 2 - 1.5707963);

    assertThat(Math.abs(near / exact)).isGreaterThan(0.01);
    assertThat(far / near).isCloseTo(ratio * ratio, withinPercentage(1));
  }

  private static double trough(double theta) {
    Point point = mps("sites=64 steps=132 fsim=" + theta + ",1.05").get(132);
    assertThat(point.resolved()).isTrue();
    return point.deviation().doubleValue();
  }

  /** At this distance the rounding of the gate's own entries leaves its weight three digits. */
  @Test
  void theUncertaintyOfATinyWeightIsInTheError() {
    Point point =
        mps("sites=6 steps=1 xyz=0.999999999999,1,0.5 two-point source=2 probe=2 noise=0.1").get(1);
    double distance = Math.PI / 2 * (1 - 0.999999999999);
    double exact = 0.81 * distance * distance * 0.5 / 9;

    assertThat(point.error().doubleValue()).isBetween(1e-4 * exact, 1e-2 * exact);
    assertThat(point.value().doubleValue()).isCloseTo(exact, within(point.error().doubleValue()));
  }

  @Test
  void strongNoiseKeepsItsDigits() {
    List<Point> series =
        mps(
            "sites=3 steps=32 staircase fsim=1.5708,0.5236 noise=0.999 purity cut=2 tolerance=1e-9");

    assertThat(series).allMatch(Point::resolved);
    assertThat(series.get(2).deviation().doubleValue() / 5.32842767990104e-20)
        .isCloseTo(1, within(1e-9));
    assertThat(series.get(16).deviation().doubleValue() / 3.35019282348713e-136)
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=4 steps=10 xyz=1,1,0.4 purity order=3 noise=0.999",
        "sites=4 steps=8 xyz=0.7,0.5,0.3 purity order=3 staircase periodic noise=0.99",
        "sites=3 steps=6 xyz=1,1,0.5 order=4 noise=0.995",
        "sites=8 steps=24 q=3 noise=0.999 source=3"
      })
  void strongNoiseAgreesWithDenseAtAnyOrder(String line) {
    List<Point> exact = new Case(line).series();
    List<Point> series = mps(line + " tolerance=1e-4");

    for (int n = 0; n < exact.size(); n++) {
      assertThat(series.get(n).resolved()).as("point " + n).isTrue();
      assertThat(series.get(n).deviation().minus(exact.get(n).deviation()).abs())
          .isLessThanOrEqualTo(series.get(n).error().plus(exact.get(n).error()).times(3));
    }
  }

  /** Off its light ray a dual-unitary gate leaves nothing, so the deviation is −1 / (4^L − 1). */
  @Test
  void aTwoPointFunctionThatVanishesIsResolved() {
    List<Point> series = mps("sites=80 steps=12 xyz=1,1,0.5 two-point source=40 probe=46");

    assertThat(series).allMatch(Point::resolved);
    for (Point point : series) {
      assertThat(point.value().doubleValue())
          .isCloseTo(point.time() == 6 ? Math.pow(2 / 3.0, 6) / 3 : 0, within(1e-14));
    }
    assertThat(series.get(9).deviation().log2()).isCloseTo(-160, within(1e-9));
  }

  /** Each of these has tails that every run loses alike. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=10 steps=40 xyz=0.01,0.005,0.005 source=1 probe=7 noise=0.001",
        "sites=8 steps=30 xyz=0.001,0,0 periodic source=1 probe=5 noise=0.001",
        "sites=6 steps=36 xyz=1,1,0 source=1 probe=0 noise=0.973 tolerance=3e-6",
        "sites=7 steps=20 xyz=1,1,0.9999992 source=5 probe=1 noise=0.975",
        "sites=8 steps=24 xyz=1.4e-9,0,0 staircase source=4 probe=0 noise=0.93"
      })
  void theFarTailOfATwoPointFunctionIsWithinItsError(String line) {
    List<Point> exact = new Case(line + " two-point").series();
    List<Point> series = mps(line + " two-point");

    for (int n = 0; n < exact.size(); n++) {
      assertThat(series.get(n).deviation().minus(exact.get(n).deviation()).abs())
          .as("point " + n)
          .isLessThanOrEqualTo(series.get(n).error().plus(exact.get(n).error()).times(3));
    }
  }

  @Test
  void aGeometryThatIsNoChainIsRefused() {
    ReplicaModel ladder =
        new Case("sites=6")
            .model()
            .withSchedule(new Schedule(List.of(new Layer(List.of(new Bond(1, 4)), 1))));

    assertThatThrownBy(() -> new MpsEngine(ladder, 4, 1e-3, 64, 1L << 30))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("sites 1 and 4");
  }

  private static List<Point> mps(String line) {
    return new Case(line + " engine=mps").series();
  }
}
