package org.scrambler.averaged.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scrambler.api.Outcome;
import org.scrambler.api.Profile;
import org.scrambler.api.Refusal;
import org.scrambler.averaged.Case;

class ProfileEngineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sites=14 steps=30 source=6 xyz=0.9,0.8,0.3",
        "sites=12 steps=24 source=11 xyz=1,1,0.5 periodic",
        "sites=11 steps=20 source=4 fsim=0.7,0.4 staircase periodic dephasing=0.02",
        "sites=12 steps=20 source=3 q=3 staircase",
        "sites=12 steps=20 source=5 xyz=0.9,0.9,0.7 two-point",
        "sites=12 steps=10 source=5 xyz=0.000001,0,0",
        "sites=10 steps=20 source=4 xyz=0.008,0.006,0.008 noise=0.00006",
        "sites=10 steps=12 source=5 cnot noise=0.000000001",
        "sites=2 steps=4 source=1",
        "sites=3 steps=6 source=1 order=4 xyz=0.9,0.6,0.2",
        "sites=6 steps=8 source=2 u1 haar-u1 v=x",
        "sites=5 steps=8 source=2 u1 fsim=1.1,0.8 w=x state=01+ dephasing=0.05",
        "sites=12 steps=20 source=2 u1 fsim=1.1,0.8 two-point order=1 periodic",
        "sites=5 steps=8 source=2 parity xyz=0.9,0.6,0.2 v=x w=y"
      })
  void agreesWithTheDenseEngine(String line) {
    Outcome outcome = mps(line + " tolerance=1e-4");
    assertThat(outcome.warnings()).isEmpty();
    assertHonest(outcome, line, 1e-4);
  }

  /** Short strings, far below any cutoff at first, carry the normalized value in the end. */
  @ParameterizedTest
  @ValueSource(strings = {"noise=0.05", "noise=0.3", "noise=0.999", "noise=1"})
  void givesANormalizedValueOnlyWhereItIsRight(String noise) {
    String line = "sites=14 steps=36 source=7 xyz=0.9,0.8,0.3 " + noise;
    assertHonest(mps(line), line, 1e-3);
  }

  /** The finest run loses next to nothing here, and noise makes that little grow. */
  @Test
  void errorsHoldFarBelowTheTolerance() {
    String line = "sites=16 steps=48 source=4 q=4 staircase noise=0.0376";
    assertHonest(mps(line), line, 1e-3);
  }

  @Test
  void aFullBondIsReportedWithErrorsThatHold() {
    String line = "sites=10 steps=16 source=6 xyz=0.9,0.8,0.3 periodic";
    Outcome outcome = mps(line + " tolerance=1e-6 max-bond=5");
    assertThat(outcome.warnings())
        .singleElement()
        .asString()
        .contains("misses the tolerance", "max-bond = 5");
    assertHonest(outcome, line, 1);
  }

  /** The gate that holds a string's right end moves right with the chance q² / (q² + 1). */
  @Test
  void followsTheFrontOfHaarGatesOnALongChain() {
    int steps = 150;
    Profile.Row row = rows(mps("sites=400 source=200 tolerance=1e-5 steps=" + steps)).get(steps);
    double[] walk = new double[steps];
    walk[0] = 1;
    for (int t = 1; t < steps; t++) {
      for (int right = t; right >= 0; right--) {
        walk[right] = 0.2 * walk[right] + (right > 0 ? 0.8 * walk[right - 1] : 0);
      }
    }
    for (int right = 2 * steps / 3; right < steps; right++) {
      int site = 200 + 2 * right - (steps - 1);
      double occupied = 0.8 * walk[right] + 0.75 * Arrays.stream(walk, right + 1, steps).sum();
      assertThat(row.value(site)).isCloseTo(1 - 4 * occupied / 3, within(3 * row.error(site)));
      assertThat(row.error(site)).isLessThan(1e-5);
    }
  }

  @Test
  void refusesAProfileThatDoesNotFit() {
    Case large = new Case("sites=2000 steps=20000 profile");
    assertThatThrownBy(() -> new ProfileEngine(large.model(), 20_000, 1e-3, 512, 1L << 30))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("lower sites or steps");
  }

  private static Outcome mps(String line) {
    Case given = new Case(line + " profile");
    return new ProfileEngine(
            given.model(),
            given.whole("steps", 2),
            given.experiment().tolerance(),
            given.whole("max-bond", 512),
            1L << 32)
        .run(() -> 1);
  }

  private static void assertHonest(Outcome outcome, String line, double tolerance) {
    List<Profile.Row> exact = rows(new Case(line + " profile").run());
    for (int n = 0; n < exact.size(); n++) {
      Profile.Row row = rows(outcome).get(n);
      Profile.Row truth = exact.get(n);
      assertThat(row.time()).isEqualTo(truth.time());
      for (int site = 0; site < row.sites(); site++) {
        assertThat(row.error(site)).isLessThanOrEqualTo(tolerance);
        assertThat(row.value(site))
            .isCloseTo(truth.value(site), within(3 * row.error(site) + truth.error(site)));
        if (!Double.isNaN(row.normalized(site) + truth.normalized(site))) {
          assertThat(row.normalized(site)).isCloseTo(truth.normalized(site), within(tolerance));
        }
      }
    }
  }

  private static List<Profile.Row> rows(Outcome outcome) {
    return outcome.profile().orElseThrow().rows();
  }
}
