package org.scrambler.averaged.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Machine;
import org.scrambler.api.Point;
import org.scrambler.api.Profile;
import org.scrambler.api.Refusal;
import org.scrambler.averaged.Case;

class ChargeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u1 fsim=0.9,1.3",
        "u1 fsim=0.9,1.3 v=x w=y probe=2 staircase periodic",
        "u1 fsim=0.9,1.3 v=x state=01+",
        "u1 fsim=0.9,1.3 dephasing=0.1 v=x",
        "u1 fsim=0.9,1.3 dephasing=1 v=x",
        "u1 fsim=0.9,1.3 noise=0.1 purity cut=1 state=01",
        "u1 xyz=0.6,0.6,0.3 one-point v=x state=+",
        "u1 fsim=0.9,1.3 two-point order=1 sites=5",
        "u1 fsim=0.9,1.3 two-point v=x w=x",
        "parity xyz=0.9,0.6,0.2 v=x w=z",
        "parity xyz=0.9,0.6,0.2 dephasing=0.2 purity region=1 state=+0",
        "parity xyz=0.9,0.6,0.2 two-point order=1 sites=4"
      })
  void valuesAreThoseOfTheWholeOperator(String rest) {
    Case line = new Case("sites=3 steps=4 " + rest);
    List<Double> slow = new WholeReplicas(line.experiment()).values();
    List<Point> series = line.series();
    for (int n = 0; n < slow.size(); n++) {
      assertThat(series.get(n).value().doubleValue()).isCloseTo(slow.get(n), within(1e-13));
    }
  }

  /** A sector that was not taken out would stop the fall near 2^−50. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u1 haar-u1",
        "u1 haar-u1 purity cut=1 state=01",
        "u1 haar-u1 dephasing=0.1",
        "u1 haar-u1 two-point order=1"
      })
  void deviationsKeepFallingWhileResolved(String rest) {
    List<Point> series = new Case("sites=3 steps=900 staircase " + rest).series();
    assertThat(
            series.stream()
                .filter(Point::resolved)
                .mapToDouble(p -> p.deviation().log2())
                .min()
                .orElseThrow())
        .isLessThan(-80);
  }

  @Test
  void aLongRunUnderParityEndsAtItsSectorsValue() {
    List<Point> series = new Case("sites=3 steps=900 staircase parity xyz=0.9,0.6,0.2").series();
    assertThat(series.get(450).deviation().doubleValue()).isCloseTo(0, within(1e-13));
    assertThat(series.get(450).value().doubleValue()).isCloseTo(-1.0 / 15, within(1e-13));
  }

  /** Under a charge, phases on the legs turn one gate into the other, so only rounding differs. */
  @ParameterizedTest
  @ValueSource(
      strings = {"otoc", "v=x w=x", "v=x dephasing=0.4999", "noise=0.999", "two-point order=1"})
  void equivalentGatesAgreeWithinTheirErrors(String rest) {
    String line = "u1 sites=4 steps=300 " + rest;
    List<Point> some = new Case(line + " xyz=0.6,0.6,0.3").series();
    List<Point> others = new Case(line + " fsim=" + 0.3 * Math.PI + "," + 0.3 * Math.PI).series();
    for (int n = 0; n < some.size(); n++) {
      assertThat(some.get(n).deviation().minus(others.get(n).deviation()).abs())
          .as("%s against %s", some.get(n), others.get(n))
          .isLessThanOrEqualTo(some.get(n).error().plus(others.get(n).error()));
    }
  }

  @Test
  void theChargeTakesARandomWalk() {
    Profile profile =
        new Case("u1 haar-u1 two-point order=1 sites=9 steps=12 source=3 profile")
            .run()
            .profile()
            .orElseThrow();
    double[] walk = new double[9];
    walk[3] = 1;
    for (Profile.Row row : profile.rows()) {
      for (int site = 0; site < 9; site++) {
        assertThat(row.value(site)).isCloseTo(walk[site], within(row.error(site)));
      }
      for (int site = row.time() % 2; site < 8; site += 2) {
        walk[site] = (walk[site] + walk[site + 1]) / 2;
        walk[site + 1] = walk[site];
      }
    }
  }

  /** The slowest mode of the walk on a brickwork falls by cos²(π/L) in a period. */
  @ParameterizedTest
  @ValueSource(strings = {"sites=8 two-point order=1", "sites=4 otoc", "sites=4 dephasing=0.4"})
  void theLeadingEigenvalueIsThatOfDiffusion(String rest) {
    Case line = new Case("u1 haar-u1 eigenvalues=1 " + rest);
    assertThat(line.run().eigenvalues().get(0).value().abs())
        .isCloseTo(Math.pow(Math.cos(Math.PI / line.whole("sites", 0)), 2), within(1e-8));
  }

  @Test
  void threadsChangeNoBit() {
    Case line = new Case("u1 haar-u1 sites=7 steps=2 state=01+");
    assertThat(line.run(new Machine(3, 1L << 30))).isEqualTo(line.run());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u1 haar-u1 order=4; observable.order; must be 1 or 2",
        "u1 haar; ensemble; withExactAverage",
        "u1 haar-u1 trajectory=observable; trajectory; profile = true",
        "u1 haar-u1 two-point order=1 v=x; observable.order; use z for V and W",
        "haar-u1 two-point order=1; observable.order; symmetry = u1"
      })
  void aRefusalSaysWhatWouldWork(String line, String key, String reason) {
    assertThatThrownBy(() -> new Case(line).run())
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(Refusal.class, refusal -> assertThat(refusal.key()).isEqualTo(key));
  }
}
